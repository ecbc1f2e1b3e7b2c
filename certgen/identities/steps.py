"""Write a statement's equations into its certificate."""

from certgen.identities.ansatz import solve
from certgen.identities.equations import EQUATIONS
from certgen.identities.terms import Equation, product
from certgen.steps.certificate import Certificate


def add_identities(certificate: Certificate, statement_id: str) -> list[str]:
    """Derive the identities of one of the paper's statements, and return the ids of their steps."""
    return [_add_step(certificate, solve(equation)) for equation in EQUATIONS[statement_id]()]


def _add_step(certificate: Certificate, equation: Equation) -> str:
    symbols: dict[str, list[str]] = {}
    definitions = []
    for term in equation.terms():
        if term.role == "let":
            definitions.append(f"{term.form} = {term.parts[0].text()}")
        elif term.role:
            symbols.setdefault(term.role, []).append(term.form)
    return certificate.step(
        equation.id,
        "identity",
        symbols={kind: sorted(names) for kind, names in symbols.items()},
        given=[f"{product(x, y).text()} = {value}" for x, y, value in equation.given] or None,
        let=definitions or None,
        equation=f"{equation.left.text()} = {equation.right.text()}",
    )

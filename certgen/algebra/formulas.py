"""Formulas in coordinates, compiled from their coefficients.

A ring's product is the innermost step of most searches, and a loop over its table takes twice as
long as the formula written out.
"""

from collections.abc import Callable, Iterable, Sequence

from certgen.algebra.rationals import Integers

Formula = Callable[..., Integers]


def linear(rows: Iterable[Sequence[int]]) -> Formula:
    """x ↦ (Σ row[a]·x[a] for each row)."""
    return _compile("x", [{f"x[{a}]": c for a, c in enumerate(row)} for row in rows])


def bilinear(forms: Iterable[Sequence[Sequence[int]]]) -> Formula:
    """x, y ↦ (Σ form[a][b]·x[a]·y[b] for each form)."""
    sums = [
        {f"x[{a}]*y[{b}]": c for a, row in enumerate(form) for b, c in enumerate(row)}
        for form in forms
    ]
    return _compile("x, y", sums)


def _compile(arguments: str, sums: Iterable[dict[str, int]]) -> Formula:
    entries = "".join(f"{_spell(terms)}, " for terms in sums)
    formula: Formula = eval(f"lambda {arguments}: ({entries})", {})
    return formula


def _spell(terms: dict[str, int]) -> str:
    factors = {1: "+", -1: "-"}
    spelled = (factors.get(c, f"{c:+d}*") + monomial for monomial, c in terms.items() if c)
    return "".join(spelled).removeprefix("+") or "0"

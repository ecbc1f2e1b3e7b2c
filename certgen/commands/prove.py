"""Prove a Lorentzian lattice reflective, count its cusps, and find the index of its group.

The method cannot show that a lattice is not reflective: where it fails, it is inconclusive.
"""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from certgen.commands import questions

if TYPE_CHECKING:
    from certgen.questions.answers import Proof
    from certgen.questions.findings import Bounds


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    questions.add_options(parser, needs_out=True)
    parser.add_argument(
        "--roots", metavar="FILE", help="also prove that the reflections in these roots generate"
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing, and fail if the certificate is missing or stale",
    )


def run(arguments: Namespace) -> int:
    from certgen.input.elements import read_roots
    from certgen.questions import answers

    given = questions.read_input(arguments, writes=not arguments.check)
    lattice = given.lorentzian
    roots = read_roots(arguments.roots, lattice) if arguments.roots is not None else []
    proof = answers.prove(lattice, given.label, arguments.group, roots, arguments.timeout)
    status = 0
    if proof.files:
        stem = answers.file_stem(given.label)
        status = questions.deliver_files(
            "prove", stem, proof.files, arguments, check=arguments.check
        )
    if arguments.json:
        questions.print_json(_json(proof, arguments))
    else:
        print(_text(proof, arguments))
    return status or int(proof.reason is not None)


def _json(proof: "Proof", arguments: Namespace) -> dict[str, object]:
    found = proof.findings
    bounds = {"cusps": found.cusps, "index": found.index}
    document: dict[str, object] = {"verdict": proof.verdict, "group": arguments.group}
    document |= {key: {"at_least": b.at_least, "at_most": b.at_most} for key, b in bounds.items()}
    optional = {
        "reason": proof.reason,
        "reasons": {
            key: str(b.reason) for key, b in bounds.items() if b.reason and found.is_reflective
        },
        "uncovered": _uncovered(proof),
        "generates": found.generates,
    }
    document |= {key: value for key, value in optional.items() if value}
    files = [str(arguments.out / name) for name in proof.files]
    return document | {"reflective": found.is_reflective or None, "files": files}


def _uncovered(proof: "Proof") -> dict[str, object] | None:
    if (gap := proof.findings.gap) is None:
        return None
    gram = [list(map(str, row)) for row in gap.gram]
    return {"gram": gram, "point": list(map(str, gap.point))}


def _bounds_text(bounds: "Bounds") -> str:
    if bounds.at_least == bounds.at_most:
        return str(bounds.at_least)
    known = "unknown" if bounds.at_most is None else f"from {bounds.at_least} to {bounds.at_most}"
    return f"{known}: {bounds.reason}"


def _text(proof: "Proof", arguments: Namespace) -> str:
    found, group = proof.findings, arguments.group
    lines = [f"{proof.verdict}: {proof.reason}" if proof.reason else proof.verdict]
    if uncovered := _uncovered(proof):
        lines.append(
            f"The point is in the basis of Λ with the Gram matrix {uncovered['gram']}".replace(
                "'", ""
            )
        )
    if found.is_reflective:
        lines += ["The lattice itself is proved reflective."] * bool(proof.reason)
        lines.append(f"cusps of {group}: {_bounds_text(found.cusps)}")
        lines.append(f"index of {group} in Aut: {_bounds_text(found.index)}")
    else:
        kept = "The certificate holds what was proved" if proof.files else "Nothing was written"
        lines.append(f"{kept}. This does not show that the lattice is not reflective.")
    if found.generates:
        lines.append(f"the listed reflections generate {group}")
    return "\n".join(lines)

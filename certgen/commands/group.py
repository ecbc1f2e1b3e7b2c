"""Find the cusps and a few generators of Aut L, and a few reflections that generate Reflec L."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator, Sequence
from contextlib import redirect_stdout
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from certgen.commands import questions
from certgen.errors import InputError, OutOfReach, printable

if TYPE_CHECKING:
    from certgen.algebra.rings import Scalar
    from certgen.lattices.hermitian import Lattice, Rows
    from certgen.lattices.reflections import Reflection
    from certgen.questions.groups import GroupAnswer


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    questions.add_options(parser, needs_out=True, takes_group=False)
    parser.add_argument(
        "--presentation", action="store_true", help="also find relations that present Aut L"
    )
    parser.add_argument("--export", choices=("gap",), help="print the groups in this language")
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing, and fail unless the stored certificate proves all that is found",
    )


def run(arguments: Namespace) -> int:
    from certgen.questions import groups

    if arguments.json and arguments.export:
        raise InputError("--json and --export both choose the output; give one of them")
    asked = questions.read_question(arguments, _nothing_more, writes=not arguments.check)
    if isinstance(asked, OutOfReach):
        return _fail(str(groups.GroupAnswer().stopped(asked).reason), arguments)
    answer = groups.group(
        asked.lattice, asked.label, asked.limit, presentation=arguments.presentation
    )
    stem = groups.group_stem(asked.label)
    if arguments.check:
        return _check(asked.lattice, stem, answer, arguments)
    if answer.files:
        questions.deliver_files("group", stem, answer.files, arguments)
    return _answer(asked.lattice, stem, answer, arguments)


def _nothing_more(lattice: "Lattice") -> None:
    return None


def _check(lattice: "Lattice", stem: str, answer: "GroupAnswer", arguments: Namespace) -> int:
    """Pass the same bytes, or a stored certificate that proves as much, and give its answer."""
    from certgen.commands.destination import deliver
    from certgen.output.folder import compare, question_edition

    edition, path = question_edition("group", stem, answer.files), arguments.out / f"{stem}.yaml"
    if path.is_file() and (compare(edition, arguments.out) or not answer.files):
        stored, faults = _stored(lattice, path, answer)
        for line in faults or ["accepted by the checker, and proves all that the search does now"]:
            print(printable(f"{path}: {line}"), file=sys.stderr)
        if not faults:
            return _answer(lattice, stem, stored, arguments)
    status = 1
    if answer.files:
        with redirect_stdout(sys.stderr):
            status = deliver(edition, arguments.out, check=True)
    return _answer(lattice, stem, answer, arguments) or status


def _stored(lattice: "Lattice", path: Path, new: "GroupAnswer") -> tuple["GroupAnswer", list[str]]:
    """The answer of the certificate at `path`, and why it cannot stand for the new one."""
    import certcheck
    from certgen.output.claims import claims_of
    from certgen.runs import progress

    report = certcheck.check([path], progress=progress.report)
    if not report.ok:
        return new, [f"the checker rejects it: {error}" for error in report.errors]
    claims = claims_of(report)
    stored = new.as_claimed(lattice, claims)
    if stored.generators is None:
        return new, ["it has no cusps and generators of Aut for this lattice in this basis"]
    faults = [f"it has no {part}, which the search now finds" for part in stored.lacks(new)]
    if assumed := sorted({name for claim in claims for name in claim["assumes"]}):
        faults.append(f"it assumes more than the search does now: {', '.join(assumed)}")
    return stored, faults


def _fail(reason: str, arguments: Namespace) -> int:
    if arguments.json:
        nothing = dict.fromkeys(("cusps", "generators", "reflections"))
        nothing |= dict.fromkeys(("relations", "abelianisation") if arguments.presentation else ())
        questions.print_json({"reason": reason, **nothing, "files": []})
    elif arguments.export:
        print(f"certgen: {reason}", file=sys.stderr)
    else:
        print(f"inconclusive: {reason}\nNothing was written.")
    return 1


def _answer(lattice: "Lattice", stem: str, answer: "GroupAnswer", arguments: Namespace) -> int:
    from certgen.output.export import export_groups
    from certgen.output.relations import export_presentation

    if answer.generators is None:
        return _fail(str(answer.reason), arguments)
    if presented := answer.presented:
        answer = replace(answer, generators=presented.generators)
    if arguments.json:
        files = {"files": [str(arguments.out / f"{stem}.yaml")]}
        questions.print_json(_json(answer) | _presentation_json(answer) | files)
    elif arguments.export:
        if answer.reflections is None:
            print(f"certgen: {_no_reflections(answer)}", file=sys.stderr)
        print(export_groups(lattice, answer.cusps, answer.generators or (), answer.reflections))
        if presented:
            print(export_presentation(len(presented.generators), presented.relations))
        elif answer.no_presentation:
            print(f"certgen: {_no_presentation(answer)}", file=sys.stderr)
    else:
        print("\n".join(_text(lattice, answer)))
    return 1 if answer.no_presentation else 0


def _spelled(entries: Iterable["Scalar"]) -> list[str]:
    return list(map(str, entries))


def _json(answer: "GroupAnswer") -> dict[str, object]:
    listed = [{"root": _spelled(r), "unit": str(unit)} for r, unit in answer.reflections or ()]
    document: dict[str, object] = {
        "cusps": list(map(_spelled, answer.cusps)),
        "generators": [list(map(_spelled, rows)) for rows in answer.generators or ()],
        "reflections": listed or None,
    }
    return document if listed else document | {"reasons": {"reflections": str(answer.reason)}}


def _presentation_json(answer: "GroupAnswer") -> dict[str, object]:
    if presented := answer.presented:
        return {"relations": presented.relations, "abelianisation": presented.abelianisation}
    if answer.no_presentation:
        return {"relations": None, "abelianisation": None, "reason": str(answer.no_presentation)}
    return {}


def _no_presentation(answer: "GroupAnswer") -> str:
    return f"no presentation was found: {answer.no_presentation}"


def _bracketed(entries: Iterable["Scalar"]) -> str:
    return f"[{', '.join(_spelled(entries))}]"


def _no_reflections(answer: "GroupAnswer") -> str:
    return f"no reflections were shown to generate Reflec: {answer.reason}"


def _text(lattice: "Lattice", answer: "GroupAnswer") -> Iterator[str]:
    from certgen.lattices.reflections import Reflection
    from certgen.output.relations import presentation_lines

    yield f"cusps of Aut: {len(answer.cusps)}"
    yield from (f"  {_bracketed(cusp)}" for cusp in answer.cusps)
    yield from _generators_text(answer.generators or ())
    if answer.presented:
        yield from presentation_lines(answer.presented.relations, answer.presented.abelianisation)
    elif answer.no_presentation:
        yield _no_presentation(answer)
    if answer.reflections is None:
        yield _no_reflections(answer)
    else:
        yield from _reflections_text(
            [Reflection(lattice, lattice.vector(root), unit) for root, unit in answer.reflections]
        )


def _generators_text(generators: Sequence["Rows"]) -> Iterator[str]:
    yield f"generators of Aut: {len(generators)}"
    for number, rows in enumerate(generators, 1):
        yield f"  g{number} = [{', '.join(map(_bracketed, rows))}]"


def _reflections_text(reflections: Sequence["Reflection"]) -> Iterator[str]:
    from certgen.lattices.bonds import bonds

    yield f"reflections that generate Reflec: {len(reflections)}"
    for number, each in enumerate(reflections, 1):
        root, norm = each.lattice.entries(each.root), each.lattice.norm(each.root)
        yield f"  r{number} in {_bracketed(root)}, of norm {norm}, by {each.unit}"
    yield "bonds, between the roots that are not orthogonal:"
    for bond in bonds(reflections):
        braid = f"braid length {bond.braid}" if bond.braid else "no braid relation"
        pair = f"r{bond.first + 1} r{bond.second + 1}"
        yield f"  {pair}: product {bond.product}, weight {bond.weight}, {braid}"

"""Whether stored certificates can stand for those that a search has just made.

Only the answers to the question are compared. So the search may change its witnesses, its files
and what else it derives, and a stored certificate that has the full answer stays good.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import certcheck
from certgen.descent.search import REFLEC
from certgen.lattices.hermitian import Lattice, Rows
from certgen.output.claims import Claim, checked_claims, claims_of
from certgen.questions.answers import Proof
from certgen.questions.certified import CertifiedAnswer, claims_about
from certgen.questions.findings import GIVEN, Bounds, Findings, Roots
from certgen.questions.outcomes import Proved
from certgen.runs import progress

_COUNTED = {"cusps": "number of cusps", "index": "index"}


@dataclass(frozen=True)
class Outdated:
    """Why the stored certificates will not do."""

    faults: Sequence[str]


def judge_stored(
    paths: Sequence[Path],
    lattice: Lattice,
    group: str,
    roots: Roots,
    new: Proof,
    generators: Sequence[Rows] = (),
) -> Findings | Outdated:
    """What the certificates at `paths` prove, if that is all that `new` does."""
    report = certcheck.check(paths, progress=progress.report)
    if not report.ok:
        return Outdated([f"the checker rejects it: {error}" for error in report.errors])
    claims = claims_about(lattice, claims_of(report))
    if not claims:
        return Outdated(["it proves nothing about this lattice in this basis"])
    stored = CertifiedAnswer.of(claims, lattice, group, roots, generators)
    wanted = CertifiedAnswer.of(checked_claims(new.files), lattice, group, roots, generators)
    if faults := list(_shortfalls(stored, wanted)):
        return Outdated([*_other_question(claims, stored, group, roots), *faults])
    if any(_shortfalls(stored.assuming_only(wanted.assumes), wanted)):
        further = ", ".join(sorted(stored.assumes - wanted.assumes))
        return Outdated([f"it assumes more than the search does now: {further}"])
    # A claim that the lattice is reflective is about Reflec, which a subgroup may not share.
    has_finite_index = group == REFLEC or wanted.has("reflective") or stored.has("index")
    is_reflective = stored.has("reflective") and has_finite_index
    found = _findings(stored, new.findings, is_reflective=is_reflective, has_roots=bool(roots))
    found = replace(found, representatives=stored.representatives(lattice.ring))
    if stored.has("infinite-index"):
        found = Findings.of_infinite_index(group)
    if not (roots or generators):
        return found
    own = stored.subgroup_index
    if not own.is_infinite and own.at_least != own.at_most:
        own = replace(own, reason=new.findings.subgroup_index.reason)
    is_proper = stored.has("not-generates")
    found = found.with_subgroup(group, own, is_listed=bool(roots), is_proper=is_proper)
    return replace(found, subgroup_index=own)


def _shortfalls(stored: CertifiedAnswer, wanted: CertifiedAnswer) -> Iterator[str]:
    if wanted.has("reflective") and not stored.has("reflective"):
        yield "it does not prove the lattice reflective, and the search now does"
    for name in (name for name in wanted.refuted if name not in stored.refuted):
        yield f"it does not refute `{name}`, and the search now does"
    for kind, name in _COUNTED.items():
        (least, most), (new_least, new_most) = stored.bounds(kind), wanted.bounds(kind)
        if least < new_least or (new_most and (most is None or most > new_most)):
            old, now = _spelled(least, most), _spelled(new_least, new_most)
            yield f"it leaves the {name} {old}, and the search now shows that it is {now}"
    if not stored.subgroup_index.includes(index := wanted.subgroup_index):
        shown = "infinite" if index.is_infinite else _spelled(index.at_least, index.at_most)
        if not wanted.has("generates"):
            yield f"it does not show that the index of {GIVEN} is {shown}, and the search now does"
    if wanted.has("generates") and not stored.has("generates"):
        yield "it does not prove that the listed reflections generate, and the search now does"


def _spelled(at_least: int, at_most: int | None) -> str:
    if at_most is None:
        return "unknown" if at_least == 1 else f"at least {at_least}"
    return str(at_least) if at_least == at_most else f"between {at_least} and {at_most}"


def _other_question(
    claims: Sequence[Claim], stored: CertifiedAnswer, group: str, roots: Roots
) -> Iterator[str]:
    groups = {claim["group"] for claim in claims if claim["kind"] in _COUNTED} - {"listed"}
    if groups and group not in groups:
        yield f"it is about {' and '.join(sorted(groups))}, not {group}"
    elif roots and not stored.has("generates") and any(x["kind"] == "generates" for x in claims):
        yield "it lists other reflections"


def _findings(
    stored: CertifiedAnswer, new: Findings, *, is_reflective: bool, has_roots: bool
) -> Findings:
    """The stored answer. For what that leaves open, the reasons are the new search's."""

    def bounds(kind: str, searched: Bounds) -> Bounds:
        at_least, at_most = stored.bounds(kind)
        return Bounds(at_least, at_most, None if at_least == at_most else searched.reason)

    generates = stored.has("generates")
    outcome = Proved() if is_reflective and generates == has_roots else new.outcome
    return Findings(
        outcome, is_reflective, bounds("cusps", new.cusps), bounds("index", new.index), generates
    )

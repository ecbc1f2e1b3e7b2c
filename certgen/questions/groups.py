"""The question of `group`: the cusps and generators of Aut L, and generators of Reflec."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert
from certgen.descent.search import REFLEC
from certgen.errors import OutOfReach
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, Rows
from certgen.output.claims import Claim
from certgen.output.digits import require_short_input, require_short_steps
from certgen.output.writer import render
from certgen.questions.answers import Files, file_stem
from certgen.questions.certified import claims_about
from certgen.questions.horoball_method import Automorphisms, HoroballDraft, find_automorphisms
from certgen.questions.outcomes import NotReached, Reason, reason_for
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise

Entries = tuple[Scalar, ...]


@dataclass(frozen=True)
class GroupAnswer:
    """All is in the basis that was given. `reason` says why the first of the generators and the
    reflections that is None was not found."""

    cusps: Sequence[Entries] = ()
    generators: Sequence[Rows] | None = None
    reflections: Sequence[tuple[Entries, Scalar]] | None = None
    reason: Reason | None = field(default_factory=NotReached)
    files: Files = field(default_factory=dict)

    def stopped(self, stop: OutOfReach) -> "GroupAnswer":
        return replace(self, reason=reason_for(stop)) if self.reason == NotReached() else self

    def as_claimed(self, lattice: Lattice, claims: Sequence[Claim]) -> "GroupAnswer":
        """With what the checker's claims say, in place of what the search did."""

        def entries(texts: Sequence[str]) -> Entries:
            return tuple(parse_scalar(text, lattice.ring) for text in texts)

        about = [x for x in claims_about(lattice, claims) if x.get("group", REFLEC) == REFLEC]
        by_kind = {claim["kind"]: claim for claim in about}
        if not {"aut-cusp-count", "aut-generators"} <= by_kind.keys():
            return GroupAnswer(reason=self.reason, files=self.files)
        listed = by_kind.get("generates", {}).get("reflections", ())
        reflections = [(entries(x["root"]), parse_scalar(x["unit"], lattice.ring)) for x in listed]
        return replace(
            self,
            cusps=list(map(entries, by_kind["aut-cusp-count"]["representatives"])),
            generators=[tuple(map(entries, g)) for g in by_kind["aut-generators"]["generators"]],
            reflections=reflections or None,
            reason=None if reflections else self.reason,
        )

    def lacks(self, other: "GroupAnswer") -> list[str]:
        """The parts that only the other has."""
        parts = {
            "generators of Aut": (self.generators, other.generators),
            "reflections that generate Reflec": (self.reflections, other.reflections),
        }
        return [name for name, (mine, theirs) in parts.items() if mine is None and theirs]


def group_stem(label: str) -> str:
    return f"{file_stem(label)}.group"


def group(lattice: Lattice, label: str, limit: TimeLimit) -> GroupAnswer:
    """For a Lorentzian lattice. What was proved when the time ran out is kept."""
    ending = supervise(partial(_stages, lattice, label), limit)
    answer, stop = ending.last or GroupAnswer(), ending.stop()
    return answer.stopped(stop) if stop else answer


def _stages(lattice: Lattice, label: str) -> Iterator[GroupAnswer]:
    require_short_input(label, lattice.gram)
    whole = find_automorphisms(lattice)
    yield _answer(_draft(label, whole))


def _draft(label: str, whole: Automorphisms) -> HoroballDraft:
    draft = HoroballDraft(group_stem(label), label, whole)
    draft.conclude(draft.cusps_step)
    draft.conclude(draft.generators_step)
    return draft


def _answer(draft: HoroballDraft) -> GroupAnswer:
    whole, certificate = draft.whole, draft.certificate
    given, basis, alphabet = whole.given, whole.atlas.basis, whole.atlas.alphabet
    text = render(certificate, "group")
    require_short_steps(certificate.title or certificate.stem, [text])
    # The claim lists them by their names, as text.
    symbols = sorted(whole.generators.few, key=alphabet.names.__getitem__)
    return GroupAnswer(
        [given.entries(cusp.vector) for cusp in whole.cusps],
        [given.matrix_entries(basis * alphabet.matrices[x] * invert(basis)) for x in symbols],
        files={f"{certificate.stem}.yaml": text},
    )

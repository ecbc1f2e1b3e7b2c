"""The question of `group`: the cusps and generators of Aut L, and generators of Reflec."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert
from certgen.descent.search import REFLEC
from certgen.errors import OutOfReach
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, Rows, apply
from certgen.lattices.reflections import Reflection
from certgen.output.claims import Claim
from certgen.output.digits import require_short_input, require_short_steps
from certgen.output.writer import render
from certgen.questions.answers import Files, file_stem
from certgen.questions.certified import claims_about
from certgen.questions.horoball_method import (
    Automorphisms,
    Cosets,
    Exact,
    HoroballDraft,
    find_automorphisms,
    settle_index,
)
from certgen.questions.outcomes import InfiniteIndex, NotReached, Reason, reason_for
from certgen.questions.presentations import Presented, Shortening, find_shortening
from certgen.runs import progress
from certgen.runs.budget import unless_capped
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise
from certgen.steps.generation import add_table_generation
from certgen.steps.horoballs import LABEL, add_table
from certgen.steps.wordbook import TraceBook
from certgen.words.normal_closures import few_reflections
from certgen.words.small_generators import small_generators
from certgen.words.subgroups import ROUNDS, Subgroup
from certgen.words.walking import Walker

Entries = tuple[Scalar, ...]


@dataclass(frozen=True)
class GroupAnswer:
    """All is in the basis that was given. `reason` says why the first of the generators and the
    reflections that is None was not found. If a presentation was asked for and `presented` is None,
    `no_presentation` says why."""

    cusps: Sequence[Entries] = ()
    generators: Sequence[Rows] | None = None
    reflections: Sequence[tuple[Entries, Scalar]] | None = None
    reason: Reason | None = field(default_factory=NotReached)
    files: Files = field(default_factory=dict)
    presented: Presented | None = None
    no_presentation: Reason | None = None

    @property
    def is_infinite(self) -> bool:
        """Whether Reflec is proved to have infinite index."""
        return isinstance(self.reason, InfiniteIndex)

    def stopped(self, stop: OutOfReach) -> "GroupAnswer":
        def settled(reason: Reason | None) -> Reason | None:
            return reason_for(stop) if reason == NotReached() else reason

        return replace(
            self, reason=settled(self.reason), no_presentation=settled(self.no_presentation)
        )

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
        reason = NotReached() if self.is_infinite else self.reason
        if "infinite-index" in by_kind:
            reason = InfiniteIndex(REFLEC)
        presented = None
        if (self.presented or self.no_presentation) and (claim := by_kind.get("presentation")):
            matrices = [tuple(map(entries, g)) for g in claim["generators"]]
            presented = Presented(matrices, [tuple(map(tuple, w)) for w in claim["relations"]])
        return replace(
            self,
            presented=presented,
            no_presentation=None if presented else self.no_presentation,
            cusps=list(map(entries, by_kind["aut-cusp-count"]["representatives"])),
            generators=[tuple(map(entries, g)) for g in by_kind["aut-generators"]["generators"]],
            reflections=reflections or None,
            reason=None if reflections else reason,
        )

    def lacks(self, other: "GroupAnswer") -> list[str]:
        """The parts that only the other has."""
        parts = {
            "generators of Aut": (self.generators, other.generators),
            "reflections that generate Reflec": (self.reflections, other.reflections),
            "proof that the index is infinite": (self.is_infinite or None, other.is_infinite),
            "presentation": (self.presented, other.presented),
        }
        return [name for name, (mine, theirs) in parts.items() if mine is None and theirs]


def group_stem(label: str) -> str:
    return f"{file_stem(label)}.group"


def group(
    lattice: Lattice, label: str, limit: TimeLimit, *, presentation: bool = False
) -> GroupAnswer:
    """For a Lorentzian lattice. What was proved when the time ran out is kept."""
    ending = supervise(partial(_stages, lattice, label, presentation), limit)
    answer, stop = ending.last, ending.stop()
    answer = answer or GroupAnswer(no_presentation=NotReached() if presentation else None)
    return answer.stopped(stop) if stop else answer


def _stages(lattice: Lattice, label: str, presentation: bool) -> Iterator[GroupAnswer]:
    require_short_input(label, lattice.gram)
    whole = find_automorphisms(lattice)
    short, reason = None, None
    if presentation:
        yield replace(_answer(_draft(label, whole, None)), no_presentation=NotReached())
        try:
            short = find_shortening(whole)
        except OutOfReach as stop:
            reason = reason_for(stop)
    presented = short.presented() if short else None
    for answer in _answers(label, whole, short):
        yield replace(answer, presented=presented, no_presentation=reason)


def _answers(label: str, whole: Automorphisms, short: Shortening | None) -> Iterator[GroupAnswer]:
    yield _answer(_draft(label, whole, short))
    grown = _grown(whole)
    with unless_capped():
        small = small_generators(whole.atlas, whole.generators, grown)
        whole = replace(whole, generators=small)
        yield _answer(_draft(label, whole, short))
    *_, settled = settle_index(whole, REFLEC)
    if isinstance(settled, Cosets):
        yield _with_reflections(label, whole, short, settled, grown)
    else:
        draft = _draft(label, whole, short, settled)
        draft.conclude_infinite_index(settled, REFLEC)
        yield replace(_answer(draft), reason=InfiniteIndex(REFLEC))


def _grown(whole: Automorphisms) -> Subgroup:
    """Aut L, with enough small members to lower those of the atlas."""
    progress.report("finding small automorphisms")
    grown, alphabet = Subgroup(whole.view, whole.generators.matrices), whole.atlas.alphabet
    grown.spell([alphabet.matrices[symbol] for symbol in alphabet.names], ROUNDS.usual)
    return grown


def _with_reflections(
    label: str, whole: Automorphisms, short: Shortening | None, cosets: Cosets, grown: Subgroup
) -> GroupAnswer:
    progress.report("writing the table of cosets in reflections")
    draft, atlas, given = _draft(label, whole, short, cosets.exact), whole.atlas, whole.given
    certificate, book = draft.certificate, TraceBook(atlas.lattice)
    walker = Walker(cosets.quotient)
    table, _ = add_table(certificate, draft.generators_step, whole.generators, walker, (), book)
    index = draft.add_index(table, cosets)
    found = few_reflections(whole.normal_closure(book.reflections), grown)
    # The roots are to be the least of their unit multiples in the given basis.
    listed = [Reflection.of(given, apply(atlas.basis, r.root), r.unit) for r in found.listed]
    back = invert(atlas.basis)
    found = replace(
        found, listed=[Reflection(atlas.lattice, apply(back, r.root), r.unit) for r in listed]
    )
    draft.conclude(index)
    draft.conclude(add_table_generation(certificate, LABEL, table, index, found))
    reflections = [(given.entries(r.root), r.unit) for r in listed]
    return replace(_answer(draft), reflections=reflections, reason=None)


def _draft(
    label: str, whole: Automorphisms, short: Shortening | None, exact: Exact | None = None
) -> HoroballDraft:
    draft = HoroballDraft(
        group_stem(label), label, whole, whole.presentation() if exact or short else None
    )
    draft.conclude(draft.cusps_step)
    draft.conclude(draft.generators_step)
    if short:
        short.conclude_in(draft)
    return draft


def _answer(draft: HoroballDraft) -> GroupAnswer:
    whole, certificate = draft.whole, draft.certificate
    given, basis, alphabet = whole.given, whole.atlas.basis, whole.generators.alphabet
    text = render(certificate, "group")
    require_short_steps(certificate.title or certificate.stem, [text])
    # The claim lists them by their names, as text.
    symbols = sorted(whole.generators.few, key=alphabet.names.__getitem__)
    return GroupAnswer(
        [given.entries(cusp.vector) for cusp in whole.cusps],
        [given.matrix_entries(basis * alphabet.matrices[x] * invert(basis)) for x in symbols],
        files={f"{certificate.stem}.yaml": text},
    )

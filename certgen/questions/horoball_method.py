"""Answers by horoballs: first Aut L itself, and then the cosets of its reflections' group."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.search import REFLEC
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.atlas import Atlas, find_atlas
from certgen.horoballs.generators import Generators, find_generators
from certgen.horoballs.nerve import Presentation, find_presentation
from certgen.horoballs.relations import sample_relations
from certgen.horoballs.representatives import Representative, small_representatives
from certgen.lattices.hermitian import Lattice
from certgen.lattices.reflections import Reflection
from certgen.output.rehearsal import require_accepted
from certgen.output.writer import render
from certgen.questions.findings import Bounds, Findings, Question
from certgen.questions.outcomes import NotReached, Proved, Unknown
from certgen.questions.setting import require_null_vector
from certgen.runs import progress
from certgen.runs.budget import CapHit, stop_if_spent
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_table_generation
from certgen.steps.horoballs import LABEL, add_automorphisms, add_table, add_table_index
from certgen.steps.presentations import add_lower_bound, add_presentation
from certgen.steps.wordbook import TraceBook
from certgen.words.homomorphisms import Homomorphism, separating, trivial_on
from certgen.words.indices import exact_quotient, find_action
from certgen.words.labels import Action
from certgen.words.normal_closures import NormalClosure, normal_words
from certgen.words.quotients import FIRST_EFFORT, Quotient, quotients
from certgen.words.units import scalar_matrices
from certgen.words.viewpoints import Viewpoint
from certgen.words.walking import Walker

_SURELY_CHECKABLE = 12_000
"""A number of triangles."""


@dataclass(frozen=True)
class Automorphisms:
    """Aut L, for the lattice `given`: its cusps, a few generators and some relations."""

    given: Lattice
    atlas: Atlas
    relations: Sequence[Powers]
    generators: Generators
    cusps: Sequence[Representative]
    presentation: Callable[[], Presentation]
    """Searches when it is first called."""

    @property
    def view(self) -> Viewpoint:
        return Viewpoint(self.atlas.lattice, self.given, self.atlas.basis)

    def normal_closure(self, reflections: Sequence[Reflection]) -> NormalClosure:
        matrices = [each.matrix for each in reflections]
        return NormalClosure(self.view, matrices, self.generators.matrices)


@dataclass(frozen=True)
class Exact:
    """A presentation, and its action on the cosets of a group. If the index is infinite, it is
    another action in which the group is trivial, and has a loop."""

    presentation: Presentation
    action: Action


@dataclass(frozen=True)
class Cosets:
    """A table of cosets. `at_least` are told apart by the `homomorphisms`, or else by `exact`."""

    quotient: Quotient
    homomorphisms: Sequence[Homomorphism]
    at_least: int
    exact: Exact | None = None

    @property
    def is_exact(self) -> bool:
        return self.at_least == self.quotient.index


def find_automorphisms(given: Lattice) -> Automorphisms:
    require_null_vector(given)
    atlas = find_atlas(given)
    relations = list(sample_relations(atlas, FIRST_EFFORT))
    starts = [(number, ()) for number in range(len(atlas.cusps))]
    cusps = small_representatives(atlas, given, starts, lambda number, word: number)
    generators, present = (
        find_generators(atlas.alphabet, relations),
        partial(find_presentation, atlas),
    )
    return Automorphisms(given, atlas, relations, generators, cusps, cache(present))


def find_cosets(whole: Automorphisms, group: str, *, briefly: bool = False) -> Iterator[Cosets]:
    """Ever smaller tables. It ends early if the lower bound is met."""
    known = trivial_on(whole.atlas.lattice, group)
    for quotient in quotients(whole.atlas, group, whole.relations, briefly=briefly):
        progress.report("telling cosets apart")
        matrices = list(map(quotient.representative, range(quotient.index)))
        yield (found := Cosets(quotient, *separating(known, matrices)))
        if found.is_exact:
            return


def settle_index(whole: Automorphisms, group: str) -> Iterator[Cosets | Exact]:
    """Ever better bounds, the cheap ones first. The last is an exact table, or what shows the
    index to be infinite. Raises OutOfReach if there is neither."""
    best: Cosets | None = None
    for best in find_cosets(whole, group, briefly=True):
        yield best
    if best and best.is_exact:
        return
    try:
        presentation = whole.presentation()
        exact = Exact(presentation, find_action(whole.atlas.lattice, presentation, group))
    except OutOfReach:
        stop_if_spent()
        with suppress(CapHit):
            for found in find_cosets(whole, group):
                if best is None or found.quotient.index < best.quotient.index:
                    yield (best := found)
        stop_if_spent()
        if best and best.is_exact:
            return
        raise
    if exact.action.loop():
        yield exact
    elif best and best.quotient.index == exact.action.size:
        yield Cosets(best.quotient, (), exact.action.size, exact)
    else:
        quotient = exact_quotient(whole.atlas, whole.relations, presentation, group)
        yield Cosets(quotient, (), quotient.index, exact)


class HoroballDraft:
    """A certificate that holds Aut L in the atlas's basis, and concludes in the given one.

    `basis` is an isometry between the two, to use in place of the atlas's own.
    """

    def __init__(
        self,
        stem: str,
        title: str,
        whole: Automorphisms,
        presentation: Presentation | None = None,
        basis: fmpz_mat | None = None,
    ) -> None:
        self.certificate, self.whole = Certificate(stem, title), whole
        self.cusps_step, self.generators_step = add_automorphisms(
            self.certificate, whole.atlas, whole.generators, whole.cusps, presentation
        )
        if presentation:
            add_presentation(self.certificate, self.generators_step, whole.atlas, presentation)
        self._triangles = presentation.triangles if presentation else 0
        self._change: str | None = None
        basis = whole.atlas.basis if basis is None else basis
        if basis != whole.atlas.alphabet.one:
            self._change = self.certificate.step(
                "frame" if basis == whole.atlas.basis else "other-frame",
                "isometry",
                source=LABEL,
                target=self.certificate.lattice("given", whole.given),
                matrix=whole.given.matrix_entries(basis),
            )

    def add_index(self, table: str, cosets: Cosets, outside: Sequence[fmpz_mat] = ()) -> str:
        """The step of both bounds. For exact cosets, the draft must have their presentation."""
        certificate, exact = self.certificate, cosets.exact
        lower = _also_separating(cosets, outside), 1 if exact else cosets.at_least
        index = add_table_index(certificate, table, self.whole.atlas, lower, outside)
        if not exact:
            return index
        bound = add_lower_bound(
            certificate, exact.presentation, exact.action, cosets.quotient.group
        )
        return certificate.step("both-bounds", "both-bounds", [index, bound])

    def conclude_infinite_index(self, exact: Exact, group: str) -> None:
        """The draft must have the presentation."""
        bound = add_lower_bound(self.certificate, exact.presentation, exact.action, group)
        if group == REFLEC:
            self.conclude(self.certificate.step("not-reflective", "not-reflective", [bound]))
        self.conclude(bound)

    def require_checkable(self) -> None:
        """An answer past the checker's limit on work must not replace a weaker one within it."""
        if self._triangles > _SURELY_CHECKABLE:
            progress.report("checking a large presentation")
            require_accepted(f"{self.certificate.stem}.yaml", render(self.certificate))

    def conclude(self, step: str) -> None:
        if self._change:
            step = self.certificate.step(f"{step}.given", "transport", [self._change, step])
        self.certificate.conclude(step)


def horoball_method(
    question: Question, find_whole: Callable[[], Automorphisms] | None = None
) -> Iterator[Findings]:
    """Yields ever better findings, and raises where it can go no further."""
    whole = find_whole() if find_whole else find_automorphisms(question.lattice)
    draft = HoroballDraft(question.stem, question.title, whole)
    draft.conclude(draft.cusps_step)
    yield Findings(certificates=[draft.certificate])
    for settled in settle_index(whole, question.group):
        if isinstance(settled, Cosets):
            yield from _findings(question, whole, settled)
        else:
            yield _refutation(question, whole, settled)


def _refutation(question: Question, whole: Automorphisms, exact: Exact) -> Findings:
    draft = HoroballDraft(question.stem, question.title, whole, exact.presentation)
    draft.conclude_infinite_index(exact, question.group)
    draft.conclude(draft.cusps_step)
    draft.require_checkable()
    return replace(Findings.of_infinite_index(question.group), certificates=[draft.certificate])


def _findings(question: Question, whole: Automorphisms, cosets: Cosets) -> Iterator[Findings]:
    progress.report("writing the table of cosets in reflections")
    presentation, atlas = cosets.exact.presentation if cosets.exact else None, whole.atlas
    draft = HoroballDraft(question.stem, question.title, whole, presentation)
    certificate, walker, at_most = draft.certificate, Walker(cosets.quotient), cosets.quotient.index
    cusps = whole.cusps if at_most == 1 else walker.representatives(whole.given)
    book = TraceBook(atlas.lattice)
    table, shown = add_table(
        certificate, draft.generators_step, whole.generators, walker, cusps, book
    )
    outside = [invert(atlas.basis) * g * atlas.basis for g in question.outside]
    index = draft.add_index(table, cosets, outside)
    draft.conclude(certificate.step("finite-index", "finite-index", [index]))
    draft.conclude(
        certificate.step("table-cusps", "table-cusps", [table, index], representatives=shown)
    )
    draft.conclude(index)
    draft.conclude(draft.cusps_step)
    if question.also_generators:
        draft.conclude(draft.generators_step)
    draft.require_checkable()
    least_cusps = len(cusps if cosets.is_exact else whole.cusps)
    has_scalar = [not walker.end(atlas.spell(x)) for x in scalar_matrices(atlas.lattice)]
    findings = Findings(
        Unknown() if question.roots else Proved(),
        is_reflective=True,
        cusps=Bounds.between(least_cusps, len(cusps), NotReached()),
        index=Bounds.between(cosets.at_least, at_most, NotReached()).holding(has_scalar),
        representatives=[whole.given.entries(each.vector) for each in cusps],
        certificates=[certificate],
    )
    yield findings
    if question.roots and cosets.is_exact:
        listed = question.reflections(atlas.lattice, atlas.basis)
        words = normal_words(whole.normal_closure(book.reflections), listed)
        draft.conclude(add_table_generation(certificate, LABEL, table, index, words))
        yield replace(findings, outcome=Proved(), generates=True)


def _also_separating(cosets: Cosets, outside: Sequence[fmpz_mat]) -> list[Homomorphism]:
    """With those that tell each of `outside` from the identity."""
    quotient, kept = cosets.quotient, list(cosets.homomorphisms)
    for matrix in outside:
        known = trivial_on(quotient.atlas.lattice, quotient.group)
        needed, count = separating(known, [matrix, quotient.atlas.alphabet.one])
        if count < 2:
            raise OutOfReach(f"no homomorphism shows the matrix to be outside {quotient.group}")
        kept += [x for x in needed if all(x.witness != each.witness for each in kept)]
    return kept

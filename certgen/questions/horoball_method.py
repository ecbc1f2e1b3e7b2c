"""Answers by horoballs: first Aut L itself, and then the cosets of its reflections' group."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.atlas import Atlas, find_atlas
from certgen.horoballs.generators import Generators, find_generators
from certgen.horoballs.relations import sample_relations
from certgen.horoballs.representatives import Representative, small_representatives
from certgen.lattices.hermitian import Lattice
from certgen.questions.findings import Bounds, Findings, Question
from certgen.questions.outcomes import CosetsUndecided, Proved, Unknown
from certgen.questions.setting import require_null_vector
from certgen.runs import progress
from certgen.steps.certificate import Certificate
from certgen.steps.horoballs import LABEL, add_automorphisms, add_table, add_table_index
from certgen.steps.wordbook import TraceBook
from certgen.words.homomorphisms import Homomorphism, separating, trivial_on
from certgen.words.quotients import FIRST_EFFORT, Quotient, quotients
from certgen.words.walking import Walker


@dataclass(frozen=True)
class Automorphisms:
    """Aut L, for the lattice `given`: its cusps, a few generators and some relations."""

    given: Lattice
    atlas: Atlas
    relations: Sequence[Powers]
    generators: Generators
    cusps: Sequence[Representative]


@dataclass(frozen=True)
class Cosets:
    """A table of cosets, of which the `homomorphisms` tell `at_least` apart."""

    quotient: Quotient
    homomorphisms: Sequence[Homomorphism]
    at_least: int


def find_automorphisms(given: Lattice) -> Automorphisms:
    require_null_vector(given)
    atlas = find_atlas(given)
    relations = list(sample_relations(atlas, FIRST_EFFORT))
    starts = [(number, ()) for number in range(len(atlas.cusps))]
    cusps = small_representatives(atlas, given, starts, lambda number, word: number)
    return Automorphisms(given, atlas, relations, find_generators(atlas.alphabet, relations), cusps)


def find_cosets(whole: Automorphisms, group: str) -> Iterator[Cosets]:
    """Ever smaller tables. It ends early if the lower bound is met."""
    known = trivial_on(whole.atlas.lattice, group)
    for quotient in quotients(whole.atlas, group, whole.relations):
        progress.report("telling cosets apart")
        matrices = list(map(quotient.representative, range(quotient.index)))
        yield (found := Cosets(quotient, *separating(known, matrices)))
        if found.at_least == quotient.index:
            return


class HoroballDraft:
    """A certificate that holds Aut L in the atlas's basis, and concludes in the given one."""

    def __init__(self, stem: str, title: str, whole: Automorphisms) -> None:
        self.certificate, self.whole = Certificate(stem, title), whole
        self.cusps_step, self.generators_step = add_automorphisms(
            self.certificate, whole.atlas, whole.generators, whole.cusps
        )
        self._change: str | None = None
        if whole.atlas.basis != whole.atlas.alphabet.one:
            self._change = self.certificate.step(
                "frame",
                "isometry",
                source=LABEL,
                target=self.certificate.lattice("given", whole.given),
                matrix=whole.given.matrix_entries(whole.atlas.basis),
            )

    def conclude(self, step: str) -> None:
        if self._change:
            step = self.certificate.step(f"{step}.given", "transport", [self._change, step])
        self.certificate.conclude(step)


def horoball_method(question: Question) -> Iterator[Findings]:
    """Yields ever better findings, and raises where it can go no further."""
    whole = find_automorphisms(question.lattice)
    draft = HoroballDraft(question.stem, question.title, whole)
    draft.conclude(draft.cusps_step)
    yield Findings(certificates=[draft.certificate])
    for cosets in find_cosets(whole, question.group):
        yield _findings(question, whole, cosets)


def _findings(question: Question, whole: Automorphisms, cosets: Cosets) -> Findings:
    progress.report("writing the table of cosets in reflections")
    draft, atlas = HoroballDraft(question.stem, question.title, whole), whole.atlas
    certificate, walker, at_most = draft.certificate, Walker(cosets.quotient), cosets.quotient.index
    cusps = whole.cusps if at_most == 1 else walker.representatives(whole.given)
    table, shown = add_table(
        certificate,
        draft.generators_step,
        whole.generators,
        walker,
        cusps,
        TraceBook(atlas.lattice),
    )
    outside = [invert(atlas.basis) * g * atlas.basis for g in question.outside]
    homomorphisms = _also_separating(cosets, outside)
    index = add_table_index(certificate, table, atlas, (homomorphisms, cosets.at_least), outside)
    draft.conclude(certificate.step("finite-index", "finite-index", [index]))
    draft.conclude(
        certificate.step("table-cusps", "table-cusps", [table, index], representatives=shown)
    )
    draft.conclude(index)
    draft.conclude(draft.cusps_step)
    if question.also_generators:
        draft.conclude(draft.generators_step)
    least_cusps = len(cusps if cosets.at_least == at_most else whole.cusps)
    return Findings(
        Unknown() if question.roots else Proved(),
        is_reflective=True,
        cusps=Bounds.between(least_cusps, len(cusps), CosetsUndecided()),
        index=Bounds.between(cosets.at_least, at_most, CosetsUndecided()),
        representatives=[whole.given.entries(each.vector) for each in cusps],
        certificates=[certificate],
    )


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

"""Which relations and which search settle the index of the user's own group."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.errors import OutOfReach
from certgen.horoballs.nerve import Presentation
from certgen.horoballs.relations import sample_relations
from certgen.questions.horoball_method import Automorphisms, Exact
from certgen.runs.budget import Cap, stop_if_spent
from certgen.words.given import Given
from certgen.words.given_cosets import CosetSearch, GivenTable, near_basis, presented_atlas
from certgen.words.labels import SUBGROUPS, Action
from certgen.words.quotients import COSETS, EFFORT, FIRST_EFFORT

COSET_WORK = Cap("units of work", 60_000_000)
_FEW_COSETS = 1500
_MOVES = Cap("moves of points by relations", 50_000_000)


@dataclass(frozen=True)
class GivenCosets:
    """A table that bounds the index from above, an action that settles it, or both.

    `basis` is the isometry from the search's lattice to the user's.
    """

    basis: fmpz_mat
    search: CosetSearch
    table: GivenTable | None
    exact: Exact | None = None


def given_cosets(whole: Automorphisms, given: Given) -> Iterator[GivenCosets]:
    """Ever better findings, the cheap ones first. Raises OutOfReach if the last is not exact."""
    atlas = whole.atlas
    basis = near_basis(atlas, given)
    given = given.in_basis(atlas.lattice, basis)
    relations, sizes = list(whole.relations), list[int]()

    def sampled(efforts: Sequence[int], most: int) -> Iterator[GivenCosets]:
        for effort in efforts:
            relations.extend(sample_relations(atlas, effort) if effort > FIRST_EFFORT else ())
            search = CosetSearch(atlas, given, atlas.alphabet.names, relations)
            if (table := search.table(most)) and all(table.size < size for size in sizes):
                sizes.append(table.size)
                yield GivenCosets(basis, search, table)

    yield from sampled([FIRST_EFFORT, 2 * FIRST_EFFORT], _FEW_COSETS)
    try:
        presentation = whole.presentation()
    except OutOfReach:
        stop_if_spent()
        yield from sampled([] if sizes else [EFFORT.size // 2, EFFORT.size], COSETS.size)
        raise
    presented = presented_atlas(atlas, presentation)
    search = CosetSearch(presented, given, presentation.generators, presentation.relations)
    for most in (_FEW_COSETS, COSETS.size):
        table = search.table(most)
        try:
            action = _action(search, presentation, table, patiently=most > _FEW_COSETS)
        except OutOfReach:
            stop_if_spent()
            if table:
                yield GivenCosets(basis, search, table)
            raise
        if action:
            yield GivenCosets(basis, search, table, Exact(presentation, action))
            return
    raise SUBGROUPS.hit(
        f"the listed group has more than {COSETS.size:,} cosets or is hard to enumerate, "
        "and no subgroup was found that holds it in the kernel of a map onto Z"
    )


def _action(
    search: CosetSearch, presentation: Presentation, table: GivenTable | None, *, patiently: bool
) -> Action | None:
    """On the table's cosets, or else one that shows the index to be infinite."""
    search.require_all_generators()
    if not table:
        return search.infinite_action(patiently=patiently)
    length = sum(abs(n) for word in presentation.relations for _, n in word)
    if table.size * (length + 4 * len(presentation.relations)) > _MOVES.size:
        raise _MOVES.hit(f"an action on {table.size:,} cosets is too large to check")
    return search.action(table.table)

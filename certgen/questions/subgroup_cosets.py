"""Which relations and which search settle the index of the user's own group."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from certgen.errors import OutOfReach
from certgen.horoballs.nerve import Presentation
from certgen.horoballs.relations import sample_relations
from certgen.questions.horoball_method import Automorphisms, Exact
from certgen.runs.budget import Cap, stop_if_spent
from certgen.words.given import Given
from certgen.words.given_cosets import CosetSearch, GivenTable, presented_atlas
from certgen.words.labels import SUBGROUPS, Action
from certgen.words.quotients import COSETS, EFFORT, FIRST_EFFORT

COSET_WORK = Cap("units of work", 60_000_000)
_FEW_COSETS = 1500
_MOVES = Cap("moves of points by relations", 50_000_000)


@dataclass(frozen=True)
class GivenCosets:
    """A table that bounds the index from above, an action that settles it, or both."""

    search: CosetSearch
    table: GivenTable | None
    exact: Exact | None = None


def given_cosets(whole: Automorphisms, given: Given) -> Iterator[GivenCosets]:
    """Ever better findings, the cheap ones first. Raises OutOfReach if the last is not exact."""
    atlas = whole.atlas
    given = given.in_basis(atlas.lattice, atlas.basis)
    relations, sizes = list(whole.relations), list[int]()

    def sampled(efforts: Sequence[int], most: int) -> Iterator[GivenCosets]:
        for effort in efforts:
            relations.extend(sample_relations(atlas, effort) if effort > FIRST_EFFORT else ())
            search = CosetSearch(atlas, given, atlas.alphabet.names, relations)
            if (table := search.table(most)) and all(table.size < size for size in sizes):
                sizes.append(table.size)
                yield GivenCosets(search, table)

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
        if table := search.table(most):
            if not _is_affordable(presentation, table.size):
                yield GivenCosets(search, table)
                raise _MOVES.hit(f"an action on {table.size:,} cosets is too large to check")
            action: Action | None = search.action(table.table)
        else:
            action = search.infinite_action(patiently=most > _FEW_COSETS)
        if action:
            yield GivenCosets(search, table, Exact(presentation, action))
            return
    raise SUBGROUPS.hit(
        f"the listed group has more than {COSETS.size:,} cosets or is hard to enumerate, "
        "and no subgroup was found that holds it in the kernel of a map onto Z"
    )


def _is_affordable(presentation: Presentation, points: int) -> bool:
    length = sum(abs(n) for word in presentation.relations for _, n in word)
    return points * (length + 4 * len(presentation.relations)) <= _MOVES.size

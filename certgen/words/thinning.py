"""Small members that generate a group: first enough of them, and then fewer."""

import random
from collections.abc import Callable, Sequence

from flint import fmpz_mat

from certgen.runs.budget import Cap, limited_work, unless_capped
from certgen.words.subgroups import Subgroup
from certgen.words.traces import Letters
from certgen.words.viewpoints import Viewpoint

_GENERATORS = Cap("generators", 80)
# Running out of any of these only leaves a larger set.
_DROPPING_WORK, _EXCHANGING_WORK = 6_000_000, 1_000_000
_SPARE_ROUNDS = 3
_EXCHANGES = 40


def enough(
    view: Viewpoint,
    pool: Sequence[fmpz_mat],
    wanted_of: Callable[[Sequence[fmpz_mat]], Sequence[fmpz_mat]],
    rounds: int,
) -> Subgroup:
    """Takes the smallest that the group lacks, until it makes all that is wanted of its generators.

    They come from the `pool`, and then from what is wanted. `rounds` is as for `thinned`.
    """
    subgroup = Subgroup(view)
    while True:
        wanted = wanted_of(chosen := subgroup.generating_matrices())
        if chosen and subgroup.spell(wanted, subgroup.rounds + 2):
            return subgroup
        lacking = [pool[k] for k in subgroup.lacks(pool)]
        if not lacking:
            if subgroup.spell(wanted, subgroup.rounds + rounds):
                return subgroup
            lacking = [wanted[k] for k in subgroup.lacks(wanted)]
        _GENERATORS.require(len(chosen) + 1)
        subgroup.add(min(lacking, key=view.size))


def thinned(
    view: Viewpoint,
    generators: Sequence[fmpz_mat],
    pool: Sequence[fmpz_mat],
    rounds: int,
    least: int,
) -> Subgroup:
    """The same group, from a few of these and of the `pool` of its members. Each of `generators`
    has a letter in it.

    Both lists have their smallest first. A subgroup takes about `rounds` to find that it is the
    whole. The search ends if it gets down to `least` generators.
    """
    search = _Search(view, generators, rounds + _SPARE_ROUNDS)
    with unless_capped(), limited_work(_DROPPING_WORK):
        search.drop()
    chooser, others = random.Random(0), list(pool)
    with unless_capped(), limited_work(_EXCHANGING_WORK):
        for _ in range(min(_EXCHANGES, len(others))):
            if len(search.best) > least:
                search.drop(others.pop(int(chooser.random() ** 2 * len(others))))
    few = Subgroup(view, sorted(search.best, key=view.size))
    for subgroup, words in reversed(search.best_steps):
        few.give_letter(*few.translate(subgroup, words))
    return few


class _Search:
    """`best` is the first set of the least size. Each step on the way to it is a word for the
    member that was dropped, in the group of those that were left."""

    def __init__(self, view: Viewpoint, generators: Sequence[fmpz_mat], rounds: int) -> None:
        self._view, self._rounds = view, rounds
        self.best = self._kept = list(generators)
        self._steps: list[tuple[Subgroup, list[Letters]]] = []
        self.best_steps = list(self._steps)

    def drop(self, *added: fmpz_mat) -> None:
        """Add some members, and drop each of the earlier ones that the rest make."""
        earlier = self._kept
        if any(new in earlier for new in added):
            return
        kept = [*added, *earlier]
        for spare in reversed(earlier):
            rest = [each for each in kept if each is not spare]
            subgroup = Subgroup(self._view, rest)
            if rest and (words := subgroup.spell([spare], self._rounds)):
                kept = self._kept = rest
                self._steps.append((subgroup, words))
                if len(kept) < len(self.best):
                    self.best, self.best_steps = kept, list(self._steps)

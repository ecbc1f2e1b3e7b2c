"""A beam search for a product of reflections from a pool.

It lowers ‖M − 1‖², as seen from a point p, which is 4·sinh² d(p, Mp) − 2·Re tr M and a constant.
The last two letters are looked up in a table. Floats are summed by a library only where they are
exact, so every machine finds the same word.
"""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.enumeration import Floats, Integers
from certgen.algebra.randomness import pick
from certgen.algebra.spans import invert
from certgen.descent.neighbourhood import Neighbourhood
from certgen.horoballs.charts import column, entries_of
from certgen.runs.budget import spend

_WIDTH, _WIDTH_FAR_OUT = 48, 6
_LOOKED_UP = 4000
_PAIRED = 300
_BITS = 20
# The search ends after so many letters in a row that together gain less than a tenth.
_PATIENCE = 7


@dataclass(frozen=True)
class _State:
    """`matrix` is the start times the pool's reflections `path`, each applied on the left."""

    matrix: fmpz_mat
    path: tuple[int, ...]


class Beam:
    """A matrix M is known by its fingerprint, left·M·right modulo 2⁶⁴."""

    def __init__(self, near: Neighbourhood, pool: Integers) -> None:
        lattice, chooser = near.lattice, random.Random(0)
        self._ring, self._point, self._pool = lattice.ring, column(near.point), pool
        self._depth = float(lattice.norm(near.point)) ** 2
        self._one, size = lattice.identity(), lattice.dimension
        self._heights = (np.array(near.point) @ near.forms @ pool).transpose(1, 2, 0)
        self._transposes = pool.transpose(2, 1, 0).reshape(size * size, len(pool)).astype(float)
        left, self._right = np.array(
            [pick(chooser, range(2**53)) for _ in range(2 * size)]
        ).reshape(2, size)
        self._lefts = left @ pool
        paired = self._lefts[:_PAIRED] @ (pool[:_PAIRED] @ self._right).T
        known = np.concatenate([[left @ self._right], self._lefts @ self._right, paired.ravel()])
        spend(len(known) // 5 + pool.size // 50)
        self._known, self._places = np.unique(known, return_index=True)

    def factors(
        self, starts: Sequence[fmpz_mat], shorter_than: int | None
    ) -> list[fmpz_mat] | None:
        """Reflections whose product is one of `starts`."""
        states, seen = [_State(start, ()) for start in starts], set[int]()
        best, idle, length = float("inf"), 0, 0
        while states and len(self._pool) and idle < _PATIENCE:
            length += 1
            # Once a letter is passed, a word of up to two more letters would have been seen.
            if shorter_than is not None and length > max(1, shorter_than - 3):
                break
            entries = np.array([entries_of(state.matrix) for state in states], object)
            is_near = int(np.abs(entries).max()).bit_length() <= _BITS
            scores, shift = self._scores(states, entries.astype(float) if is_near else None)
            order = _least(scores, _LOOKED_UP if is_near else 20 * _WIDTH_FAR_OUT)
            parents, letters = np.divmod(order, len(self._pool))
            wrapped = (entries % 2**64).astype(np.uint64).view(np.int64)
            rights = wrapped.reshape(len(states), len(self._right), -1) @ self._right
            prints = (self._lefts[letters] * rights[parents]).sum(axis=1)
            spend(150 + entries.size // 2 + scores.size // 25 + len(order) // 4)
            if is_near and (found := self._finish(states, parents, letters, prints)):
                return found if shorter_than is None or len(found) < shorter_than else None
            survivors: list[_State] = []
            for place, fingerprint in enumerate(prints.tolist()):
                if fingerprint not in seen:
                    seen.add(fingerprint)
                    survivors.append(self._after(states[parents[place]], int(letters[place])))
                    if len(survivors) == (_WIDTH if is_near else _WIDTH_FAR_OUT):
                        break
            # An integer, as the score of a matrix with many digits is too large for a float.
            states, least = survivors, int(scores.min() * 1024) << 2 * shift
            best, idle = (least, 0) if least * 10 < best * 9 else (best, idle + 1)
        return None

    def _after(self, state: _State, letter: int) -> _State:
        spend(15 + len(self._right) ** 2 // 3)
        return _State(self._matrix(letter) * state.matrix, (*state.path, letter))

    def _matrix(self, letter: int) -> fmpz_mat:
        return fmpz_mat(self._pool[letter].tolist())

    def _scores(self, states: Sequence[_State], entries: Floats | None) -> tuple[Floats, int]:
        """For each state and each reflection, over 4^shift. Far out the trace does not matter."""
        images = np.array([entries_of(state.matrix * self._point) for state in states], object)
        shift = max(0, int(np.abs(images).max()).bit_length() - _BITS - 4)
        heights = ((images >> shift).astype(np.int64) @ self._heights).astype(float)
        terms = (
            heights[a] * heights[b] * weight
            for a, row in enumerate(self._ring.trace_form)
            for b, weight in enumerate(row)
            if weight
        )
        scores: Floats = reduce(np.add, terms) * (2 * self._ring.degree / self._depth)
        if entries is not None and not shift:
            scores += 2 * (len(self._right) - 2 * self._ring.degree - entries @ self._transposes)
        return scores.ravel(), shift

    def _finish(
        self,
        states: Sequence[_State],
        parents: NDArray[np.intp],
        letters: NDArray[np.intp],
        prints: Integers,
    ) -> list[fmpz_mat] | None:
        """The shortest word that the table completes."""
        places = np.searchsorted(self._known, prints) % len(self._known)
        hits = np.flatnonzero(self._known[places] == prints)
        for hit in hits[np.argsort(self._places[places[hits]], kind="stable")]:
            state = self._after(states[parents[hit]], int(letters[hit]))
            ending = [
                self._matrix(letter) for letter in self._ending(int(self._places[places[hit]]))
            ]
            if reduce(lambda a, b: a * b, ending, self._one) == state.matrix:
                return [invert(self._matrix(letter)) for letter in state.path] + ending
        return None

    def _ending(self, place: int) -> tuple[int, ...]:
        count = len(self._pool)
        if place <= count:
            return (place - 1,) if place else ()
        return divmod(place - 1 - count, min(count, _PAIRED))


def _least(scores: Floats, count: int) -> NDArray[np.intp]:
    """The places of the least scores, in order."""
    last = min(count, len(scores)) - 1
    places = np.flatnonzero(scores <= np.partition(scores, last)[last])
    return places[np.argsort(scores[places], kind="stable")][:count]

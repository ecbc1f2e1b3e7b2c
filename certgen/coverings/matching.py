"""Symmetries that send one simplex to another, by individualisation and refinement.

Corners are coloured by hashes of their distances to each other and to the nearby balls. The hashes
only prune: a matching is returned once its matrix has passed the exact test for a symmetry.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from certgen.coverings import arrays
from certgen.coverings.arrays import Array, product
from certgen.coverings.cells import Cell, Tiling
from certgen.coverings.subdivision import Piece
from certgen.runs.budget import spend

Permutation = tuple[int, ...]

_DEAD_ENDS = 24
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
_HALF_WORD = np.uint64(32)


@dataclass(frozen=True, eq=False)
class Matching:
    """A symmetry that sends corner k of one simplex to corner `order[k]` of another."""

    order: Permutation
    matrix: Array


class Shape:
    """A simplex as its surroundings see it. Equivalent simplices have equal `key`."""

    def __init__(self, tiling: Tiling, piece: Piece) -> None:
        self._tiling, self._piece = tiling, piece
        self._widening = 0
        self._colourings = {0: _View(tiling, piece, piece.cell).colouring()}
        self.key = (piece.cell.plane.power, self._colourings[0].key)

    def match(self, other: "Shape", corners: tuple[int, int] | None = None) -> Matching | None:
        """A symmetry from this simplex to the other, that sends `corners[0]` to `corners[1]`.

        Many dead ends mean that the nearby balls have more symmetry than the system, so the search
        starts again with more balls.
        """
        while True:
            mine, theirs = self._colouring(self._widening), other._colouring(self._widening)
            if corners is not None:
                if mine.colours[corners[0]] != theirs.colours[corners[1]]:
                    return None
                mine, theirs = mine.remembered_marking(corners[0]), theirs.marking(corners[1])
            orders = mine.orders(theirs)
            for order in islice(orders, _DEAD_ENDS << self._widening):
                if order is not None and (matching := self._test(other, order)):
                    return matching
            if next(orders, ()) == ():
                return None
            self._widening += 1

    def _colouring(self, widening: int) -> "_Colouring":
        if widening not in self._colourings:
            cell = self._tiling.widened(self._piece.cell, widening)
            self._colourings[widening] = _View(self._tiling, self._piece, cell).colouring()
        return self._colourings[widening]

    def _test(self, other: "Shape", order: Permutation) -> Matching | None:
        spend(100)
        source, target = self._piece.simplex, other._piece.simplex
        numerators = product(source.sides, target.positions[list(order)])
        matrix = arrays.exact_quotient(numerators, source.denominator)
        if matrix is None or not self._tiling.frame.is_symmetry(matrix):
            return None
        return Matching(order, matrix)


class _View:
    """Hashed distances from a simplex's corners to each other and to the balls of a cell."""

    def __init__(self, tiling: Tiling, piece: Piece, cell: Cell) -> None:
        corners, form = _words(piece.simplex.positions), _words(tiling.frame.form)
        self._to_corners = _mix(_distances(corners, corners, form))
        self._to_balls = _mix(_distances(corners, _words(cell.sites[:, :-1]), form))
        ranks = np.unique(cell.slack, return_inverse=True)[1]
        self._ball_colours = _mix(_mix(_words(ranks)) + _words(cell.families))
        self._corner_colours = _mix(corners[:, 0])
        spend(150 + self._to_balls.size // 20)

    def colouring(self) -> "_Colouring":
        return self.refine(self._corner_colours)

    def refine(self, colours: Array) -> "_Colouring":
        classes = len(set(colours.tolist()))
        while True:
            spend(20 + self._to_balls.size // 400)
            balls = _mix(self._ball_colours + colours @ self._to_balls)
            colours = _mix(colours + self._to_corners @ colours + self._to_balls @ balls)
            before, classes = classes, len(set(colours.tolist()))
            if classes <= before or classes == len(colours):
                return _Colouring(self, colours)


class _Colouring:
    """A stable colouring of a simplex's corners."""

    def __init__(self, view: _View, colours: Array) -> None:
        self._view, self._array = view, colours
        self.colours: list[int] = colours.tolist()
        self.key = tuple(sorted(self.colours))
        self._markings: dict[int, _Colouring] = {}

    def marking(self, corner: int) -> "_Colouring":
        """The colouring after one corner is given a colour of its own."""
        colours = self._array.copy()
        colours[corner] = ~colours[corner]
        return self._view.refine(colours)

    def remembered_marking(self, corner: int) -> "_Colouring":
        if corner not in self._markings:
            self._markings[corner] = self.marking(corner)
        return self._markings[corner]

    def orders(self, other: "_Colouring") -> Iterator[Permutation | None]:
        """The bijections of the corners that survive refinement, and None for each dead end."""
        if self.key != other.key:
            yield None
            return
        counts = Counter(self.colours)
        corner = max(range(len(self.colours)), key=lambda k: counts[self.colours[k]])
        if counts[self.colours[corner]] == 1:
            yield tuple(other.colours.index(colour) for colour in self.colours)
            return
        marked = self.remembered_marking(corner)
        for image, colour in enumerate(other.colours):
            if colour == self.colours[corner]:
                yield from marked.orders(other.marking(image))


def _words(array: Array) -> Array:
    """Integers modulo 2⁶⁴, where sums and products need no check for overflow."""
    return (array % 2**64 if array.dtype == object else array).astype(np.uint64)


def _mix(words: Array) -> Array:
    words = (words + _HALF_WORD) * _MULTIPLIER
    words = (words ^ (words >> _HALF_WORD)) * _MULTIPLIER
    return np.asarray(words ^ (words >> _HALF_WORD))


def _distances(first: Array, second: Array, form: Array) -> Array:
    """|a'b - ab'|² for each position (a, b) of the first array and (a', b') of the second."""
    left, right = first[:, 1:] @ form, second[:, 1:] @ form
    left_norms, right_norms = (left * first[:, 1:]).sum(axis=1), (right * second[:, 1:]).sum(axis=1)
    distances: Array = (
        np.outer(left_norms, second[:, 0] ** 2)
        + np.outer(first[:, 0] ** 2, right_norms)
        - 2 * np.outer(first[:, 0], second[:, 0]) * (left @ second[:, 1:].T)
    )
    return distances

"""Symmetries that send one simplex to another, by individualisation and refinement.

Corners are coloured by hashes of their distances to each other and to the nearby balls. The hashes
only prune: a matching is returned once its matrix has passed the exact test for a symmetry.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from certgen.coverings import arrays
from certgen.coverings.arrays import Array, product
from certgen.coverings.budget import Budget
from certgen.coverings.frame import Frame
from certgen.coverings.subdivision import Piece

Permutation = tuple[int, ...]

_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)
_HALF_WORD = np.uint64(32)


@dataclass(frozen=True, eq=False)
class Matching:
    """A symmetry that sends corner k of one simplex to corner `order[k]` of another."""

    order: Permutation
    matrix: Array


class Shape:
    """A simplex as its surroundings see it. Equivalent simplices have equal `key`."""

    def __init__(self, frame: Frame, piece: Piece, budget: Budget) -> None:
        self.frame, self.simplex, self._budget = frame, piece.simplex, budget
        cell = piece.cell
        corners, form = _words(piece.simplex.positions), _words(frame.form)
        self._links = _mix(_distances(corners, corners, form))
        self._views = _mix(_distances(corners, _words(cell.sites[:, :-1]), form))
        ranks = np.unique(cell.slack, return_inverse=True)[1]
        self._ball_colours = _mix(_mix(_words(ranks)) + _words(cell.families))
        self.colouring = self.refine(_mix(corners[:, 0]))
        self.key = (cell.plane.power, self.colouring.key)

    def refine(self, colours: Array) -> "Colouring":
        classes = len(set(colours.tolist()))
        while True:
            self._budget.spend(30 + self._views.size // 300)
            balls = _mix(self._ball_colours + colours @ self._views)
            colours = _mix(colours + self._links @ colours + self._views @ balls)
            before, classes = classes, len(set(colours.tolist()))
            if classes <= before or classes == len(colours):
                return Colouring(self, colours)


class Colouring:
    """A stable colouring of a simplex's corners."""

    def __init__(self, shape: Shape, colours: Array) -> None:
        self.shape = shape
        self._array = colours
        self.colours: list[int] = colours.tolist()
        self.key = hash(tuple(sorted(self.colours)))
        self._marked: dict[int, Colouring] = {}

    def marking(self, corner: int) -> "Colouring":
        """The colouring after one corner is given a colour of its own."""
        colours = self._array.copy()
        colours[corner] = ~colours[corner]
        return self.shape.refine(colours)

    def match(self, other: "Colouring") -> Matching | None:
        """A symmetry that sends this simplex to the other and keeps the colours."""
        if self.key != other.key:
            return None
        counts = Counter(self.colours)
        open_corners = [k for k, colour in enumerate(self.colours) if counts[colour] > 1]
        if not open_corners:
            return self._test(other)
        corner = max(open_corners, key=lambda k: counts[self.colours[k]])
        if corner not in self._marked:
            self._marked[corner] = self.marking(corner)
        for image, colour in enumerate(other.colours):
            if colour == self.colours[corner]:
                matching = self._marked[corner].match(other.marking(image))
                if matching is not None:
                    return matching
        return None

    def _test(self, other: "Colouring") -> Matching | None:
        source, target = self.shape.simplex, other.shape.simplex
        order = [other.colours.index(colour) for colour in self.colours]
        numerators = product(source.sides, target.positions[order])
        matrix = arrays.exact_quotient(numerators, source.denominator)
        if matrix is None or not self.shape.frame.is_symmetry(matrix):
            return None
        return Matching(tuple(order), matrix)


def _words(array: Array) -> Array:
    """Integers modulo 2⁶⁴, where sums and products need no check for overflow."""
    return (array % 2**64 if array.dtype == object else array).astype(np.uint64)


def _mix(words: Array) -> Array:
    words = (words + _HALF_WORD) * _MULTIPLIER
    words = (words ^ (words >> _HALF_WORD)) * _MULTIPLIER
    return words ^ (words >> _HALF_WORD)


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

"""The two outcomes of a search: a covering, or a point that no ball reaches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from certgen.algebra.rationals import Rational
from certgen.coverings import arrays
from certgen.coverings.arrays import Array, integers, product
from certgen.coverings.frame import Frame
from certgen.coverings.simplices import Plane
from certgen.coverings.system import Point
from certgen.runs.budget import Cap

Witness = dict[str, object]


@dataclass(frozen=True)
class Gap:
    """A point outside every closed ball."""

    point: Point


@dataclass(frozen=True, eq=False)
class Triangulation:
    """What a finished walk knows.

    There is a plane for each listed simplex. With the period, the linear maps `symmetries` generate
    a group that moves the simplices over every vertex of the power diagram.
    """

    frame: Frame
    planes: Sequence[Plane]
    symmetries: Sequence[Array]
    witness: Callable[[], Witness]

    def centres(self, power: Rational) -> list[Array]:
        """The distinct centres of the planes with this power."""
        planes = {tuple(plane.coefficients): plane for plane in self.planes if plane.power == power}
        return [plane.centre for plane in planes.values()]


class Covering:
    """A proof that the closed balls cover space."""

    def __init__(self, triangulation: Triangulation | None, tight: Sequence[Array]) -> None:
        """`tight` is in the frame's coordinates. In dimension 0 there is no triangulation."""
        self._triangulation = triangulation
        self._tight = tight

    def witness(self) -> Witness:
        """The witness of the covering rule, without its empty keys."""
        if self._triangulation is None:
            return {}
        return {key: value for key, value in self._triangulation.witness().items() if value}

    @cached_property
    def tight_points(self) -> tuple[Point, ...]:
        """Points in no open ball: at least one from each orbit of the symmetries."""
        if self._triangulation is None or not self._tight:
            return ((),) * len(self._tight)
        return tuple(sorted(self._triangulation.frame.to_ambient(np.array(self._tight))))

    def tight_classes(self, cap: Cap) -> tuple[Point, ...]:
        """All points in no open ball, one from each class modulo the period lattice."""
        if self._triangulation is None or not self._tight:
            return self.tight_points
        frame = self._triangulation.frame
        centres, scale = arrays.split(np.array(self._tight))
        classes = _orbits(centres, self._triangulation.symmetries, scale * frame.period, cap)
        return tuple(sorted(frame.to_ambient(arrays.quotient(classes, scale))))


def _orbits(points: Array, maps: Sequence[Array], modulus: int, cap: Cap) -> Array:
    """The closure of the points under the maps, modulo `modulus`."""
    found: set[tuple[int, ...]] = set()

    def add(rows: Array) -> list[tuple[int, ...]]:
        new = set(map(tuple, arrays.remainders(rows, modulus).tolist())) - found
        found.update(new)
        cap.require(len(found))
        return list(new)

    closed = integers(add(points))
    # Most maps add nothing, so each is tried once and only the useful ones are iterated.
    useful: list[Array] = []
    size = 0
    while size != len(found):
        size = len(found)
        for matrix in maps:
            frontier = add(product(closed, matrix))
            if not frontier:
                continue
            useful.append(matrix)
            while frontier:
                rows = integers(frontier)
                frontier = [row for other in useful for row in add(product(rows, other))]
            closed = integers(list(found))
    return closed

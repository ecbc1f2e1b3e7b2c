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

    def __init__(
        self,
        triangulation: Triangulation | None,
        tight: Sequence[Array],
        matrix: Array | None = None,
    ) -> None:
        """`tight` is in the frame's coordinates. In dimension 0 there is no triangulation.
        A `matrix` takes the points on from the frame's system to another."""
        self.triangulation, self.tight, self.matrix = triangulation, tight, matrix

    def witness(self) -> Witness:
        """The witness of the covering rule, without its empty keys."""
        if self.triangulation is None:
            return {}
        return {key: value for key, value in self.triangulation.witness().items() if value}

    def _basis(self, frame: Frame) -> Array:
        rows = arrays.rationals(frame.to_ambient(np.eye(frame.dimension, dtype=int)))
        return rows if self.matrix is None else arrays.rational_product(rows, self.matrix)

    @cached_property
    def _points(self) -> list[Point]:
        if self.triangulation is None or not self.tight:
            return [()] * len(self.tight)
        basis = self._basis(self.triangulation.frame)
        return list(map(tuple, arrays.rational_product(np.array(self.tight), basis)))

    @property
    def tight_points(self) -> tuple[Point, ...]:
        """Points in no open ball: at least one from each orbit of the symmetries."""
        return tuple(sorted(self._points))

    def tight_classes(self, cap: Cap) -> tuple[Point, ...]:
        """All points in no open ball, one from each class modulo the period lattice."""
        return tuple(sorted(map(tuple, arrays.quotient(*self.tight_numerators(cap)))))

    def tight_numerators(
        self, cap: Cap, is_wanted: Callable[[Point], bool] = lambda point: True
    ) -> tuple[Array, int]:
        """The same over a common denominator, for the orbits of the wanted `tight_points`."""
        wanted = [x for x, point in zip(self.tight, self._points, strict=True) if is_wanted(point)]
        if self.triangulation is None or not wanted:
            return np.zeros((len(wanted), 0), dtype=np.int64), 1
        frame = self.triangulation.frame
        centres, scale = arrays.split(np.array(wanted))
        classes = _orbits(centres, self.triangulation.symmetries, scale * frame.period, cap)
        basis, below = arrays.split(self._basis(frame))
        return product(classes, basis), scale * below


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

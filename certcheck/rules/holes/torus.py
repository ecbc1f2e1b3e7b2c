"""Points modulo a period, as short lists of integers: there may be tens of thousands."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import MAX_POINTS, require, spend
from certcheck.algebra.linear import Integers, Point, Span, cleared, combination, dot, dots, inverse
from certcheck.kernel.balls import Grid
from certcheck.kernel.simplices import Cover, Symmetry

Action = tuple[Integers, ...]
"""The images of the period's basis, in that basis."""


class Torus:
    """A class is `modulus` times a point's coordinates in the period's basis, modulo `modulus`.
    That makes them integers for the given points, and so for their images."""

    def __init__(self, period: Sequence[Point], points: Iterable[Point]) -> None:
        self._period, self._span = period, Span(period)
        above, self._below = cleared(period)
        self._dual, self._under = inverse(list(zip(*above, strict=True)), "a basis is dependent")
        self.modulus = cleared(map(self.coordinates, points))[1]

    def coordinates(self, point: Point) -> Point:
        (above,), below = cleared([point])
        return tuple(
            Fraction(x * self._below, below * self._under) for x in dots(self._dual, above)
        )

    def class_of(self, point: Point) -> Integers:
        return tuple(int(x * self.modulus) % self.modulus for x in self.coordinates(point))

    def point(self, member: Integers) -> Point:
        spend(3 * len(member) ** 2)
        coefficients = [Fraction(x, self.modulus) for x in member]
        return self._span.reduce(combination(coefficients, self._period))

    def orbits(self, points: Iterable[Point], actions: Iterable[Action]) -> set[Integers]:
        """A row of an action is packed into one integer, with room for each sum of products."""
        size, modulus = len(self._period), self.modulus
        width = (size * modulus**2).bit_length() + 1
        places, mask = range(0, size * width, width), 2**width - 1
        weights = [2**place for place in places]
        bits = size * width // 4

        def pack(action: Action) -> Integers:
            spend(size * (1 + size // 5), bits)
            return tuple(dot([x % modulus for x in row], weights) for row in action)

        packed = set(map(pack, actions))

        def images(member: Integers) -> Iterator[Integers]:
            spend(len(packed) * (1 + size // 5), bits)
            for total in dots(packed, member):
                yield tuple([(total >> place & mask) % modulus for place in places])

        found = set(islice(closure(map(self.class_of, points), images), MAX_POINTS + 1))
        require(len(found) <= MAX_POINTS, f"the limit on holes modulo the period is {MAX_POINTS}")
        return found


def actions(cover: Cover) -> Iterator[Action]:
    """A symmetry preserves the period's grid, so modulo the period it is linear."""
    return (_action(cover.period, symmetry) for symmetry in cover.symmetries)


def _action(grid: Grid, symmetry: Symmetry) -> Action:
    sources, images = symmetry
    dual, below = inverse(list(zip(*sources, strict=True)), "the positions are dependent")
    above, more = cleared(images)
    columns = list(zip(*(dots(grid.dual, row) for row in above), strict=True))[1:]
    rows = (dots(columns, dots(dual, row)) for row in grid.rows[1:])
    return tuple(tuple(x // (below * more * grid.denominator) for x in row) for row in rows)


def all_images(cover: Cover, points: Sequence[Point]) -> list[Point]:
    """Under the cover's symmetries, one from each class modulo the period."""
    torus = Torus(cover.system.period, points)
    return sorted(map(torus.point, torus.orbits(points, actions(cover) if points else ())))

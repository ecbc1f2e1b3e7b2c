"""Discs that cover a plane, and the points that lie in no open one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from certgen.errors import OutOfReach
from certgen.report.pictures.shapes import Circle, Shape, tint

Point = tuple[Fraction, Fraction]

SIDE = 320
MOST_DISCS = 700
_MOST_CROSSINGS = 20_000
_TOLERANCE = 1e-7


@dataclass(frozen=True, order=True)
class Disc:
    family: int
    centre: Point
    radius_squared: Fraction


@dataclass(frozen=True)
class Window:
    """The square of half-side `reach` about 0, in a plane with the form x² + stretch·y²."""

    reach: float
    stretch: int = 1

    def position(self, point: Point) -> complex:
        return complex(point[0], point[1] * math.sqrt(self.stretch))

    def meets(self, centre: complex, radius: float = 0.0) -> bool:
        gaps = (max(abs(x) - self.reach, 0) for x in (centre.real, centre.imag))
        return math.hypot(*gaps) <= radius

    def pixel(self, point: Point) -> complex:
        return (self.position(point).conjugate() / self.reach + 1 + 1j) * SIDE / 2

    def power(self, point: Point, disc: Disc) -> Fraction:
        """Negative inside the disc, and zero on its edge."""
        x, y = point[0] - disc.centre[0], point[1] - disc.centre[1]
        return x * x + self.stretch * y * y - disc.radius_squared


def draw_discs(window: Window, discs: Sequence[Disc]) -> tuple[list[Shape], list[Point]]:
    """The shapes of a covering, and its tight points. `discs` has all that meet the window."""
    seen = [d for d in discs if window.meets(window.position(d.centre), _radius(d))]
    if len(seen) > MOST_DISCS:
        raise OutOfReach("too many balls meet the picture")
    scale = SIDE / (2 * window.reach)
    tight = _tight_points(window, seen)
    shapes: list[Shape] = [
        Circle(f"ball {tint(d.family)}", window.pixel(d.centre), scale * _radius(d)) for d in seen
    ]
    shapes += [Circle(f"centre {tint(d.family)}", window.pixel(d.centre), 2) for d in seen]
    shapes += [Circle("tight", window.pixel(point), 3.6) for point in tight]
    return shapes, tight


def _radius(disc: Disc) -> float:
    return math.sqrt(disc.radius_squared)


def _tight_points(window: Window, discs: Sequence[Disc]) -> list[Point]:
    """As the closed discs cover, a tight point is on three circles whose centres are not in line.
    Floats find such points, and exact arithmetic decides."""
    circles = [(window.position(disc.centre), _radius(disc)) for disc in discs]
    crossings = {(round(z.real, 9), round(z.imag, 9)) for z in _crossings(circles)}
    if len(crossings) > _MOST_CROSSINGS:
        raise OutOfReach("too many balls overlap in the picture")
    found = set()
    for z in (complex(*crossing) for crossing in crossings):
        if not window.meets(z) or any(abs(z - c) < r - _TOLERANCE for c, r in circles):
            continue
        pairs = zip(discs, circles, strict=True)
        near = [disc for disc, (c, r) in pairs if abs(z - c) < r + _TOLERANCE]
        centres = (_radical_centre(window, triple) for triple in combinations(near, 3))
        point = next(filter(None, centres), None)
        if point and min(window.power(point, disc) for disc in near) == 0:
            found.add(point)
    return sorted(found)


def _crossings(circles: Sequence[tuple[complex, float]]) -> Iterator[complex]:
    for (a, r), (b, s) in combinations(circles, 2):
        gap = abs(b - a)
        if abs(r - s) < gap < r + s:
            along = (gap * gap + r * r - s * s) / (2 * gap)
            across = math.sqrt(max(r * r - along * along, 0))
            yield from (a + (b - a) / gap * complex(along, side) for side in (across, -across))


def _radical_centre(window: Window, discs: Sequence[Disc]) -> Point | None:
    """The point that has the same power in three discs."""
    origin, (first, *others) = (Fraction(0), Fraction(0)), discs
    (a, b, e), (c, d, f) = (
        (
            2 * (disc.centre[0] - first.centre[0]),
            2 * (disc.centre[1] - first.centre[1]) * window.stretch,
            window.power(origin, disc) - window.power(origin, first),
        )
        for disc in others
    )
    determinant = a * d - b * c
    return ((e * d - b * f) / determinant, (a * f - e * c) / determinant) if determinant else None

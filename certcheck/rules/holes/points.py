"""The points that a cover's open balls miss, and the balls that touch them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import spend
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.linear import Integers, Point, Span, cleared, dots, inverse
from certcheck.kernel.balls import BallSystem
from certcheck.kernel.simplices import Cover, Symmetry


@dataclass(frozen=True)
class Contact:
    """A ball whose closure holds a given point."""

    family: int
    centre: Point
    inside: bool


@dataclass(frozen=True)
class TightPoint:
    """A point in no open ball, and all the balls that touch it."""

    point: Point
    contacts: tuple[Contact, ...]


def tight_points(cover: Cover) -> Iterator[TightPoint]:
    """One or more from each orbit of the cover's symmetries."""
    for point in cover.candidates:
        touching = balls_holding(cover.system, point)
        if not any(contact.inside for contact in touching):
            yield TightPoint(point, tuple(touching))


@lru_cache(maxsize=1)
def _enumerators(system: BallSystem) -> list[Enumerator]:
    bases = [[row[1:] for row in grid.rows[1:]] for grid in system.grids]
    return [Enumerator([dots(b, dots(system.form, row)) for row in b]) for b in bases]


def balls_holding(system: BallSystem, point: Point) -> list[Contact]:
    """Every ball whose closure holds `point`."""
    (above,), below = cleared([(1, *(x * system.scale for x in point))])
    found = []
    for index, (family, grid) in enumerate(zip(system.families, system.grids, strict=True)):
        target = [Fraction(x, below * grid.denominator) for x in dots(grid.dual, above)[1:]]
        bound = family.radius_squared * system.unit
        near = _enumerators(system)[index].within(bound, target)
        spend((len(near) + 1) * (20 + 10 * system.dimension))
        for n, distance in near:
            centre = dots(grid.columns[1:], (1, *n))
            if system.has_residue(family, system.inner(centre, centre), family.residue):
                unscaled = tuple(Fraction(x, system.scale) for x in centre)
                found.append(Contact(index, unscaled, distance < bound))
    return found


def all_images(cover: Cover, tight: Iterable[TightPoint]) -> list[Point]:
    """Under the cover's symmetries, one from each class modulo the period."""
    scale = cover.system.scale
    starts = [[x * scale for x in each.point] for each in tight]
    if not starts:
        return []
    period = Span([x * scale for x in row] for row in cover.system.period)
    maps = {_matrix(symmetry) for symmetry in cover.symmetries}

    def images(point: Point) -> Iterator[Point]:
        (above,), below = cleared([(1, *point)])
        for rows, denominator in maps:
            spend(len(rows) ** 2 + 20)
            yield period.reduce([Fraction(x, below * denominator) for x in dots(rows, above)])

    found = closure(map(period.reduce, starts), images)
    return sorted(tuple(x / scale for x in point) for point in found)


def _matrix(symmetry: Symmetry) -> tuple[tuple[Integers, ...], int]:
    """Rows that give the image of x from (1, x), over a denominator."""
    sources, images = symmetry
    rows, below = inverse(sources, "the positions are dependent")
    above, more = cleared(images)
    columns = list(zip(*above, strict=True))[1:]
    matrix, denominator = cleared(
        [Fraction(x, below * more) for x in dots(rows, c)] for c in columns
    )
    return tuple(matrix), denominator

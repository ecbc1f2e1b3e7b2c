"""Periodic systems of balls in Euclidean space, and the sites of the covering rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.linear import (
    Integers,
    Point,
    Rationals,
    cleared,
    combination,
    common_denominator,
    dot,
    dots,
    inverse,
)


@dataclass(frozen=True)
class Family:
    """Balls of one radius about the points p = offset + Σ n_k·basis_k, n_k in Z, for which
    norm_scale·|p|² ≡ residue (mod modulus). A modulus of 1 sets no condition."""

    basis: Sequence[Point]
    offset: Point
    radius_squared: Fraction
    norm_scale: Fraction = Fraction(1)
    modulus: int = 1
    residue: int = 0


@dataclass(frozen=True)
class Site:
    """The function a|x|² − 2b·x + e, in a system's integer coordinates; `position` is (a, b)."""

    position: Integers
    e: int


class Grid:
    """The group that (1, origin) and the (0, basis vector) generate: a coset made linear."""

    def __init__(self, origin: Integers, basis: Sequence[Integers]) -> None:
        self.rows = [(1, *origin), *((0, *row) for row in basis)]
        self.columns = list(zip(*self.rows, strict=True))
        self.dual, self.denominator = inverse(self.columns, "a lattice's basis is dependent")

    def contains(self, position: Rationals) -> bool:
        (above,), below = cleared([position])
        spend(len(above) ** 2 // 10, self.denominator.bit_length() // 4)
        return not any(x % (below * self.denominator) for x in dots(self.dual, above))


class BallSystem:
    """Families of balls in R^d, each preserved by the period lattice.

    A symmetry is an isometry that preserves every grid: the period's, and each family's.
    Inside, coordinates are multiplied by `scale` and squared lengths by `unit`, to be integers.
    """

    def __init__(
        self, gram: Sequence[Point], period: Sequence[Point], families: Sequence[Family]
    ) -> None:
        self.dimension = d = len(gram)
        self.period, self.families = period, families
        require(len(period) == d, f"the period lattice needs {d} basis vectors")
        vectors = [*period, *(v for family in families for v in (family.offset, *family.basis))]
        self.scale = cleared(vectors)[1]
        radii = (family.radius_squared for family in families)
        below = common_denominator([*(x for row in gram for x in row), *radii])
        self.form = [tuple(int(x * below) for x in row) for row in gram]
        self.unit = below * self.scale**2
        self.grids = [Grid(self._scaled(f.offset), self._all_scaled(f.basis)) for f in families]
        period_grid = Grid((0,) * d, self._all_scaled(period))
        self.all_grids = list({tuple(f.rows): f for f in (period_grid, *self.grids)}.values())
        for index in range(len(families)):
            with about(f"family {index}"):
                self._require_periodic(families[index], self.grids[index])

    def _scaled(self, point: Point) -> Integers:
        return tuple(int(x * self.scale) for x in point)

    def _all_scaled(self, points: Sequence[Point]) -> list[Integers]:
        return [self._scaled(point) for point in points]

    def inner(self, left: Sequence[int], right: Sequence[int]) -> int:
        value = dot(left, dots(self.form, right))
        spend(self.dimension**2 // 10 + 1, value.bit_length() // 4)
        return value

    def has_residue(self, family: Family, value: int, residue: int) -> bool:
        if family.modulus == 1:
            return True
        return (family.norm_scale * value / self.unit - residue) % family.modulus == 0

    def _require_periodic(self, family: Family, grid: Grid) -> None:
        require(family.modulus >= 1, "the modulus is not positive")
        for x in self._all_scaled(self.period):
            require(grid.contains((0, *x)), "a period is not in the lattice of its centres")
            lowered = (0, *dots(self.form, x))
            changes = [self.inner(x, x)] + [2 * dot(lowered, row) for row in grid.rows]
            require(
                all(self.has_residue(family, change, 0) for change in changes),
                "a period does not preserve its congruence",
            )

    def ball(self, row: Integers) -> Site:
        """The ball [family, n_1, …, n_d]."""
        require(len(row) == self.dimension + 1, f"it needs a family and {self.dimension} integers")
        require(0 <= row[0] < len(self.families), f"there is no family {row[0]}")
        family = self.families[row[0]]
        position = dots(self.grids[row[0]].columns, (1, *row[1:]))
        norm = self.inner(position[1:], position[1:])
        require(
            self.has_residue(family, norm, family.residue),
            "its centre fails the congruence of its family",
        )
        return Site(position, norm - int(family.radius_squared * self.unit))

    def wall(self, normal: Point, level: Fraction, base_point: Point) -> Site:
        """A positive multiple of level − normal·x. The mirror must be a symmetry."""
        lengths = {len(normal), len(base_point)}
        require(lengths == {self.dimension}, f"a vector does not have {self.dimension} entries")
        require(any(normal), "its normal is zero")
        ((e, *b),), _ = cleared([(2 * level * self.unit, *(x * self.scale for x in normal))])
        site = Site((0, *b), e)
        base = [Fraction(1), *(x * self.scale for x in base_point)]
        require(self._value(site, base) > 0, "the base point is not strictly inside it")
        for grid in self.all_grids:
            require(
                all(grid.contains(self.mirror_image(site, row)) for row in grid.rows),
                "its reflection is not a symmetry of the balls",
            )
        return site

    def _value(self, wall: Site, position: Rationals) -> Fraction:
        (above,), below = cleared([position])
        return Fraction(wall.e * above[0] - 2 * self.inner(wall.position[1:], above[1:]), below)

    def mirror_image(self, wall: Site, position: Integers) -> Point:
        factor = self._value(wall, position) / self.inner(wall.position[1:], wall.position[1:])
        return combination([1, factor], [position, wall.position])

"""The rule `height-reduction`: when a reflection lowers the height of a null vector."""

from dataclasses import dataclass
from fractions import Fraction

from .balls import BallSystem, Family
from .conditions import require
from .cusp import imaginary_elements
from .facts import Claim, Fact, Json, Namer
from .linear import Point, Span, cleared, combination, dots, inverse
from .numbers import ONE, UNIT_I, UNIT_J, UNIT_K, Number, Ring, rational, sum_of_products
from .simplices import Tiling, check_tiling


def shifts(ring: Ring, height: Number) -> Span:
    """Im(hR): the changes in B as a root of height h changes over one point."""
    return imaginary_elements(ring, [height * x for x in ring.basis])


@dataclass(frozen=True)
class Row(Fact):
    """Let r have this norm N and height h, and let v be null of height 1, lying at distance D from
    it. Write <r|v> = h⁻¹(N/2 − |h|²D²/2 + B). If D⁴ ≤ `radius_fourth`, a reflection by one of
    `units` in some r + (0; 0, ν) of the same norm lowers the height of v, except exactly when
    equality holds and B is in `tight` modulo Im(hR)."""

    ring: Ring
    norm: int
    height: Number
    radius_fourth: Fraction
    units: tuple[Number, ...]
    tight: tuple[Number, ...]

    def claims(self, name: Namer) -> list[Claim]:
        ring, height, tight = (
            self.ring,
            self.ring.spell(self.height),
            self.ring.spell_all(self.tight),
        )
        every = len(self.units) == len(ring.units) - 1
        by = "any unit" if every else " or ".join(ring.spell_all(self.units))
        unless = f", unless D⁴ = {self.radius_fourth} and B is {' or '.join(tight)} modulo Im(hR)"
        text = (
            f"{ring.title} roots of norm {self.norm} and height {height}, reflecting by {by}, "
            f"lower a null vector that lies at distance D with D⁴ ≤ {self.radius_fourth}"
        )
        keys: dict[str, Json] = {
            "ring": ring.name,
            "norm": self.norm,
            "height": height,
            "radius_fourth": str(self.radius_fourth),
            "units": "all" if every else ring.spell_all(self.units),
            "tight": tight,
        }
        return [Claim("height-reduction", text + (unless if tight else ""), keys)]


def height_reduction(
    ring: Ring,
    norm: int,
    height: Number,
    radius_fourth: Fraction,
    units: tuple[Number, ...],
    basis: tuple[Number, ...],
    tiling: Tiling,
) -> Row:
    """Cover Im K. With t = |h|²D²/2 and η = hξh⁻¹, the ξ-reflection lowers the height when
    t² + |B − N·Im (1−η)⁻¹|² < N²/|1−η|². Coordinates refer to `basis`, a basis of Im(hR)."""
    require(norm > 0, "the norm is not positive")
    require(ring.contains(height) and bool(height), "the height is not a nonzero integer")
    require(radius_fourth > 0, "the radius is not positive")
    require(len(set(units)) == len(units), "a unit is listed twice")
    lattice, size = shifts(ring, height), len(basis)
    require(
        size == lattice.rank and Span(map(ring.coordinates, basis)) == lattice,
        "`basis` is not a basis of the imaginary elements of hR",
    )
    gram = [tuple((x.conjugate() * y).real() for y in basis) for x in basis]
    steps = [tuple(Fraction(i == j) for j in range(size)) for i in range(size)]
    t_squared = height.norm() ** 2 * radius_fourth / 4
    families = []
    for unit in units:
        ring.require_multiplier(unit)
        pole = rational(norm) * (ONE - height * unit * height.inverse()).inverse()
        centre = _solve(gram, [(x.conjugate() * pole).real() for x in basis])
        families.append(Family(steps, centre, pole.norm() - t_squared))
    cover = check_tiling(BallSystem(gram, steps, families), tiling)
    points = cover.expand([tight.point for tight in cover.tight_points])
    return Row(ring, norm, height, radius_fourth, units, _least_values(basis, points))


def _least_values(basis: tuple[Number, ...], points: list[Point]) -> tuple[Number, ...]:
    """Modulo `basis`, with the least non-negative coefficient of k, then of j, then of i."""
    axes = (UNIT_K, UNIT_J, UNIT_I)
    rows = [[(axis.conjugate() * x).real() for axis in axes] for x in basis]
    reduced = sorted(Span(rows).reduce(combination(point, rows)) for point in points)
    return tuple(sum_of_products(axes, map(rational, value)) for value in reduced)


def _solve(gram: list[tuple[Fraction, ...]], products: list[Fraction]) -> tuple[Fraction, ...]:
    """The coordinates of the vector that has these products with the basis."""
    (*rows, values), _ = cleared([*gram, products])
    inverted, below = inverse(rows, "the basis is dependent")
    return tuple(Fraction(x, below) for x in dots(inverted, values))

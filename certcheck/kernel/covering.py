"""The rules `covering` and `covering-radius`, for balls in the space of a definite lattice."""

from dataclasses import dataclass
from fractions import Fraction

from certcheck.algebra.conditions import require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Point
from certcheck.algebra.matrices import Vector, times
from certcheck.algebra.numbers import ONE, Number
from certcheck.kernel.balls import BallSystem, Family
from certcheck.kernel.facts import Fact
from certcheck.kernel.simplices import Cover, Tiling, check_tiling


@dataclass(frozen=True)
class Balls:
    """The balls about the points λ·height⁻¹, for λ in the lattice with λ² ≡ residue."""

    radius_squared: Fraction
    height: Number = ONE
    residue: int = 0
    modulus: int = 1


@dataclass(frozen=True)
class Covering(Fact):
    """The closed balls of `families` cover the lattice's real space."""

    lattice: Lattice
    families: tuple[Balls, ...]
    cover: Cover


def covering(
    lattice: Lattice,
    families: tuple[Balls, ...],
    tiling: Tiling,
    period: tuple[Vector, ...] | None = None,
) -> Covering:
    """The period lattice is given by a basis over Z; by default it is the lattice itself."""
    require(lattice.is_definite, "the lattice is not positive definite")
    periods = [lattice.coordinates(v) for v in (lattice.real_basis if period is None else period)]
    return Covering(
        lattice, families, check_tiling(ball_system(lattice, families, periods), tiling)
    )


def ball_system(lattice: Lattice, families: tuple[Balls, ...], period: list[Point]) -> BallSystem:
    origin = (Fraction(0),) * lattice.dimension
    spend(5 * len(families) * lattice.dimension**2)
    real_families = []
    for balls in families:
        height = balls.height
        require(lattice.ring.contains(height) and bool(height), "a height is not a nonzero integer")
        basis = [lattice.coordinates(times(v, height.inverse())) for v in lattice.real_basis]
        real_families.append(
            Family(basis, origin, balls.radius_squared, height.norm(), balls.modulus, balls.residue)
        )
    return BallSystem(lattice.real_gram, period, real_families)

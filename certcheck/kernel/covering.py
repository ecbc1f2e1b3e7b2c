"""The rules `covering` and `covering-radius`, for balls in the space of a definite lattice."""

from dataclasses import dataclass
from fractions import Fraction

from .balls import BallSystem, Family
from .conditions import require, spend
from .facts import Claim, Fact, Json, Namer, lattice_keys
from .lattices import Lattice
from .matrices import Vector, times
from .numbers import ONE, Number, Ring
from .simplices import Cover, Tiling, check_tiling


@dataclass(frozen=True)
class Balls:
    """The balls about the points λ·height⁻¹, for λ in the lattice with λ² ≡ residue."""

    radius_squared: Fraction
    height: Number = ONE
    residue: int = 0
    modulus: int = 1

    def centres(self, ring: Ring) -> str:
        height, modulus = ring.spell(self.height), self.modulus
        points = "lattice points λ" if self.height == ONE else f"points λ({height})⁻¹"
        return points + (
            f" with λ² ≡ {self.residue % modulus} mod {modulus}" if modulus > 1 else ""
        )

    def text(self, ring: Ring) -> str:
        return f"of squared radius {self.radius_squared} about the {self.centres(ring)}"


@dataclass(frozen=True)
class Covering(Fact):
    """The closed balls of `families` cover the lattice's real space."""

    lattice: Lattice
    families: tuple[Balls, ...]
    cover: Cover

    def claims(self, name: Namer) -> list[Claim]:
        spell, is_tight = self.lattice.ring.spell, bool(self.cover.tight_points)
        phrases = [balls.text(self.lattice.ring) for balls in self.families]
        families: list[Json] = []
        for balls in self.families:
            height, radius = spell(balls.height), str(balls.radius_squared)
            residue, modulus = balls.residue % balls.modulus, balls.modulus
            families.append(
                {"radius_squared": radius, "height": height, "residue": residue, "modulus": modulus}
            )
        text = (
            f"the space of {name(self.lattice)} is covered by the "
            f"{'closed' if is_tight else 'open'} balls {' and '.join(phrases)}"
        )
        keys = lattice_keys(self.lattice, families=families, has_tight_points=is_tight)
        return [Claim("covering", text, keys)]


def covering(
    lattice: Lattice,
    families: tuple[Balls, ...],
    tiling: Tiling,
    period: tuple[Vector, ...] | None = None,
) -> Covering:
    """The period lattice is given by a basis over Z; by default it is the lattice itself."""
    require(lattice.is_definite, "the lattice is not positive definite")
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
    periods = [lattice.coordinates(v) for v in (lattice.real_basis if period is None else period)]
    system = BallSystem(lattice.real_gram, periods, real_families)
    return Covering(lattice, families, check_tiling(system, tiling))


@dataclass(frozen=True)
class CoveringRadius(Fact):
    """The greatest squared distance from a point to the lattice is `squared`."""

    lattice: Lattice
    squared: Fraction

    def claims(self, name: Namer) -> list[Claim]:
        text = f"{name(self.lattice)} has squared covering radius {self.squared}"
        return [
            Claim("covering-radius", text, lattice_keys(self.lattice, squared=str(self.squared)))
        ]


def covering_radius(covering: Covering, deep_hole: Vector) -> CoveringRadius:
    """Closed balls about the lattice points cover space, and the open ones miss `deep_hole`."""
    require(
        [(balls.height, balls.modulus) for balls in covering.families] == [(ONE, 1)],
        "the covering is not by one family of balls about all the lattice points",
    )
    contacts = covering.cover.system.contacts(covering.lattice.coordinates(deep_hole))
    require(not any(contact.inside for contact in contacts), "the deep hole is inside a ball")
    return CoveringRadius(covering.lattice, covering.families[0].radius_squared)

"""The rule `coordinates`: a Gram matrix is that of a lattice defined by congruences."""

from dataclasses import dataclass

from ..kernel.conditions import require
from ..kernel.facts import Claim, Fact, Json, Namer, bracketed, lattice_keys
from ..kernel.lattices import Lattice
from ..kernel.linear import solutions
from ..kernel.matrices import Vector, identity, times, transpose
from ..kernel.numbers import ONE, Number, rational, sum_of_products


@dataclass(frozen=True)
class Congruence:
    """Σ coefficient_k·x_k lies in modulus·R."""

    coefficients: Vector
    modulus: Number


@dataclass(frozen=True)
class Coordinates(Fact):
    """The lattice is isometric to divisor⁻¹ times the solutions in R^n of the congruences."""

    lattice: Lattice
    divisor: Number
    congruences: tuple[Congruence, ...]

    def claims(self, name: Namer) -> list[Claim]:
        lattice, ring = self.lattice, self.lattice.ring
        spelled = [
            (ring.spell_all(each.coefficients), ring.spell(each.modulus))
            for each in self.congruences
        ]
        equations = [f"{bracketed(row)}·x ≡ 0 mod {modulus}" for row, modulus in spelled]
        conditions = ", ".join([f"x in {ring.title[0]}^{lattice.rank}", *equations])
        divisor = ring.spell(self.divisor)
        member = "x" if self.divisor == ONE else f"({divisor})⁻¹x"
        text = f"{name(lattice)} is isometric to {{{member} : {conditions}}}"
        congruences: list[Json] = [{"coefficients": row, "modulus": m} for row, m in spelled]
        keys = lattice_keys(lattice, divisor=divisor, congruences=congruences)
        return [Claim("coordinates", text, keys)]


def coordinates(
    lattice: Lattice,
    basis: tuple[Vector, ...],
    congruences: tuple[Congruence, ...] = (),
    divisor: Number = ONE,
) -> Coordinates:
    """`basis` lists the solutions x that correspond to the lattice's basis."""
    ring, space = lattice.ring, Lattice(lattice.ring, identity(lattice.rank))
    require(
        all(x and ring.contains(x) for x in (divisor, *(each.modulus for each in congruences))),
        "the divisor or a modulus is not a nonzero integer",
    )
    require(
        all(space.contains(each.coefficients) for each in congruences),
        f"a congruence does not have {lattice.rank} integer coefficients",
    )
    require(space.is_integral(basis), f"the basis is not an integral matrix of size {lattice.rank}")
    scaled = tuple(times(row, rational(divisor.norm())) for row in lattice.gram)
    require(space.gram_of(transpose(basis)) == scaled, "the basis has another Gram matrix")

    def quotients(x: Vector) -> Vector:
        return tuple(c.modulus.inverse() * sum_of_products(c.coefficients, x) for c in congruences)

    values = [[c for q in quotients(x) for c in ring.coordinates(q)] for x in space.real_basis]
    generators = [space.coordinates(x) for x in space.real_basis]
    solved = solutions(generators, values, [1] * (len(congruences) * len(ring.basis)))
    require(space.real_span(basis) == solved, "the basis does not span exactly the solutions")
    return Coordinates(lattice, divisor, congruences)

"""The rule `coordinates`: a Gram matrix is that of a lattice defined by congruences."""

from dataclasses import dataclass

from certcheck.algebra.conditions import require
from certcheck.algebra.invariants import real_span
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import solutions
from certcheck.algebra.matrices import Vector, identity, times, transpose
from certcheck.algebra.numbers import ONE, Number, rational, sum_of_products
from certcheck.kernel.facts import Fact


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
    require(real_span(space, basis) == solved, "the basis does not span exactly the solutions")
    return Coordinates(lattice, divisor, congruences)

"""The finite group of a ring's units."""

from collections.abc import Sequence

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Ring, Scalar
from certgen.lattices.hermitian import Lattice


def generated(ring: Ring, units: Sequence[Scalar]) -> set[Scalar]:
    """The group that these units generate."""
    return set(closure([ring.one], lambda x: (x * unit for unit in units)))


def order(unit: Scalar) -> int:
    return len(generated(unit.ring, [unit]))


def unit_generators(ring: Ring) -> list[Scalar]:
    """Generators of the units, from the ring's basis and −1, of which none can be spared."""
    kept = [unit for unit in (*ring.basis, -ring.one) if unit.norm == 1]
    for unit in kept[::-1]:
        if unit in generated(ring, others := [other for other in kept if other != unit]):
            kept = others
    return kept


def central_units(ring: Ring) -> list[Scalar]:
    """Those whose scalar matrices are automorphisms of every lattice. The first is 1."""
    return [unit for unit in ring.units if ring.is_commutative or not unit.imaginary]


def scalar_matrices(lattice: Lattice) -> list[fmpz_mat]:
    """Those of the central units."""
    basis = list(map(lattice.basis_vector, range(lattice.rank)))
    return [
        lattice.map_from_images(lattice.times(vector, unit) for vector in basis)
        for unit in central_units(lattice.ring)
    ]

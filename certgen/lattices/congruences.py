"""Lattices that are defined by congruences on the entries of a vector."""

from collections.abc import Sequence
from dataclasses import dataclass

from certgen.algebra.gcd import Row, gather
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import vanishing
from certgen.lattices.hermitian import Lattice, Vector


@dataclass(frozen=True)
class Congruence:
    """Σ coefficient_k·x_k lies in modulus·R."""

    coefficients: tuple[int, ...]
    modulus: Scalar

    def quotient(self, entries: Sequence[Scalar]) -> Scalar:
        terms = (a * x for a, x in zip(self.coefficients, entries, strict=True))
        return self.modulus.inverse() * sum(terms, self.modulus.ring.zero)


def solve(space: Lattice, congruences: Sequence[Congruence]) -> list[Vector]:
    """A basis over the ring of the vectors that satisfy all the congruences."""
    vectors = [
        space.times(space.basis_vector(k), x) for k in range(space.rank) for x in space.ring.basis
    ]
    for congruence in congruences:
        values = [congruence.quotient(space.entries(v)).coordinates for v in vectors]
        vectors = vanishing(vectors, values, 1)
    return _echelon_basis(space, vectors)


def _echelon_basis(space: Lattice, vectors: list[Vector]) -> list[Vector]:
    """For vectors that span the whole space."""
    rows: list[Row] = [space.entries(vector) for vector in vectors]
    basis = []
    for place in range(space.rank):
        pivot, rows = gather(rows, place)
        basis.append(space.vector(pivot))
    return basis

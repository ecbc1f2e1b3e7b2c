"""Lattices that are defined by congruences on the entries of a vector."""

from collections.abc import Sequence
from dataclasses import dataclass

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import add, vanishing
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
    """Euclid's algorithm on one entry after another, for vectors that span the whole space."""
    basis = []
    for k in range(space.rank):
        pivot, *others = vectors
        vectors = []
        for other in others:
            while entry := space.entries(other)[k]:
                quotient = space.ring.nearest(entry.inverse() * space.entries(pivot)[k])
                pivot, other = other, add(pivot, space.times(other, quotient), -1)
            vectors.append(other)
        basis.append(pivot)
    return basis

"""The rule `short-vectors`: the first invariants of a definite lattice."""

from collections import Counter
from dataclasses import dataclass

from certcheck.algebra.conditions import require
from certcheck.algebra.invariants import vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.kernel.facts import Fact


@dataclass(frozen=True)
class ShortVectors(Fact):
    """The least norm of a nonzero vector, and the numbers of vectors of norms 1, 2 and 3."""

    lattice: Lattice
    min_norm: int
    counts: tuple[int, int, int]


def short_vectors(lattice: Lattice) -> ShortVectors:
    """The enumeration rejects a lattice that is not positive definite."""
    require(lattice.rank > 0, "the lattice has no nonzero vector")
    bound = max(3, min(int(row[k].real()) for k, row in enumerate(lattice.gram)))
    counts = Counter(norm.numerator for _, norm in vectors_up_to(lattice, bound) if norm)
    return ShortVectors(lattice, min(counts), (counts[1], counts[2], counts[3]))

"""The rule `spanning-roots`, about the short vectors of a definite lattice."""

from dataclasses import dataclass

from certcheck.algebra.conditions import require
from certcheck.algebra.invariants import real_span
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Span
from certcheck.algebra.matrices import Vector
from certcheck.kernel.facts import Fact


@dataclass(frozen=True)
class SpanningRoots(Fact):
    """Vectors of these norms, 1 or 2, span a sublattice of this index."""

    lattice: Lattice
    norms: tuple[int, ...]
    index: int


def spanning_roots(lattice: Lattice, roots: tuple[Vector, ...]) -> SpanningRoots:
    require(lattice.is_definite, "the lattice is not positive definite")
    require(bool(roots) and all(map(lattice.contains, roots)), "the roots are not in the lattice")
    norms = sorted({int(lattice.norm(root)) for root in roots})
    require(set(norms) <= {1, 2}, "a root's norm is not 1 or 2")
    span = real_span(lattice, roots)
    require(span.rank == lattice.dimension, "the roots do not span the lattice's space")
    whole = Span(map(lattice.coordinates, lattice.real_basis))
    return SpanningRoots(lattice, tuple(norms), span.index_in(whole))

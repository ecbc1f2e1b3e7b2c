"""The rule `spanning-roots`, about the short vectors of a definite lattice."""

from dataclasses import dataclass

from ..kernel.conditions import require
from ..kernel.facts import Claim, Fact, Namer, lattice_keys
from ..kernel.lattices import Lattice
from ..kernel.linear import Span
from ..kernel.matrices import Vector


@dataclass(frozen=True)
class SpanningRoots(Fact):
    """Vectors of these norms, 1 or 2, span a sublattice of this index."""

    lattice: Lattice
    norms: tuple[int, ...]
    index: int

    def claims(self, name: Namer) -> list[Claim]:
        lattice, is_even = self.lattice, self.lattice.norm_divisor % 2 == 0
        text = (
            f"{name(lattice)} is {'even' if is_even else 'odd'}, and is spanned"
            f"{' up to finite index' if self.index > 1 else ''} "
            f"by roots of norm {' and '.join(map(str, self.norms))}"
        )
        keys = lattice_keys(lattice, even=is_even, norms=self.norms, at_most=self.index)
        return [Claim("spanning-roots", text, keys)]


def spanning_roots(lattice: Lattice, roots: tuple[Vector, ...]) -> SpanningRoots:
    require(lattice.is_definite, "the lattice is not positive definite")
    require(bool(roots) and all(map(lattice.contains, roots)), "the roots are not in the lattice")
    norms = sorted({int(lattice.norm(root)) for root in roots})
    require(set(norms) <= {1, 2}, "a root's norm is not 1 or 2")
    span = lattice.real_span(roots)
    require(span.rank == lattice.dimension, "the roots do not span the lattice's space")
    whole = Span(map(lattice.coordinates, lattice.real_basis))
    return SpanningRoots(lattice, tuple(norms), span.index_in(whole))

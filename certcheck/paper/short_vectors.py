"""The rule `short-vectors`: the first invariants of a definite lattice."""

from collections import Counter
from dataclasses import dataclass

from ..kernel.conditions import require
from ..kernel.facts import Claim, Fact, Namer, lattice_keys
from ..kernel.lattices import Lattice


@dataclass(frozen=True)
class ShortVectors(Fact):
    """The least norm of a nonzero vector, and the numbers of vectors of norms 1, 2 and 3."""

    lattice: Lattice
    min_norm: int
    counts: tuple[int, int, int]

    def claims(self, name: Namer) -> list[Claim]:
        lattice, (ones, twos, threes) = self.lattice, self.counts
        is_selfdual, is_even = lattice.is_selfdual, lattice.norm_divisor % 2 == 0
        text = (
            f"{name(lattice)} is {'even' if is_even else 'odd'} and "
            f"{'selfdual' if is_selfdual else 'not selfdual'}, has minimal norm {self.min_norm}, "
            f"and has {ones}, {twos} and {threes} vectors of norms 1, 2 and 3"
        )
        keys = lattice_keys(
            lattice, selfdual=is_selfdual, even=is_even, min_norm=self.min_norm, counts=self.counts
        )
        return [Claim("short-vectors", text, keys)]


def short_vectors(lattice: Lattice) -> ShortVectors:
    """The enumeration rejects a lattice that is not positive definite."""
    require(lattice.rank > 0, "the lattice has no nonzero vector")
    bound = max(3, min(int(row[k].real()) for k, row in enumerate(lattice.gram)))
    counts = Counter(norm.numerator for _, norm in lattice.short_vectors(bound) if norm)
    return ShortVectors(lattice, min(counts), (counts[1], counts[2], counts[3]))

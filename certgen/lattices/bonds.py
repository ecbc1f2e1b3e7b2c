"""The bonds of a diagram of reflections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from certgen.algebra.rings import Scalar
from certgen.lattices.reflections import Reflection

# A braid relation of length m needs a root of unity of order m in an extension of degree 2 of the
# ring's algebra, which has degree at most 8 over Q. The greatest such order is 30.
_LONGEST_BRAID = 60


@dataclass(frozen=True)
class Bond:
    """Two reflections, numbered from 0, whose roots a and b have the nonzero `product` <a|b>.

    `weight` is |<a|b>|² over the two norms, and `braid` is their braid length, if it is finite.
    """

    first: int
    second: int
    product: Scalar
    weight: Fraction
    braid: int | None


def bonds(reflections: Sequence[Reflection]) -> Iterator[Bond]:
    for (first, r), (second, s) in combinations(enumerate(reflections), 2):
        lattice = r.lattice
        if product := lattice.product(r.root, s.root):
            weight = product.norm / (lattice.norm(r.root) * lattice.norm(s.root))
            yield Bond(first, second, product, weight, braid_length(r, s))


def braid_length(r: Reflection, s: Reflection) -> int | None:
    """The least m for which rsr… = srs…, with m letters on each side."""
    left, right = r.matrix, s.matrix
    for length in range(1, _LONGEST_BRAID + 1):
        if left == right:
            return length
        left, right = r.matrix * right, s.matrix * left
    return None

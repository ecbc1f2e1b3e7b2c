"""The group L'/L, where L' is the dual lattice."""

from functools import lru_cache
from math import isqrt, prod

from certgen.lattices.hermitian import Lattice


@lru_cache(maxsize=4)
def elementary_divisors(lattice: Lattice) -> tuple[int, ...]:
    """Those of L in L' over Z, one for each real dimension. Each divides the next."""
    # The Hermite form keeps the numbers of the Smith form small.
    smith = lattice.matrix(lattice.gram).hnf().snf()
    return tuple(abs(int(smith[k, k])) for k in range(lattice.dimension))


def discriminant_group(lattice: Lattice) -> list[int]:
    """The invariant factors."""
    return [divisor for divisor in elementary_divisors(lattice) if divisor > 1]


def determinant(lattice: Lattice) -> int:
    """The absolute value, over a commutative ring."""
    return isqrt(prod(elementary_divisors(lattice)))

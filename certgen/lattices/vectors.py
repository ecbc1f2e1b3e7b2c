"""Short and close vectors of a definite Hermitian lattice, in any basis.

Lists are sorted by norm or distance, then by coordinates. One too long to make raises OutOfReach.
"""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from math import gcd

import numpy as np
from flint import fmpz_mat

from certgen.algebra import enumeration
from certgen.algebra.rationals import clear_denominators
from certgen.algebra.rings import Rational
from certgen.errors import InputError
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.reduction import lll, scaled_norms, vectors_shorter_than


def short_vectors(lattice: Lattice, bound: Rational) -> list[Vector]:
    """The nonzero vectors of norm at most `bound`, with all their unit multiples."""
    return close_vectors(lattice, (0,) * lattice.dimension, bound)[1:]


def close_vectors(lattice: Lattice, centre: Sequence[Rational], bound: Rational) -> list[Vector]:
    """The vectors v with (v - centre)² <= bound."""
    if lattice.rank == 0:
        return [()] if bound >= 0 else []
    reduced, basis = lll(lattice)
    to_old = lattice.map_from_images(basis)
    new_centre = apply(lattice.inverse(to_old), centre)
    found = enumeration.close_vectors(reduced.real_gram, new_centre, bound)
    if not len(found):
        return []
    (numerators,), scale = clear_denominators([new_centre])
    distances, _ = scaled_norms(
        reduced, found.astype(object) * scale - np.array(numerators, object)
    )
    images = (fmpz_mat(found.tolist()) * to_old.transpose()).tolist()
    vectors = [tuple(map(int, image)) for image in images]
    return [vector for _, vector in sorted(zip(distances.tolist(), vectors, strict=True))]


def minimal_norm(lattice: Lattice) -> Fraction:
    """The least norm of a nonzero vector."""
    if lattice.rank == 0:
        raise InputError("a lattice of rank 0 has no nonzero vector")
    reduced, _ = lll(lattice)
    known = min(row[k].real for k, row in enumerate(reduced.gram))
    norms, denominator = scaled_norms(reduced, vectors_shorter_than(reduced, known))
    return Fraction(int(norms.min()), denominator) if len(norms) else known


def counts(lattice: Lattice, bound: int = 3) -> dict[int, int]:
    """The number of vectors of each whole norm from 1 to `bound`."""
    found: Counter[int] = Counter()
    denominator = 1
    if lattice.rank:
        reduced, _ = lll(lattice)
        vectors = enumeration.short_vectors(reduced.real_gram, bound)
        norms, denominator = scaled_norms(reduced, vectors)
        found.update(norms.tolist())
    return {norm: found[norm * denominator] for norm in range(1, bound + 1)}


def count_up_to(lattice: Lattice, bound: int) -> int:
    """The number of nonzero vectors of at most this norm."""
    return len(enumeration.short_vectors(lll(lattice)[0].real_gram, bound)) if lattice.rank else 0


def norm_divisor(lattice: Lattice) -> int:
    """The gcd of all norms, in an integral lattice of any signature."""
    form = [[int(2 * x) for x in row] for row in lattice.real_gram]
    return gcd(*(row[k] // 2 for k, row in enumerate(form)), *(x for row in form for x in row))

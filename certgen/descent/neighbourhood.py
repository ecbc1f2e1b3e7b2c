"""Points of hyperbolic space, as negative vectors, and the lattice's vectors near them."""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction
from itertools import count
from math import isqrt

import numpy as np
from flint import fmpq_mat, fmpz_mat

from certgen.algebra.enumeration import Integers, short_vectors
from certgen.algebra.lll import lll
from certgen.algebra.rationals import over_common_denominator
from certgen.algebra.spans import add, invert, size
from certgen.descent.isotropy import basis_near, negative_vector
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.isometries import coordinate_forms
from certgen.runs.budget import spend, stop_if_spent

_ROUNDING = Fraction(101, 100)
_LARGEST_COORDINATE = 2**12


def separation(lattice: Lattice, p: Vector, q: Vector) -> Fraction:
    """cosh² of the distance."""
    return lattice.product(p, q).norm / (lattice.norm(p) * lattice.norm(q))


def rounded(lattice: Lattice, point: Vector) -> Vector:
    """A point with few digits that is close to this one."""
    whole, _ = over_common_denominator(point)
    largest = max(map(abs, whole))
    for bits in (3 + k * k for k in count()):
        spend(20 * lattice.dimension)
        near = tuple((2 * (x << bits) + largest) // (2 * largest) for x in whole)
        if lattice.norm(near) < 0 and separation(lattice, near, whole) < _ROUNDING:
            break
    return near


def midpoint(lattice: Lattice, p: Vector, q: Vector) -> Vector:
    """For two lattice vectors of one negative norm."""
    product = lattice.product(q, p)
    return rounded(lattice, add(lattice.times(q, -product), p, isqrt(int(product.norm))))


def origin(lattice: Lattice) -> Vector:
    """The point near which vectors have the least entries: the Gram matrix's negative eigenvector.

    With a shift just past its eigenvalue, each inverse iteration at least halves the error.
    """

    def shifted(exponent: int) -> Lattice:
        spend(5 * lattice.dimension**2)
        scale, shift = 1 << max(0, -exponent), 1 << max(0, exponent)
        rows = [[entry * scale for entry in row] for row in lattice.gram]
        for k, row in enumerate(rows):
            row[k] += shift
        return Lattice(lattice.ring, rows)

    bits = int(sum(entry.norm for row in lattice.gram for entry in row)).bit_length()
    exponents = range(-bits * lattice.rank, bits + 1)
    definite = shifted(
        exponents[bisect_left(exponents, True, key=lambda k: shifted(k).is_definite)]
    )
    inverse, _ = fmpq_mat(lattice.matrix(definite.gram)).inv().numer_denom()
    return rounded(lattice, apply(inverse**4, negative_vector(lattice)))


class Neighbourhood:
    """`lattice` is the given one in a basis that is short as seen from a point. `basis` is the
    isometry from it to the given one, and `point` is in its coordinates."""

    def __init__(self, given: Lattice, point: Vector) -> None:
        vectors = basis_near(given, point)
        self.lattice, self.basis = given.sublattice(vectors), given.map_from_images(vectors)
        self._back = invert(self.basis)
        self.point = rounded(self.lattice, apply(self._back, point))
        self.forms = coordinate_forms(self.lattice)
        spend(30 * given.dimension**2)
        if self.forms.dtype == object or size(self.point) > _LARGEST_COORDINATE:
            raise OutOfReach("the lattice has no basis with small products near this point")

    def inside(self, automorphism: fmpz_mat) -> fmpz_mat:
        """An automorphism of the given lattice, in the short basis."""
        return self._back * automorphism * self.basis

    def whole_space(self) -> list[Vector]:
        """The lattice's basis over Z."""
        return list(map(tuple, _listed(self.lattice.identity())))

    def vectors(self, generators: Sequence[Vector], wanted: int) -> Integers:
        """About so many of the shortest vectors with this basis over Z, the shortest first."""
        majorant, rows = self._majorant(), fmpz_mat([list(map(int, row)) for row in generators])
        rows = (
            fmpz_mat([list(row) for row in lll(_listed(rows * majorant * rows.transpose()))]) * rows
        )
        gram = _listed(rows * majorant * rows.transpose())
        if max(map(abs, rows.entries())) > _LARGEST_COORDINATE:
            return np.zeros((0, self.lattice.dimension), np.int64)
        found, bound = np.zeros((0, len(gram)), np.int64), min(r[k] for k, r in enumerate(gram))
        try:
            while len(found) < wanted // 2:
                spend(20 * len(gram) ** 2)
                found = short_vectors(gram, bound, limit=4 * wanted)
                growth = 8 if len(found) < wanted // 100 else 3
                bound += 1 + bound * growth // (len(gram) + 2)
        except OutOfReach:
            stop_if_spent()
        spend(found.size // 10)
        # One of each vector and its negative is enough. Rounding the form keeps the sums in range.
        found, excess = found[len(found) // 2 :], max(0, bound.bit_length() - 20)
        form = np.array([[min(max(x >> excess, -(2**40)), 2**40) for x in row] for row in gram])
        order = np.argsort((found @ form * found).sum(axis=1), kind="stable")
        vectors = found[order] @ np.array(_listed(rows), np.int64)
        small: Integers = vectors[np.abs(vectors).max(axis=1, initial=0) <= _LARGEST_COORDINATE]
        return small

    def norms(self, vectors: Integers) -> Integers:
        # A norm is real, so it is its own first coordinate.
        norms: Integers = (vectors @ self.forms[0] * vectors).sum(axis=1)
        return norms

    def _majorant(self) -> fmpz_mat:
        """A multiple of the definite form that changes the sign along the point's line."""
        ring, depth = self.lattice.ring, -int(self.lattice.norm(self.point))
        real = fmpz_mat(np.tensordot(ring.traces, self.forms, 1).tolist())
        along = fmpz_mat((np.array(self.point) @ self.forms).tolist())
        return (
            real * depth
            + along.transpose() * fmpz_mat(list(map(list, ring.trace_form))) * along * 2
        )


def _listed(matrix: fmpz_mat) -> list[list[int]]:
    return [list(map(int, row)) for row in matrix.tolist()]

"""Hermitian lattices, handled through their real forms.

Lattices are right modules and <x|y> = x* G y. A vector is the tuple of its real coordinates:
entry by entry, each in the ring's basis over Z. A linear map is an integer matrix that acts on
columns of real coordinates.
"""

from __future__ import annotations

import itertools
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from flint import fmpz_mat

from certgen.algebra.rationals import Integers, over_common_denominator, ratio
from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.algebra.spans import Vector as Vector

Rows = tuple[tuple[Scalar, ...], ...]
Entries = Iterable[Scalar | Rational]


def apply(linear_map: fmpz_mat, vector: Sequence[Rational]) -> Vector:
    """The image of a vector or a point."""
    numerators, denominator = over_common_denominator(vector)
    image = (linear_map * fmpz_mat(len(numerators), 1, numerators)).entries()
    if denominator == 1:
        return tuple(map(int, image))
    return tuple([ratio(int(entry), denominator) for entry in image])


@dataclass(frozen=True, init=False)
class Lattice:
    """A free right module over `ring`, with the Hermitian form whose matrix is `gram`."""

    ring: Ring
    gram: Rows

    def __init__(self, ring: Ring, gram: Iterable[Entries]) -> None:
        rows = tuple(tuple(map(ring.scalar, row)) for row in gram)
        if any(len(row) != len(rows) for row in rows):
            raise ValueError("the Gram matrix is not square")
        for a, b in itertools.combinations_with_replacement(range(len(rows)), 2):
            if rows[a][b] != rows[b][a].conjugate():
                raise ValueError("the Gram matrix is not Hermitian")
        object.__setattr__(self, "ring", ring)
        object.__setattr__(self, "gram", rows)

    def __reduce__(self) -> tuple[type[Lattice], tuple[Ring, Rows], dict[str, object]]:
        # flint cannot pickle some cached properties. The signature can take long to find again.
        known = {key: value for key, value in vars(self).items() if key == "signature"}
        return Lattice, (self.ring, self.gram), known

    @property
    def rank(self) -> int:
        return len(self.gram)

    @property
    def dimension(self) -> int:
        """The dimension over the reals."""
        return self.rank * self.ring.degree

    # Vectors

    def vector(self, entries: Entries) -> Vector:
        vector = tuple([x for entry in entries for x in self.ring.scalar(entry).coordinates])
        self._require_fit(vector)
        return vector

    def entries(self, vector: Sequence[Rational]) -> tuple[Scalar, ...]:
        self._require_fit(vector)
        degree = self.ring.degree
        starts = range(0, len(vector), degree)
        return tuple([self.ring.element(vector[start : start + degree]) for start in starts])

    def basis_vector(self, index: int) -> Vector:
        """The basis vector over the ring with this index, counted from 0."""
        return self.vector(int(k == index) for k in range(self.rank))

    def times(self, vector: Sequence[Rational], scalar: Scalar | Rational) -> Vector:
        """The vector multiplied on the right."""
        return self.vector(entry * scalar for entry in self.entries(vector))

    def _require_fit(self, vector: Sequence[Rational]) -> None:
        if len(vector) != self.dimension:
            raise ValueError(f"{len(vector)} real coordinates in dimension {self.dimension}")

    # The form

    def product(self, u: Sequence[Rational], v: Sequence[Rational]) -> Scalar:
        """<u|v>, linear in v."""
        self._require_fit(u)
        self._require_fit(v)
        ring, degree = self.ring, self.ring.degree
        left, left_denominator = over_common_denominator(u)
        right, right_denominator = over_common_denominator(v)
        rows, gram_denominator = self._gram_action
        total: Integers = (0,) * degree
        for start in range(0, len(left), degree):
            entry = left[start : start + degree]
            if any(entry):
                image = [sum(map(operator.mul, row, right)) for row in rows[start : start + degree]]
                total = tuple(map(operator.add, total, ring.multiply(ring.conjugate(entry), image)))
        denominator = left_denominator * right_denominator * gram_denominator
        product = Scalar(ring, total, 1)
        return product if denominator == 1 else product / denominator

    def norm(self, vector: Sequence[Rational]) -> Fraction:
        """<v|v>, which is the square of a length."""
        return self.product(vector, vector).real

    @cached_property
    def _gram_action(self) -> tuple[tuple[Integers, ...], int]:
        """The real matrix of v ↦ G v, as integer rows and their denominator."""
        return _whole_rows(_real_rows(self.gram))

    @cached_property
    def real_gram(self) -> tuple[tuple[Fraction, ...], ...]:
        """The matrix of Re<x|y> in real coordinates."""
        basis = self.ring.basis
        return tuple(
            tuple((left * y).real for left in [x.conjugate() * g for g in row] for y in basis)
            for row in self.gram
            for x in basis
        )

    @cached_property
    def _whole_real_gram(self) -> fmpz_mat:
        """A positive multiple of `real_gram` with whole entries."""
        return self._square(_whole_rows(self.real_gram)[0])

    @cached_property
    def signature(self) -> tuple[int, int]:
        """The numbers of positive and of negative directions over the ring."""
        # All the eigenvalues are real, so Descartes' rule of signs counts them exactly.
        coefficients = [int(c) for c in self._whole_real_gram.charpoly().coeffs()]
        mirrored = [(-1) ** power * c for power, c in enumerate(coefficients)]
        degree = self.ring.degree
        return _sign_changes(coefficients) // degree, _sign_changes(mirrored) // degree

    @property
    def is_definite(self) -> bool:
        """Whether the form is positive definite."""
        return self.signature[0] == self.rank

    def first_dependent_column(self) -> int | None:
        """The first column of `gram` in the span of those before it; None if it is nonsingular."""
        echelon, _, real_rank = self._whole_real_gram.rref()
        if real_rank == self.dimension:
            return None
        return next(k for k in range(self.dimension) if not echelon[k, k]) // self.ring.degree

    @property
    def is_selfdual(self) -> bool:
        rows, denominator = self._gram_action
        return denominator == 1 and abs(int(self._square(rows).det())) == 1

    @property
    def is_even(self) -> bool:
        """Whether every vector has even norm."""
        rows = self.real_gram
        whole = all(entry.denominator == 1 for row in rows for entry in row)
        return whole and all(row[k] % 2 == 0 for k, row in enumerate(rows))

    # Linear maps

    def _square(self, rows: Iterable[Iterable[int]]) -> fmpz_mat:
        return fmpz_mat(self.dimension, self.dimension, [entry for row in rows for entry in row])

    def identity(self) -> fmpz_mat:
        places = range(self.dimension)
        return self._square([int(a == b) for b in places] for a in places)

    def matrix(self, rows: Iterable[Entries]) -> fmpz_mat:
        """The linear map that has this integral matrix over the ring."""
        scalars = [[self.ring.scalar(entry) for entry in row] for row in rows]
        if [len(row) for row in scalars] != [self.rank] * self.rank:
            raise ValueError(f"the matrix is not {self.rank} by {self.rank}")
        real_rows, denominator = _whole_rows(_real_rows(scalars))
        if denominator != 1:
            raise ValueError("the matrix is not integral")
        return self._square(real_rows)

    def matrix_entries(self, linear_map: fmpz_mat) -> Rows:
        """The matrix over the ring of a map that is linear over the ring."""
        columns = [
            self.entries([int(linear_map[row, column]) for row in range(self.dimension)])
            for column in range(0, self.dimension, self.ring.degree)
        ]
        return tuple(zip(*columns, strict=True))

    def map_from_images(self, images: Iterable[Sequence[Rational]]) -> fmpz_mat:
        """The map, linear over the ring, that sends the basis vectors to `images`."""
        return self.matrix(zip(*map(self.entries, images), strict=True))

    def reflection(self, root: Sequence[Rational], unit: Scalar | Rational) -> fmpz_mat | None:
        """v ↦ v - r(1-unit)<r|v>/r², or None if that does not preserve the lattice."""
        factor = (1 - self.ring.scalar(unit)) / self.norm(root)
        column = [entry * factor for entry in self.entries(root)]
        row = [self.product(root, self.basis_vector(k)) for k in range(self.rank)]
        change = [[left * right for right in row] for left in column]
        if not all(entry.is_integral for entries in change for entry in entries):
            return None
        return self.identity() - self.matrix(change)

    def is_isometry(self, linear_map: fmpz_mat) -> bool:
        """Whether the map is linear over the ring and preserves the form."""
        if (linear_map.nrows(), linear_map.ncols()) != (self.dimension, self.dimension):
            return False
        form = self._whole_real_gram
        if linear_map.transpose() * form * linear_map != form:
            return False
        return bool(self.matrix(self.matrix_entries(linear_map)) == linear_map)

    def inverse(self, linear_map: fmpz_mat) -> fmpz_mat:
        """The inverse of an automorphism of the module."""
        if self.rank == 0:
            return linear_map
        entries = linear_map.inv().entries()
        if any(entry.q != 1 for entry in entries):
            raise ValueError("the inverse does not preserve the lattice")
        return fmpz_mat(self.dimension, self.dimension, [entry.p for entry in entries])

    # Other lattices

    def direct_sum(self, other: Lattice) -> Lattice:
        upper = [(*row, *[self.ring.zero] * other.rank) for row in self.gram]
        lower = [(*[self.ring.zero] * self.rank, *row) for row in other.gram]
        return Lattice(self.ring, upper + lower)

    def sublattice(self, vectors: Sequence[Sequence[Rational]]) -> Lattice:
        """The lattice whose Gram matrix is that of these vectors."""
        return Lattice(self.ring, [[self.product(u, v) for v in vectors] for u in vectors])


def hyperbolic_plane(ring: Ring, c: int = 0, g: Scalar | int = 1) -> Lattice:
    """The plane [[c, ḡ], [g, 0]]; by default II_{1,1}."""
    return Lattice(ring, [[c, ring.scalar(g).conjugate()], [g, 0]])


def diagonal(ring: Ring, entries: Iterable[Rational]) -> Lattice:
    """The lattice with an orthogonal basis of these norms."""
    norms = list(entries)
    places = range(len(norms))
    return Lattice(ring, [[norms[a] if a == b else 0 for b in places] for a in places])


def _real_rows(rows: Sequence[Sequence[Scalar]]) -> list[list[Rational]]:
    """The real matrix by which a matrix of scalars acts from the left."""
    real_rows = []
    for row in rows:
        blocks = [entry.left_matrix() for entry in row]
        real_rows += [list(itertools.chain(*lines)) for lines in zip(*blocks, strict=True)]
    return real_rows


def _whole_rows(rows: Sequence[Sequence[Rational]]) -> tuple[tuple[Integers, ...], int]:
    """A square matrix as integer rows over one denominator."""
    size = len(rows)
    entries, denominator = over_common_denominator([entry for row in rows for entry in row])
    return tuple(entries[k * size : (k + 1) * size] for k in range(size)), denominator


def _sign_changes(coefficients: Iterable[int]) -> int:
    signs = [c > 0 for c in coefficients if c]
    return sum(before != after for before, after in itertools.pairwise(signs))

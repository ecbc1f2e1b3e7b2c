"""Integral Hermitian lattices, with <x|y> = x* G y, and their real forms."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from certcheck.algebra.conditions import MAX_DIMENSION, require, spend
from certcheck.algebra.linear import Integers, Point, Rationals, inverse, triangular_form
from certcheck.algebra.matrices import (
    Matrix,
    Vector,
    apply,
    conjugate,
    identity,
    multiply,
    star,
    times,
    transpose,
)
from certcheck.algebra.numbers import ONE, Number, rational, sum_of_products
from certcheck.algebra.rings import Ring


@dataclass(frozen=True)
class Lattice:
    """R^n with a nonsingular integral form. Real coordinates go entry by entry, in R's basis."""

    ring: Ring
    gram: Matrix

    def __post_init__(self) -> None:
        ring, gram = self.ring, self.gram
        require(self.dimension <= MAX_DIMENSION, f"the limit on real dimension is {MAX_DIMENSION}")
        for i, row in enumerate(gram, 1):
            require(
                len(row) == self.rank,
                f"the Gram matrix is not square: it has {self.rank} rows, "
                f"and row {i} has {len(row)} entries",
            )
        for i, row in enumerate(gram):
            for j, x in enumerate(row):
                entry = f"entry ({i + 1},{j + 1}) is {ring.spell(x)}"
                require(ring.contains(x), f"{entry}, which is not in the {ring.title} integers")
                mirror = gram[j][i].conjugate()
                require(
                    j > i or x == mirror,
                    f"{entry}, but a Hermitian matrix needs {ring.spell(mirror)}, "
                    f"the conjugate of entry ({j + 1},{i + 1})",
                )
        _ = self.gram_inverse

    @property
    def rank(self) -> int:
        return len(self.gram)

    @property
    def dimension(self) -> int:
        return self.rank * len(self.ring.basis)

    def coordinates(self, vector: Vector) -> Point:
        require(len(vector) == self.rank, f"a vector has {len(vector)} entries, not {self.rank}")
        return tuple(c for x in vector for c in self.ring.coordinates(x))

    def vector(self, coordinates: Rationals) -> Vector:
        degree = len(self.ring.basis)
        starts = range(0, self.dimension, degree)
        return tuple(self.ring.number(coordinates[k : k + degree]) for k in starts)

    @cached_property
    def real_basis(self) -> Matrix:
        return tuple(times(row, x) for row in identity(self.rank) for x in self.ring.basis)

    @cached_property
    def real_gram(self) -> list[Point]:
        """Re<x|y> on `real_basis`."""
        basis = self.ring.basis
        spend(8 * self.dimension**2)
        return [
            tuple((x.conjugate() * entry * y).real() for entry in row for y in basis)
            for row in self.gram
            for x in basis
        ]

    @cached_property
    def trace_form(self) -> list[Integers]:
        """2·Re<x|y>, which is integral."""
        return [tuple(int(2 * x) for x in row) for row in self.real_gram]

    @cached_property
    def gram_inverse(self) -> Matrix:
        # Column k of G⁻¹ is the y with <x|y> = conj(x_k); the real parts of that determine it.
        rows, below = inverse(self.trace_form, "the Gram matrix is singular")
        columns = []
        for k in range(self.rank):
            traces = [int(2 * x[k].real()) for x in self.real_basis]
            sums = [sum(a * t for a, t in zip(row, traces, strict=True)) for row in rows]
            columns.append(self.vector([Fraction(total, below) for total in sums]))
        return transpose(tuple(columns))

    @cached_property
    def is_definite(self) -> bool:
        return triangular_form(self.trace_form) is not None

    def contains(self, vector: Vector) -> bool:
        return len(vector) == self.rank and all(map(self.ring.contains, vector))

    def is_integral(self, matrix: Matrix) -> bool:
        return len(matrix) == self.rank and all(map(self.contains, matrix))

    def products_with(self, vector: Vector) -> Vector:
        """<vector|e> for each basis vector e."""
        spend(self.rank**2 + 1, max((x.bits() for x in vector), default=0))
        return conjugate(apply(self.gram, vector))

    def product(self, left: Vector, right: Vector) -> Number:
        return sum_of_products(self.products_with(left), right)

    def norm(self, vector: Vector) -> Fraction:
        return self.product(vector, vector).real()

    def gram_of(self, columns: Matrix) -> Matrix:
        return multiply(star(columns), multiply(self.gram, columns))

    def require_automorphism(self, matrix: Matrix) -> None:
        """An integral isometry has real determinant ±1, so it is onto."""
        require(self.is_integral(matrix), f"it is not an integral matrix of size {self.rank}")
        require(self.gram_of(matrix) == self.gram, "it does not preserve the form")

    @lru_cache(maxsize=2**10)  # noqa: B019 - it is bounded, and words invert few matrices often
    def invert(self, automorphism: Matrix) -> Matrix:
        return multiply(self.gram_inverse, multiply(star(automorphism), self.gram))

    def reflection(self, root: Vector, unit: Number) -> Matrix:
        """The map v ↦ v − root·(1 − unit)·<root|v> / root², which must preserve the lattice."""
        require(self.contains(root), "the root is not in the lattice")
        row = self.products_with(root)
        norm = sum_of_products(row, root).real()
        require(norm > 0, "the root's norm is not positive")
        self.ring.require_multiplier(unit)
        column = times(root, (unit - ONE) * rational(1 / norm))
        spend(5 * self.rank**2, norm.numerator.bit_length())
        matrix = tuple(
            tuple([e + x * y if x and y else e for e, y in zip(unit_row, row, strict=True)])
            for unit_row, x in zip(identity(self.rank), column, strict=True)
        )
        require(self.is_integral(matrix), "the reflection does not preserve the lattice")
        return matrix

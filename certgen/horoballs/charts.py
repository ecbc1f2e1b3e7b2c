"""The null lines of L as points of the Heisenberg group, seen from one null vector σ."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, reduce
from math import isqrt
from operator import mul

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.enumeration import Floats, Integers
from certgen.algebra.rationals import clear_denominators
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import add, invert, solve, vanishing
from certgen.descent.cusp import short_basis, trace_modulus, with_trace
from certgen.lattices.frames import Frame
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal

Point = tuple[int, ...]
"""The numerators of a null line's coordinates, and then the norm of its height."""


def weight_of(ideal_norm: int) -> Fraction:
    """About |g|, for a null vector whose products with L generate an ideal of this norm."""
    return Fraction((isqrt(64 * ideal_norm) + 1) // 2, 4)


def column(vector: Vector | Integers) -> fmpz_mat:
    return fmpz_mat(len(vector), 1, list(map(int, vector)))


def entries_of(matrix: fmpz_mat) -> tuple[int, ...]:
    return tuple(map(int, matrix.entries()))


def as_array(matrix: fmpz_mat) -> Integers:
    return np.array(entries_of(matrix), np.int64).reshape(matrix.nrows(), matrix.ncols())


class View:
    """A frame, with the parts of its Gram matrix. `own` is L in the frame's basis."""

    def __init__(self, lattice: Lattice, frame: Frame) -> None:
        self.lattice, self.frame, self.g = lattice, frame, frame.g
        self.own = lattice.sublattice(frame.basis)
        *upper, middle, _ = self.own.gram
        self.definite = Lattice(lattice.ring, [row[:-2] for row in upper])
        self.p, self.c = tuple(row[-2] for row in upper), int(middle[-2].real)
        self.matrix = lattice.map_from_images(frame.basis)

    def vector(self, part: Sequence[Fraction | int], mu: Scalar, nu: Scalar) -> Vector:
        """(a; μ, ν), in the frame's basis."""
        return (*part, *mu.coordinates, *nu.coordinates)


class Chart(View):
    """Coordinates are along the Gram-Schmidt axes of the translations, so the box in which each
    is at most 1/2 in size is a fundamental domain for them. The central ones come last."""

    def __init__(self, lattice: Lattice, frame: Frame) -> None:
        super().__init__(lattice, frame)
        ring, definite = lattice.ring, self.definite
        self.inverse, self.null = invert(self.matrix), column(frame.null)
        self.weight = weight_of(int(self.g.norm))
        self.period, self.central = self._period(), self._central()
        self.origin = self._origin()
        line = diagonal(ring, [1])
        axes = _orthogonal(definite, self.period)
        central_axes = _orthogonal(line, [z.coordinates for z in self.central])
        self.norms = [*map(definite.norm, axes), *map(line.norm, central_axes)]
        self.twists = [
            [
                [
                    (ring.element(z).conjugate() * definite.product(a, b)).real / line.norm(z)
                    for b in axes
                ]
                for a in axes
            ]
            for z in central_axes
        ]
        """For each central axis, its coordinate of Im<a|b> for each two of the other axes."""
        directions = [self.vector(a, ring.zero, ring.zero) for a in axes]
        directions += [self.own.times(self.origin, ring.element(z)) for z in central_axes]
        self._forms, self._denominators = self._coordinate_forms(directions)
        self.translations = [self._translation(x) for x in self.period]
        self.translations += [self._translation((0,) * definite.dimension, z) for z in self.central]
        self._powers: dict[tuple[int, int], fmpz_mat] = {}

    @property
    def dimension(self) -> int:
        return len(self.norms)

    def _period(self) -> list[Vector]:
        definite, ring, g = self.definite, self.lattice.ring, self.g
        units = list(map(definite.basis_vector, range(definite.rank)))
        basis = [definite.times(e, x * g.inverse()) for e in units for x in ring.basis]
        products = [[c for e in units for c in definite.product(e, x).coordinates] for x in basis]
        basis = vanishing(basis, products, 1)
        excesses = [[self._excess(x)] for x in basis]
        return short_basis(definite, vanishing(basis, excesses, trace_modulus(g)))

    def _excess(self, x: Vector) -> Fraction:
        """By how much the norm of the partner grows when it is moved by xg."""
        ring = self.lattice.ring
        return (
            self.own.norm(self.vector(self.definite.times(x, self.g), ring.one, ring.zero)) - self.c
        )

    def _central(self) -> list[Scalar]:
        ring = self.lattice.ring
        multiples = [x * self.g.inverse() for x in ring.basis]
        basis = vanishing([x.coordinates for x in multiples], [[x.real] for x in multiples], 0)
        return list(map(ring.element, short_basis(diagonal(ring, [1]), basis)))

    def _origin(self) -> Vector:
        """In the frame's basis, the null vector of height 1 that is orthogonal to Λ."""
        own, ring, size = self.own, self.lattice.ring, self.definite.dimension
        rows = [[*row[:size], -row[size]] for row in own.real_gram[:size]]
        partner = self.vector(solve(rows) if size else (), ring.one, ring.zero)
        partner = own.times(partner, self.g.inverse())
        return add(partner, own.basis_vector(own.rank - 1), -own.norm(partner) / 2)

    def _translation(self, x: Vector, z: Scalar | None = None) -> fmpz_mat:
        """T_{0,z}, or else a small translation by x."""
        definite, ring = self.definite, self.lattice.ring
        units = map(definite.basis_vector, range(definite.rank))
        images = [self.vector(e, ring.zero, -definite.product(x, e)) for e in units]
        nu = with_trace(self.g, -self._excess(x)) if z is None else z * self.g
        images.append(self.vector(definite.times(x, self.g), ring.one, nu))
        images.append(self.own.basis_vector(self.own.rank - 1))
        return self.matrix * self.own.map_from_images(images) * self.inverse

    def _coordinate_forms(self, directions: Sequence[Vector]) -> tuple[fmpz_mat, list[int]]:
        """Coordinate k of v is Re(<w|v>·conj<σ|v>)/|<σ|v>|², for its direction w over its norm.

        The rows give, for each k, a covector that is to be applied to the height, and then the
        height itself.
        """
        own, ring = self.own, self.lattice.ring
        steps = [own.times(own.basis_vector(k), x) for k in range(own.rank) for x in ring.basis]
        rows, denominators = [], []
        for direction, norm in zip(directions, self.norms, strict=True):
            products = [own.product(direction, step) / norm for step in steps]
            block = [[(q * x.conjugate()).real for q in products] for x in ring.basis]
            numerators, denominator = clear_denominators(block)
            rows += numerators
            denominators.append(denominator)
        heights = [own.product(steps[-ring.degree], step).numerators for step in steps]
        rows += map(list, zip(*heights, strict=True))
        return fmpz_mat(rows) * self.inverse, denominators

    def point(self, null: fmpz_mat) -> Point:
        degree = self.lattice.ring.degree
        values = entries_of(self._forms * null)
        height = values[-degree:]
        starts = range(0, len(values) - degree, degree)
        numerators = [sum(map(mul, values[k : k + degree], height)) for k in starts]
        return (*numerators, self.lattice.ring.norm(height))

    def coordinates(self, point: Point) -> list[float]:
        return [
            x / (below * point[-1]) for x, below in zip(point, self._denominators, strict=False)
        ]

    def all_coordinates(self, nulls: Integers) -> Floats:
        """A row for each axis, and a column for each of the vectors."""
        ring = self.lattice.ring
        forms = np.array(entries_of(self._forms), object).reshape(-1, nulls.shape[1])
        if np.abs(forms).sum(axis=1).max() * int(np.abs(nulls).max()) < 2**62:
            forms = forms.astype(np.int64)
        values = (forms @ nulls.T).astype(float).reshape(-1, ring.degree, len(nulls))
        height = values[-1]
        norm = _pairing(np.array(ring.trace_form) @ height.astype(np.int64), height) / 2
        pairs = zip(values, self._denominators, strict=False)
        return np.array([_pairing(block, height) / (below * norm) for block, below in pairs])

    def power(self, axis: int, exponent: int) -> fmpz_mat:
        """Of one of the translations, whose difference from 1 has cube 0."""
        if (axis, exponent) in self._powers:
            return self._powers[axis, exponent]
        step = self.translations[axis] - self._one
        matrix = self._one + step * exponent + step * step * (exponent * (exponent - 1) // 2)
        if abs(exponent) < 100:
            self._powers[axis, exponent] = matrix
        return matrix

    @cached_property
    def _one(self) -> fmpz_mat:
        return self.lattice.identity()

    @cached_property
    def order(self) -> list[int]:
        """The order in which translations act. None changes a coordinate that is settled."""
        moving = len(self.period)
        return [*reversed(range(moving)), *reversed(range(moving, self.dimension))]

    def translation(self, exponents: Sequence[int]) -> fmpz_mat:
        powers = (self.power(axis, exponents[axis]) for axis in self.order[::-1] if exponents[axis])
        return reduce(mul, powers, self._one)

    def into_box(self, null: fmpz_mat, centre: Point | None = None) -> tuple[list[int], Point]:
        """The exponents of the translation that brings a null line into the box, and its image.

        The box is half open, so the image is canonical. `centre` moves it to about that point.
        """
        exponents, point = [0] * self.dimension, self.point(null)
        target = centre or (0,) * self.dimension + (1,)
        for axis in self.order:
            below = self._denominators[axis] * point[-1] * target[-1]
            gap = point[axis] * target[-1] - target[axis] * point[-1]
            if steps := (2 * gap + below) // (2 * below):
                exponents[axis], null = -steps, self.power(axis, -steps) * null
                point = self.point(null)
        return exponents, point

    def moved(self, automorphism: fmpz_mat) -> "Chart":
        """The chart of the frame's image."""
        *quotient, partner, null = (apply(automorphism, v) for v in self.frame.basis)
        return Chart(self.lattice, Frame(tuple(quotient), partner, null, self.g))


def _pairing(left: NDArray[np.int64 | np.float64], right: Floats) -> Floats:
    """Summed term by term, so that every machine rounds alike."""
    total: Floats = reduce(np.add, (a * b for a, b in zip(left, right, strict=True)))
    return total


def _orthogonal(space: Lattice, vectors: Sequence[Vector]) -> list[Vector]:
    axes: list[Vector] = []
    for vector in vectors:
        for axis in axes:
            vector = add(vector, axis, -space.product(axis, vector).real / space.norm(axis))
        axes.append(vector)
    return axes

"""A base point in hyperbolic space, from which automorphisms and roots are measured."""

import random
from collections.abc import Sequence
from typing import Any

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.rationals import clear_denominators
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import invert
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.runs.budget import spend

Exact = NDArray[Any]
"""Integers, of 64 bits where they fit and otherwise Python's."""
Floats = NDArray[np.float64]

_TIDY_ENTRY = 200
_PRECISION = 200
_OFF_CENTRE = 0.3
_MOVES_IN_A_ROW = 30
_MOST_BITS = 400


def exact(rows: Any) -> Exact:
    array = np.array(rows, dtype=object)
    bits = int(np.abs(array).max(initial=0)).bit_length()
    if bits > _MOST_BITS:
        raise OutOfReach("the entries are too large for a search among products")
    return array.astype(np.int64) if bits < 62 else array


def products(left: Exact, right: Exact) -> Exact:
    """Of two stacks of matrices."""
    largest = int(np.abs(left).max(initial=0)) * int(np.abs(right).max(initial=0))
    if largest * left.shape[-1] < 2**62 and object not in (left.dtype, right.dtype):
        result: Exact = left @ right
        spend(30 + result.size * left.shape[-1] // 200)
        return result
    result = exact(left.astype(object) @ right.astype(object))
    spend(30 + result.size * left.shape[-1] // 4)
    return result


def images(matrices: Exact, vectors: Exact) -> Exact:
    """Each matrix times its vector."""
    return products(matrices, vectors[..., None])[..., 0]


class Viewpoint:
    """Arrays are in the basis of `given`, unless that is skewed. Then they are in `lattice`'s own.

    `basis` is an isometry from `lattice` to `given`. The `point` is near the place where that
    basis has its smallest vectors, and in general position. Floats only hold sums of integers and
    their squares, so that every machine makes the same choices.
    """

    def __init__(self, lattice: Lattice, given: Lattice, basis: fmpz_mat) -> None:
        self.lattice = lattice
        is_tidy = _largest(given) <= max(_TIDY_ENTRY, _largest(lattice))
        self._change = basis if is_tidy else lattice.identity()
        self._back = invert(self._change)
        form, ring = _primitive_form(given if is_tidy else lattice), lattice.ring
        self._plain = np.array(diagonal(ring, [1] * lattice.rank).real_gram, float)
        self.point = _base_point(form.astype(float), self._plain)
        axes = _orthogonal_basis(ring)
        self._weights = [float(1 / axis.norm) for axis in axes]
        eye = np.eye(lattice.rank)
        self._forms = [
            form.astype(float) @ np.kron(eye, np.array(x.right_matrix(), float)) for x in axes
        ]

    def array(self, automorphism: fmpz_mat) -> Exact:
        return _array(self._change * automorphism * self._back)

    def moved_points(self, automorphisms: Sequence[fmpz_mat]) -> Exact:
        spend(20 * len(automorphisms))
        point = self._back * fmpz_mat([[int(x)] for x in self.point])
        moved = (self._change * (g * point) for g in automorphisms)
        return exact([list(map(int, each.entries())) for each in moved])

    def separations(self, left: Exact, right: Exact) -> Floats:
        """A fixed multiple of |<x|y>|², for each x of `left` and y of `right`."""
        spend(30 + len(left) * len(right) * len(self._forms) // 200)
        rows, columns = left.astype(float), right.astype(float).T
        total = np.zeros((len(left), len(right)))
        for form, weight in zip(self._forms, self._weights, strict=True):
            part = rows @ (form @ columns)
            part *= part
            part *= weight
            total += part
        return total

    def distances(self, points: Exact) -> Floats:
        """They grow with the distance from the base point."""
        return self.separations(points, self.point[None])[:, 0]

    def matrix(self, array: Exact) -> fmpz_mat:
        return self._back * fmpz_mat(array.tolist()) * self._change

    def size(self, automorphism: fmpz_mat) -> float:
        """The sum of the norms of its entries."""
        spend(50)
        return float(self._sizes(self.array(automorphism)[None])[0])

    def _sizes(self, arrays: Exact) -> Floats:
        columns = arrays[:, :, :: self.lattice.ring.degree].astype(float)
        sizes: Floats = (self._plain @ columns * columns).sum(axis=(1, 2))
        return sizes

    def smallest(
        self, starts: Sequence[fmpz_mat], moves: Sequence[tuple[fmpz_mat, fmpz_mat]], count: int
    ) -> list[fmpz_mat]:
        """The smallest matrices that moves among them reach. A move (a, b) makes x into axb."""
        lefts, rights = (np.array(list(map(self.array, side))) for side in zip(*moves, strict=True))
        kept: list[tuple[float, tuple[int, ...]]] = []
        fresh, shape = np.array(list(map(self.array, starts))), lefts.shape[1:]
        for _ in range(_MOVES_IN_A_ROW):
            spend(fresh.size // 10)
            sizes = self._sizes(fresh)
            near = sizes <= (kept[-1][0] if len(kept) == count else np.inf)
            entries = map(tuple, fresh[near].reshape(-1, lefts[0].size).tolist())
            earlier = set(kept)
            kept = sorted(earlier.union(zip(sizes[near].tolist(), entries, strict=True)))[:count]
            if not (new := [each[1] for each in kept if each not in earlier]):
                break
            fresh = products(products(lefts, exact(new).reshape(-1, 1, *shape)), rights)
            fresh = fresh.reshape(-1, *shape)
        return [self.matrix(exact(entries).reshape(shape)) for _, entries in kept]


def _array(matrix: fmpz_mat) -> Exact:
    return exact([list(map(int, row)) for row in matrix.tolist()])


def _primitive_form(lattice: Lattice) -> Exact:
    form = np.array(clear_denominators(lattice.real_gram)[0], dtype=object)
    form //= np.gcd.reduce(form.ravel())
    return form


def _largest(lattice: Lattice) -> int:
    return int(np.abs(_primitive_form(lattice)).max())


def _orthogonal_basis(ring: Ring) -> list[Scalar]:
    """Of the ring's algebra, in elements of the ring."""
    axes: list[Scalar] = []
    for x in ring.basis:
        for axis in axes:
            x = x * axis.norm - axis * (axis.conjugate() * x).real
        axes.append(ring.element(clear_denominators([x.coordinates])[0][0]))
    return axes


def _base_point(form: Floats, plain: Floats) -> Exact:
    """Only whole eigenspaces are used, as the choice of eigenvectors differs between machines."""
    change = np.linalg.inv(np.linalg.cholesky(plain)).T
    values, vectors = np.linalg.eigh(change.T @ form @ change)
    chooser = random.Random(0)
    parts = vectors.T @ np.array([chooser.random() - 0.5 for _ in values])
    for side, length in ((values < 0, 1), (values > 0, _OFF_CENTRE)):
        parts[side] *= length / np.linalg.norm(parts[side])
    stretch = np.sqrt(np.abs(values).max() / np.abs(values))
    point: Floats = _PRECISION * change @ vectors @ (stretch * parts)
    return np.rint(point).astype(np.int64)

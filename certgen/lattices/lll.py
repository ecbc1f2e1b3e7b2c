"""LLL reduction of a definite Hermitian lattice, over its ring and in exact arithmetic."""

from functools import lru_cache

from certgen.algebra.rings import Rational, Scalar
from certgen.errors import InputError
from certgen.lattices.hermitian import Lattice, Vector

_LOVASZ_PERCENT = 99


@lru_cache(maxsize=64)
def lll(lattice: Lattice) -> tuple[Lattice, tuple[Vector, ...]]:
    """The lattice in an LLL-reduced basis, and that basis in the old coordinates."""
    state = _Basis(lattice)
    k = 1
    while k < lattice.rank:
        state.shorten(k, k - 1)
        if state.should_swap(k):
            state.swap(k)
            k = max(k - 1, 1)
        else:
            for j in reversed(range(k - 1)):
                state.shorten(k, j)
            k += 1
    basis = tuple(map(lattice.vector, state.vectors))
    return lattice.sublattice(basis), basis


class _Basis:
    """A changing basis with its fraction-free Gram-Schmidt data.

    The k-th orthogonal vector has norm `minors[k+1] / minors[k]`. The k-th basis vector holds
    the j-th orthogonal vector times `coefficients[k][j] / minors[j+1]`, on the right.
    """

    def __init__(self, lattice: Lattice) -> None:
        self.ring = lattice.ring
        self.vectors = [lattice.entries(lattice.basis_vector(k)) for k in range(lattice.rank)]
        self.minors: list[Rational] = [1]
        self.coefficients: list[list[Scalar]] = []
        for k in range(lattice.rank):
            row: list[Scalar] = []
            self.coefficients.append(row)
            for j in range(k + 1):
                value = lattice.gram[j][k]
                for i in range(j):
                    overlap = self.coefficients[j][i].conjugate() * row[i]
                    value = (value * self.minors[i + 1] - overlap) / self.minors[i]
                row.append(value)
            self.minors.append(row.pop().real)
            if self.minors[-1] <= 0:
                raise InputError("the Gram matrix is not positive definite")

    def shorten(self, k: int, j: int) -> None:
        """Subtract from vector k the multiple of vector j that leaves the least coefficient."""
        row, minor = self.coefficients[k], self.minors[j + 1]
        multiple = row[j] and self.ring.nearest(row[j] / minor)
        if not multiple:
            return
        pairs = zip(self.vectors[k], self.vectors[j], strict=True)
        self.vectors[k] = tuple(x - y * multiple for x, y in pairs)
        row[j] -= multiple * minor
        for i, coefficient in enumerate(self.coefficients[j]):
            row[i] -= coefficient * multiple

    def should_swap(self, k: int) -> bool:
        before, middle, after = self.minors[k - 1 : k + 2]
        shared = self.coefficients[k][k - 1]
        return 100 * (before * after + shared.norm) < _LOVASZ_PERCENT * middle * middle

    def swap(self, k: int) -> None:
        """Exchange vectors k - 1 and k."""
        rows = self.coefficients
        shared = rows[k][k - 1]
        conjugate = shared.conjugate()
        self.vectors[k - 1], self.vectors[k] = self.vectors[k], self.vectors[k - 1]
        rows[k - 1], rows[k] = rows[k][: k - 1], [*rows[k - 1], conjugate]
        before, middle, after = self.minors[k - 1 : k + 2]
        for row in rows[k + 1 :]:
            first, second = row[k - 1], row[k]
            row[k - 1] = (second * before + conjugate * first) / middle
            row[k] = (first * after - shared * second) / middle
        self.minors[k] = (before * after + shared.norm) / middle

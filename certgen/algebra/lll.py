"""LLL reduction of a positive definite Gram matrix, over Z or over one of the rings.

The arithmetic is in integers, so every machine finds the same basis. A library's LLL is guided by
floats and promises only some reduced basis.
"""

from collections.abc import Callable, Sequence
from math import lcm
from typing import Generic, TypeVar

from certgen.algebra.rationals import Matrix, clear_denominators
from certgen.algebra.rings import Ring, Scalar
from certgen.errors import InputError
from certgen.runs.budget import spend

Number = TypeVar("Number", int, Scalar)

_LOVASZ_PERCENT = 99
_WORK_PER_INT, _WORK_PER_SCALAR = 1, 12


def lll(gram: Matrix) -> tuple[tuple[int, ...], ...]:
    """The rows of a unimodular T for which T·gram·Tᵀ is LLL-reduced."""
    return _Basis(clear_denominators(gram)[0], 1, _nearest_int, _WORK_PER_INT).reduce()


def hermitian_lll(ring: Ring, gram: Sequence[Sequence[Scalar]]) -> tuple[tuple[Scalar, ...], ...]:
    """The vectors of an LLL-reduced basis of the right module with this Gram matrix.

    It always ends, but the basis is sure to be short only if the ring is Euclidean.
    """
    denominator = lcm(*(entry.denominator for row in gram for entry in row))
    whole = [[entry * denominator for entry in row] for row in gram]
    return _Basis(whole, ring.one, lambda x, n: ring.nearest(x / n), _WORK_PER_SCALAR).reduce()


def _nearest_int(numerator: int, denominator: int) -> int:
    if 2 * abs(numerator) <= denominator:
        return 0
    return (2 * numerator + denominator) // (2 * denominator)


class GramSchmidt(Generic[Number]):
    """Fraction-free Gram-Schmidt data of an integral Gram matrix.

    `minors[k]` is the k-th leading minor, so the k-th orthogonal vector has norm
    `minors[k+1] / minors[k]`. The k-th basis vector holds the j-th orthogonal vector times
    `coefficients[k][j] / minors[j+1]`, on the right.
    """

    def __init__(self, gram: Sequence[Sequence[Number]]) -> None:
        self.minors = [1]
        self.coefficients: list[list[Number]] = []
        for k in range(len(gram)):
            spend(k * k)
            row: list[Number] = []
            self.coefficients.append(row)
            for j in range(k + 1):
                value = gram[j][k]
                for i in range(j):
                    overlap = self.coefficients[j][i].conjugate() * row[i]
                    value = (value * self.minors[i + 1] - overlap) // self.minors[i]
                row.append(value)
            self.minors.append(int(row.pop().real))
            if self.minors[-1] <= 0:
                raise InputError("the Gram matrix is not positive definite")


class _Basis(Generic[Number]):
    """A changing basis. `nearest` rounds a quotient, and `work` is that of one product."""

    def __init__(
        self,
        gram: Sequence[Sequence[Number]],
        one: Number,
        nearest: Callable[[Number, int], Number],
        work: int,
    ) -> None:
        data = GramSchmidt(gram)
        self._minors = data.minors
        self._coefficients: list[list[Number]] = data.coefficients
        places = range(len(gram))
        self._vectors: list[list[Number]] = [[one * int(a == b) for b in places] for a in places]
        self._nearest: Callable[[Number, int], Number] = nearest
        self._work = work * len(gram)

    def reduce(self) -> tuple[tuple[Number, ...], ...]:
        k = 1
        while k < len(self._vectors):
            # Long numbers cost more than the interpreter does.
            spend(self._work * (2 + (self._minors[k].bit_length() // 1000) ** 2))
            self._shorten(k, k - 1)
            if self._swap_if_shorter(k):
                k = max(k - 1, 1)
            else:
                for j in reversed(range(k - 1)):
                    self._shorten(k, j)
                k += 1
        return tuple(map(tuple, self._vectors))

    def _shorten(self, k: int, j: int) -> None:
        """Subtract from vector k the multiple of vector j that leaves the least coefficient."""
        row, minor = self._coefficients[k], self._minors[j + 1]
        multiple = row[j] and self._nearest(row[j], minor)
        if not multiple:
            return
        pairs = zip(self._vectors[k], self._vectors[j], strict=True)
        self._vectors[k] = [x - y * multiple for x, y in pairs]
        row[j] -= multiple * minor
        for i, coefficient in enumerate(self._coefficients[j]):
            row[i] -= coefficient * multiple

    def _swap_if_shorter(self, k: int) -> bool:
        """Exchange vectors k - 1 and k, if that lowers the minor between them by enough."""
        rows: list[list[Number]] = self._coefficients
        vectors: list[list[Number]] = self._vectors
        shared = rows[k][k - 1]
        conjugate = shared.conjugate()
        before, middle, after = self._minors[k - 1 : k + 2]
        lowered = (before * after + int((conjugate * shared).real)) // middle
        if 100 * lowered >= _LOVASZ_PERCENT * middle:
            return False
        vectors[k - 1], vectors[k] = vectors[k], vectors[k - 1]
        rows[k - 1], rows[k] = rows[k][: k - 1], rows[k - 1]
        rows[k].append(conjugate)
        for row in rows[k + 1 :]:
            first, second = row[k - 1], row[k]
            row[k - 1] = (second * before + conjugate * first) // middle
            row[k] = (first * after - shared * second) // middle
        self._minors[k] = lowered
        return True

"""LLL reduction of a positive definite Gram matrix.

The arithmetic is in integers, so every machine finds the same basis. A library's LLL is guided by
floats and promises only some reduced basis.
"""

from certgen.algebra.rationals import Matrix, clear_denominators
from certgen.errors import InputError

_LOVASZ_PERCENT = 99


class GramSchmidt:
    """Fraction-free Gram-Schmidt data of an integer Gram matrix.

    `minors[k]` is the k-th leading minor, so the k-th orthogonal vector has norm
    `minors[k+1] / minors[k]`. The coefficient of the j-th orthogonal vector in the k-th basis
    vector is `coefficients[k][j] / minors[j+1]`.
    """

    def __init__(self, gram: list[list[int]]) -> None:
        self.minors = [1]
        self.coefficients: list[list[int]] = []
        for k, products in enumerate(gram):
            row: list[int] = []
            self.coefficients.append(row)
            for j in range(k + 1):
                value = products[j]
                for i in range(j):
                    value = self.minors[i + 1] * value - row[i] * self.coefficients[j][i]
                    value //= self.minors[i]
                row.append(value)
            self.minors.append(row.pop())
            if self.minors[-1] <= 0:
                raise InputError("the Gram matrix is not positive definite")


def lll(gram: Matrix) -> tuple[tuple[int, ...], ...]:
    """The rows of a unimodular T for which T·gram·Tᵀ is LLL-reduced."""
    size = len(gram)
    data = GramSchmidt(clear_denominators(gram)[0])
    basis = [[int(i == j) for j in range(size)] for i in range(size)]
    k = 1
    while k < size:
        _shorten(basis, data, k, k - 1)
        if _should_swap(data, k):
            _swap(basis, data, k)
            k = max(k - 1, 1)
        else:
            for j in reversed(range(k - 1)):
                _shorten(basis, data, k, j)
            k += 1
    return tuple(tuple(row) for row in basis)


def _shorten(basis: list[list[int]], data: GramSchmidt, k: int, j: int) -> None:
    """Subtract from vector k the multiple of vector j that leaves a coefficient of at most 1/2."""
    row, minor = data.coefficients[k], data.minors[j + 1]
    if 2 * abs(row[j]) <= minor:
        return
    multiple = (2 * row[j] + minor) // (2 * minor)
    basis[k] = [x - multiple * y for x, y in zip(basis[k], basis[j], strict=True)]
    row[j] -= multiple * minor
    for i, coefficient in enumerate(data.coefficients[j]):
        row[i] -= multiple * coefficient


def _should_swap(data: GramSchmidt, k: int) -> bool:
    before, middle, after = data.minors[k - 1 : k + 2]
    return 100 * (before * after + data.coefficients[k][k - 1] ** 2) < _LOVASZ_PERCENT * middle**2


def _swap(basis: list[list[int]], data: GramSchmidt, k: int) -> None:
    """Exchange vectors k - 1 and k."""
    rows = data.coefficients
    basis[k - 1], basis[k] = basis[k], basis[k - 1]
    shared = rows[k][k - 1]
    rows[k - 1], rows[k] = rows[k][: k - 1], [*rows[k - 1], shared]
    before, middle, after = data.minors[k - 1 : k + 2]
    new_middle = (before * after + shared**2) // middle
    for row in rows[k + 1 :]:
        old = row[k]
        row[k] = (after * row[k - 1] - shared * old) // middle
        row[k - 1] = (new_middle * old + shared * row[k]) // after
    data.minors[k] = new_middle

"""Exact arithmetic on numpy arrays.

An integer array is int64 while floats can hold its entries exactly, and holds Python integers
otherwise. A rational array holds Fractions.
"""

from fractions import Fraction
from typing import Any, cast

import numpy as np
from flint import fmpq_mat, fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.rationals import clear_denominators

Array = NDArray[Any]

_EXACT_IN_FLOATS = 2**53


def magnitude(array: Array) -> int:
    return int(np.abs(array).max(initial=1))


def integers(values: object) -> Array:
    array = np.array(values, dtype=object)
    return array.astype(np.int64) if magnitude(array) < _EXACT_IN_FLOATS else array


def rationals(values: object) -> Array:
    result: Array = np.frompyfunc(Fraction, 1, 1)(np.array(values, dtype=object))
    return result


def split(matrix: Array) -> tuple[Array, int]:
    """The numerators and the common denominator of a rational matrix."""
    numerators, denominator = clear_denominators(matrix.tolist())
    return integers(numerators), denominator


def product(left: Array, right: Array) -> Array:
    """The matrix product of integer arrays."""
    if magnitude(left) * magnitude(right) * len(right) < _EXACT_IN_FLOATS:
        return np.asarray(left.astype(np.float64) @ right.astype(np.float64)).astype(np.int64)
    return integers(left.astype(object) @ right.astype(object))


def row_products(left: Array, right: Array) -> Array:
    """The dot product of each row with the same row of the other array."""
    if magnitude(left) * magnitude(right) * left.shape[1] < _EXACT_IN_FLOATS:
        return np.asarray((left * right).sum(axis=1), dtype=np.int64)
    return integers((left.astype(object) * right).sum(axis=1))


def rational_product(left: Array, right: Array) -> Array:
    """The product of rational matrices, without the cost of multiplying Fractions."""
    (first, first_scale), (second, second_scale) = split(left), split(right)
    return quotient(product(first, second), first_scale * second_scale)


def quotient(numerators: Array, denominator: int) -> Array:
    result: Array = np.frompyfunc(Fraction, 2, 1)(numerators.astype(object), denominator)
    return result


def remainders(array: Array, modulus: int) -> Array:
    return (array if modulus < _EXACT_IN_FLOATS else array.astype(object)) % modulus


def exact_quotient(array: Array, divisor: int) -> Array | None:
    """The integer array `array / divisor`, or None if there is none."""
    if remainders(array, divisor).any():
        return None
    return (array if divisor < _EXACT_IN_FLOATS else array.astype(object)) // divisor


def from_flint(matrix: fmpz_mat) -> Array:
    return integers(list(map(int, matrix.entries()))).reshape(matrix.nrows(), matrix.ncols())


def inverse(matrix: Array) -> tuple[Array, int]:
    """The numerators and the least positive denominator of an integer matrix's inverse."""
    numerators, denominator = cast(fmpq_mat, fmpz_mat(matrix.tolist()).inv()).numer_denom()
    return from_flint(numerators), int(denominator)


def rational_inverse(matrix: Array) -> Array:
    numerators, scale = split(matrix)
    return quotient(*inverse(numerators)) * scale


def least_ratios(numerators: Array, denominators: Array) -> NDArray[np.intp]:
    """Every index at which the ratio is least, among those with a positive denominator."""
    indices = np.flatnonzero(denominators > 0)
    if len(indices) == 0:
        return indices
    tops, bottoms = numerators[indices], denominators[indices]
    if 4 * magnitude(tops) * magnitude(bottoms) < _EXACT_IN_FLOATS:
        # Equal ratios round alike, and unequal ones with such small terms round differently.
        keys = tops / bottoms
    else:
        # Unequal ratios differ by at least the reciprocal of the product of their denominators.
        keys = tops.astype(object) * magnitude(bottoms) ** 2 // bottoms.astype(object)
    return indices.take(np.flatnonzero(keys == keys.min()))

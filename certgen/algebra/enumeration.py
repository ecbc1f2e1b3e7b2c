"""Short and close vectors of a lattice with a reduced Gram matrix.

Floats walk a slightly larger ellipsoid, and integers decide which of its points are returned.
"""

from collections.abc import Iterator
from fractions import Fraction
from math import floor

import numpy as np
from numpy.typing import NDArray

from certgen.algebra.lll import GramSchmidt
from certgen.algebra.rationals import Matrix, Rational, Vector, clear_denominators
from certgen.errors import OutOfReach
from certgen.runs.budget import Cap, spend

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]

Limit = Cap | int
"""A number is for a caller that does without the vectors, whatever time it has."""

DEFAULT_LIMIT = Cap("lattice vectors in one ball", 2_000_000)
_CHUNK = 1 << 13
_MARGIN = 1e-7
_NODES_PER_VECTOR = 200
_FLOAT_RANGE = Fraction(10**100)


class Ellipsoids:
    """Walks the integer points of balls in one lattice, in floats."""

    def __init__(self, gram: Matrix) -> None:
        numerators, denominator = clear_denominators(gram)
        data = GramSchmidt(numerators)
        self._size = size = len(gram)
        norms = [Fraction(data.minors[k + 1], data.minors[k] * denominator) for k in range(size)]
        # Lowering a norm only widens the search, and keeps it within the range of floats.
        self._norms = np.array([float(min(norm, _FLOAT_RANGE)) for norm in norms])
        self._coefficients = np.zeros((size, size))
        for k, row in enumerate(data.coefficients):
            self._coefficients[k, :k] = [x / data.minors[j + 1] for j, x in enumerate(row)]

    def candidates(self, centre: Floats, bound: float, limit: Limit) -> Iterator[Floats]:
        """Chunks of integer points: all with |x - centre|² <= bound, and some barely outside."""
        if bound < 0:
            return
        shifts = centre + centre @ self._coefficients
        stack = [(self._size, np.zeros((1, self._size)), np.array([bound * (1 + _MARGIN)]))]
        found = nodes = 0
        most = limit.size if isinstance(limit, Cap) else limit
        while stack:
            level, points, room = stack.pop()
            if level == 0:
                found += len(points)
                if found > most:
                    raise _too_large(limit)
                yield points
                continue
            k = level - 1
            middle = shifts[k] - points @ self._coefficients[:, k]
            reach = np.sqrt(room / self._norms[k]) + _MARGIN
            lowest = np.ceil(middle - reach)
            widths = np.floor(middle + reach) - lowest + 1
            total = widths.sum()
            if total > _CHUNK and len(points) > 1:
                half = len(points) // 2
                stack.append((level, points[half:], room[half:]))
                stack.append((level, points[:half], room[:half]))
                continue
            nodes += total
            if total > max(most, _CHUNK) or nodes > _NODES_PER_VECTOR * max(most, _CHUNK):
                raise _too_large(limit)
            spend(40 + int(total) // 8)
            if total == 0:
                continue
            counts = widths.astype(np.intp)
            parents = np.arange(len(points)).repeat(counts)
            values = np.arange(total) + (lowest + widths - widths.cumsum())[parents]
            points = points.take(parents, axis=0)
            points[:, k] = values
            step = np.maximum(np.abs(values - middle[parents]) - 1e-11, 0)
            stack.append((k, points, np.maximum(room[parents] - self._norms[k] * step * step, 0)))


def _too_large(limit: Limit) -> OutOfReach:
    if isinstance(limit, Cap):
        return limit.hit("a ball is too large to search")
    return OutOfReach(f"a ball is too large to search for {limit:,} lattice vectors")


def close_vectors(
    gram: Matrix, centre: Vector, bound: Rational, *, limit: Limit = DEFAULT_LIMIT
) -> Integers:
    """All integer x with |x - centre|² <= bound, as rows in lexicographic order.

    `gram` must be reduced. Past `limit` vectors this raises OutOfReach. If a coordinate needs more
    than 62 bits, the array holds Python integers.
    """
    size = len(gram)
    if bound < 0 or size == 0:
        return np.zeros((int(bound >= 0), size), dtype=np.int64)
    nearest = [round(x) for x in centre]
    rest = [Fraction(x) - n for x, n in zip(centre, nearest, strict=True)]
    if bound == 0:
        vectors = np.zeros((int(not any(rest)), size), dtype=np.int64)
    else:
        vectors = _close_to_small_centre(gram, rest, Fraction(bound), limit)
    fits = all(abs(n) < 2**62 for n in nearest)
    moved: Integers = vectors + np.array(nearest, dtype=np.int64 if fits else object)
    return moved


def short_vectors(gram: Matrix, bound: Rational, *, limit: Limit = DEFAULT_LIMIT) -> Integers:
    """All nonzero integer x of norm at most `bound`, both signs, in lexicographic order."""
    vectors = close_vectors(gram, [0] * len(gram), bound, limit=limit)
    return np.delete(vectors, len(vectors) // 2, axis=0) if len(vectors) else vectors


def _close_to_small_centre(gram: Matrix, centre: Vector, bound: Fraction, limit: Limit) -> Integers:
    form, form_scale = clear_denominators(gram)
    if any(row[k] * _FLOAT_RANGE < bound for k, row in enumerate(gram) if row[k] > 0):
        raise _too_large(limit)
    (numerators,), scale = clear_denominators([centre])
    ceiling = floor(bound * form_scale * scale**2)
    form_size = sum(abs(entry) for row in form for entry in row)
    ellipsoids = Ellipsoids([[entry / bound for entry in row] for row in gram])
    chunks = [np.zeros((0, len(gram)), dtype=np.int64)]
    for chunk in ellipsoids.candidates(np.array([float(x) for x in centre]), 1.0, limit):
        points = chunk.astype(np.int64)
        largest = form_size * (scale * (int(np.abs(points).max()) + 1)) ** 2
        # Floats are exact on integers this small, and their matrix product is much faster.
        kind = np.float64 if max(largest, ceiling) < 2**53 else object
        differences = points.astype(kind) * scale - np.array(numerators, dtype=kind)
        norms = (differences @ np.array(form, dtype=kind) * differences).sum(axis=1)
        chunks.append(points[norms <= ceiling])
    vectors = np.concatenate(chunks)
    return vectors[lexicographic_order(vectors)]


def lexicographic_order(rows: Integers) -> NDArray[np.intp]:
    """The permutation that sorts the rows."""
    small = rows.dtype != object and np.abs(rows).max(initial=0) < 2**15
    # numpy sorts 16-bit keys by radix.
    return np.lexsort((rows.astype(np.int16) if small else rows).T[::-1])

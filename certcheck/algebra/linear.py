"""Exact linear algebra over Z and Q, for the real forms of lattices. Matrices are lists of rows."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm, prod
from operator import mul

from certcheck.algebra.conditions import MAX_BITS, MAX_DIGITS, Rejection, foresee, require, spend

Integers = tuple[int, ...]
Point = tuple[Fraction, ...]
Rationals = Sequence[int | Fraction]


def dot(left: Iterable[int], right: Iterable[int]) -> int:
    return sum(map(mul, left, right))


def dots(rows: Iterable[Sequence[int]], vector: Sequence[int]) -> Integers:
    return tuple([sum(map(mul, row, vector)) for row in rows])


def combination(coefficients: Rationals, rows: Sequence[Rationals]) -> Point:
    """Σ coefficient·row, for at least one row."""
    terms = [(c, row) for c, row in zip(coefficients, rows, strict=True) if c]
    width = len(rows[0]) if rows else 0
    return tuple(Fraction(sum(c * row[k] for c, row in terms if row[k])) for k in range(width))


def common_denominator(numbers: Iterable[int | Fraction]) -> int:
    below = 1
    for denominator in {x.denominator for x in numbers}:
        below = lcm(below, denominator)
        require(
            below.bit_length() <= MAX_BITS,
            f"a common denominator exceeds the limit of {MAX_DIGITS} digits",
        )
    return below


def cleared(rows: Iterable[Rationals]) -> tuple[list[Integers], int]:
    """Integer rows, and the common denominator that they are to be divided by."""
    rows = list(rows)
    below = common_denominator(x for row in rows for x in row)
    spend(sum(map(len, rows)) * (1 + below.bit_length() // 64) // 2)
    return [tuple(x.numerator * (below // x.denominator) for x in row) for row in rows], below


def _charge(rows: Sequence[Sequence[int]]) -> None:
    """One pass of elimination over `rows`."""
    largest = max((max(max(row), -min(row)) for row in rows if row), default=0)
    spend(sum(map(len, rows)) // 6 + 1, largest.bit_length())


def inverse(matrix: Sequence[Sequence[int]], if_singular: str) -> tuple[list[Integers], int]:
    """The inverse, as integer rows and a positive denominator. Fraction-free Gauss-Jordan."""
    size = len(matrix)
    # Each pass drops the column that it clears, so the right half is what remains.
    rows = [[*row, *(int(i == j) for j in range(size))] for i, row in enumerate(matrix)]
    previous = 1
    for k in range(size):
        found = next((i for i in range(k, size) if rows[i][0]), None)
        if found is None:
            raise Rejection(if_singular)
        rows[k], rows[found] = rows[found], rows[k]
        pivot, *rest = rows[k]
        units, bits = size * size // 4 + 1, max(map(abs, rows[k])).bit_length()
        if bits > MAX_BITS:  # Long minors go on growing.
            foresee((size - k) * units, bits)
        spend(units, bits)
        for i, (lead, *row) in enumerate(rows):
            if i == k or (lead == 0 and pivot == previous):
                rows[i] = row
            else:
                rows[i] = [
                    (pivot * x - lead * y) // previous for x, y in zip(row, rest, strict=True)
                ]
        previous = pivot
    common = gcd(previous, *(x for row in rows for x in row)) * (1 if previous > 0 else -1)
    return [tuple([x // common for x in row]) for row in rows], previous // common


def triangular_form(gram: Sequence[Sequence[int]]) -> list[Integers] | None:
    """Bareiss's rows u_k, each from its diagonal entry on, or None if `gram` is not definite.

    u_k[0] is the k-th leading minor m_k, and x·gram·x = Σ (u_k·x[k:])² / (m_(k-1) m_k).
    """
    rows, result, previous = [tuple(row) for row in gram], [], 1
    while rows:
        _charge(rows)
        top, *rows = rows
        if top[0] <= 0:
            return None
        result.append(top)
        rows = [
            tuple((top[0] * x - row[0] * y) // previous for x, y in zip(row, top, strict=True))[1:]
            for row in rows
        ]
        previous = top[0]
    return result


def _hermite_form(rows: list[Integers]) -> list[Integers]:
    """The one echelon basis with positive pivots and the entries above them in [0, pivot)."""
    basis: list[Integers] = []
    for column in range(len(rows[0]) if rows else 0):
        while len(live := [row for row in rows if row[column]]) > 1:
            _charge(rows)
            least = min(live, key=lambda row: abs(row[column]))
            rows = [least] + [_remainder(row, least, column) for row in rows]
            rows = [row for row in rows if any(row)]
        if live:
            pivot = live[0] if live[0][column] > 0 else tuple(-x for x in live[0])
            basis = [_remainder(row, pivot, column) for row in basis] + [pivot]
            rows = [row for row in rows if not row[column]]
    return basis


def _remainder(row: Integers, pivot: Integers, column: int) -> Integers:
    quotient = row[column] // pivot[column]
    return tuple([x - quotient * y for x, y in zip(row, pivot, strict=True)]) if quotient else row


class Span:
    """The group that some rational vectors generate. Equal groups have equal bases."""

    def __init__(self, vectors: Iterable[Rationals]) -> None:
        rows, below = cleared(vectors)
        self.basis = [tuple(Fraction(x, below) for x in row) for row in _hermite_form(rows)]
        self.rank = len(self.basis)
        self._pivots = [next(k for k, x in enumerate(row) if x) for row in self.basis]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Span) and self.basis == other.basis

    def __contains__(self, vector: Rationals) -> bool:
        return not any(self.reduce(vector))

    def reduce(self, vector: Rationals) -> Point:
        """The canonical member of the coset of `vector`."""
        spend(4 * len(vector) + 1)
        for column, row in zip(self._pivots, self.basis, strict=True):
            if quotient := vector[column] // row[column]:
                vector = [x - quotient * y if y else x for x, y in zip(vector, row, strict=True)]
        return tuple(map(Fraction, vector))

    def index_in(self, larger: "Span") -> int:
        """For a group of the same rank that holds this one."""
        pairs = zip(self._pivots, self.basis, larger.basis, strict=True)
        return int(prod(mine[column] / theirs[column] for column, mine, theirs in pairs))


def solutions(
    generators: Sequence[Rationals], values: Sequence[Rationals], moduli: Rationals
) -> Span:
    """The combinations of `generators` on which some additive functions vanish.

    values[k] lists the functions at generator k. Each is taken modulo its modulus, which may be 0.
    """
    count, width = len(moduli), len(generators[0]) if generators else 0
    spend(4 * (len(generators) + count) * (count + width))
    rows = [[*value, *generator] for value, generator in zip(values, generators, strict=True)]
    rows += [[m if j == k else 0 for j in range(count + width)] for k, m in enumerate(moduli)]
    return Span(row[count:] for row in Span(rows).basis if not any(row[:count]))

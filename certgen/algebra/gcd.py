"""Greatest common factors in any of the rings, and the changes of basis that reach them.

A row is a sequence of scalars. One entry of it is made small, and the others follow along.
"""

from collections.abc import Callable, Sequence

from certgen.algebra.lll import lll
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, combine
from certgen.runs.budget import spend

Row = Sequence[Scalar]
Side = Callable[[Scalar, Scalar], Scalar]
"""How an entry is multiplied by a factor."""


def on_right(entry: Scalar, factor: Scalar) -> Scalar:
    return entry * factor


def on_left(entry: Scalar, factor: Scalar) -> Scalar:
    return factor * entry


def common_factor(entries: Sequence[Scalar]) -> Scalar:
    """The greatest s with each of one or more entries in R·s."""
    (divisor,), _ = gather([(entry,) for entry in entries], 0, on_left)
    return divisor


def gather(rows: Sequence[Row], place: int, side: Side = on_right) -> tuple[Row, list[Row]]:
    """Change one or more rows, invertibly over R, until only one has an entry at `place`.

    That entry then generates the ideal of those that were there. Returns its row and the others.
    """
    pivot, others = rows[0], []
    for row in rows[1:]:
        while row[place]:
            rest = remainder(pivot, row, place, side)
            if rest[place].norm < row[place].norm:
                pivot, row = row, rest
            else:
                pivot, row = _past_euclid(row, rest, place)
        others.append(row)
    return pivot, others


def remainder(row: Row, divisor: Row, place: int, side: Side = on_right) -> Row:
    """The row less the multiple of `divisor` that leaves the least entry at `place`."""
    spend(30 + 5 * len(row))
    quotient = row[place].ring.nearest(side(divisor[place].inverse(), row[place]))
    return [x - side(y, quotient) if y else x for x, y in zip(row, divisor, strict=True)]


def _past_euclid(first: Row, second: Row, place: int) -> tuple[Row, Row]:
    """`gather` for two rows where division gains nothing, which takes a commutative ring."""
    a, b = first[place], second[place]
    ring = a.ring
    ideal = Span((entry * x).coordinates for entry in (a, b) for x in ring.basis)
    basis = list(map(ring.element, ideal.basis))
    # A shortest vector generates. Any other has twice its norm or more, which LLL tells apart.
    shortest = lll([[(x.conjugate() * y).real for y in basis] for x in basis])[0]
    generator = ring.element(combine(shortest, ideal.basis))
    weights = ideal.coefficients(generator.coordinates) or []
    bezout = [ring.element(weights[: ring.degree]), ring.element(weights[ring.degree :])]
    relation = [b * generator.inverse(), -a * generator.inverse()]

    def combination(factors: Row) -> Row:
        return [x * factors[0] + y * factors[1] for x, y in zip(first, second, strict=True)]

    return combination(remainder(bezout, relation, 0)), combination(relation)

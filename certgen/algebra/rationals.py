"""Rational vectors and matrices, and their integer numerators."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

Rational = int | Fraction
Vector = Sequence[Rational]
Matrix = Sequence[Vector]


def clear_denominators(rows: Matrix) -> tuple[list[list[int]], int]:
    """Integer rows and the least positive denominator that they share."""
    denominator = lcm(*(int(entry.denominator) for row in rows for entry in row))
    numerators = [
        [int(entry.numerator) * (denominator // int(entry.denominator)) for entry in row]
        for row in rows
    ]
    return numerators, denominator

"""Rational vectors and matrices, and their integer numerators."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

from flint import fmpz

Rational = int | Fraction
Integers = tuple[int, ...]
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


def ratio(numerator: int, denominator: int) -> Rational:
    """The quotient, as an int where it is whole."""
    whole, remainder = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if remainder else whole


def over_common_denominator(values: Sequence[Rational]) -> tuple[Integers, int]:
    """The numerators of `values` over their least common denominator, and that denominator."""
    common = lcm(*[value.denominator for value in values])
    return tuple([value.numerator * (common // value.denominator) for value in values]), common


def spell_rational(value: Rational) -> str:
    """`str(value)`, without Python's limit on the number of digits."""
    numerator = str(fmpz(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{fmpz(value.denominator)}"

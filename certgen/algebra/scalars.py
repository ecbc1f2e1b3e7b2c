"""The elements of a ring's (skew) field, held by their coordinates in the ring's basis over Z."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from operator import add
from typing import TYPE_CHECKING

from certgen.algebra.rationals import (
    Integers,
    Rational,
    over_common_denominator,
    ratio,
    spell_rational,
)

if TYPE_CHECKING:
    from certgen.algebra.rings import Ring


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Scalar:
    """An element of the ring's (skew) field, in lowest terms. Make one with `Ring.element`."""

    ring: Ring
    numerators: Integers
    denominator: int

    def _lowest(self, numerators: Sequence[int], denominator: int) -> Scalar:
        if denominator == 1:
            return Scalar(self.ring, tuple(numerators), 1)
        common = math.gcd(denominator, *numerators)
        return Scalar(self.ring, tuple([x // common for x in numerators]), denominator // common)

    @property
    def coordinates(self) -> tuple[Rational, ...]:
        """In the ring's basis over Z; whole ones are ints."""
        if self.denominator == 1:
            return self.numerators
        return tuple([ratio(x, self.denominator) for x in self.numerators])

    @property
    def is_integral(self) -> bool:
        return self.denominator == 1

    @property
    def real(self) -> Fraction:
        pairs = zip(self.ring.traces, self.numerators, strict=True)
        return Fraction(sum([trace * x for trace, x in pairs]), 2 * self.denominator)

    @property
    def imaginary(self) -> Scalar:
        return self - self.real

    @property
    def norm(self) -> Fraction:
        """The square of the absolute value."""
        return Fraction(self.ring.norm(self.numerators), self.denominator**2)

    def conjugate(self) -> Scalar:
        return Scalar(self.ring, self.ring.conjugate(self.numerators), self.denominator)

    def inverse(self) -> Scalar:
        return self.conjugate() / self.norm

    def left_matrix(self) -> tuple[tuple[Rational, ...], ...]:
        """The rows of the matrix of x ↦ self·x on columns of coordinates."""
        return tuple(zip(*[(self * x).coordinates for x in self.ring.basis], strict=True))

    def right_matrix(self) -> tuple[tuple[Rational, ...], ...]:
        """The rows of the matrix of x ↦ x·self on columns of coordinates."""
        return tuple(zip(*[(x * self).coordinates for x in self.ring.basis], strict=True))

    def __add__(self, other: Scalar | Rational) -> Scalar:
        other = self.ring.scalar(other)
        if self.denominator == other.denominator:
            return self._lowest(list(map(add, self.numerators, other.numerators)), self.denominator)
        pairs = zip(self.numerators, other.numerators, strict=True)
        sums = [x * other.denominator + y * self.denominator for x, y in pairs]
        return self._lowest(sums, self.denominator * other.denominator)

    def __radd__(self, other: Rational) -> Scalar:
        return self + other

    def __neg__(self) -> Scalar:
        return Scalar(self.ring, tuple([-x for x in self.numerators]), self.denominator)

    def __sub__(self, other: Scalar | Rational) -> Scalar:
        return self + -other

    def __rsub__(self, other: Rational) -> Scalar:
        return -self + other

    def __mul__(self, other: Scalar | Rational) -> Scalar:
        if not isinstance(other, Scalar):
            scaled = [x * other.numerator for x in self.numerators]
            return self._lowest(scaled, self.denominator * other.denominator)
        other = self.ring.scalar(other)
        product = self.ring.multiply(self.numerators, other.numerators)
        return self._lowest(product, self.denominator * other.denominator)

    def __rmul__(self, other: Rational) -> Scalar:
        return self * other

    def __truediv__(self, other: Rational) -> Scalar:
        """Only by a rational: any other divisor has two sides, so use `inverse`."""
        return self * Fraction(other.denominator, other.numerator)

    def __floordiv__(self, other: int) -> Scalar:
        """The quotient with each coordinate rounded down: quick where it is known to be whole."""
        divisor = other * self.denominator
        return Scalar(self.ring, tuple([x // divisor for x in self.numerators]), 1)

    def __bool__(self) -> bool:
        return any(self.numerators)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int | Fraction):
            other = self.ring.scalar(other)
        if not isinstance(other, Scalar):
            return NotImplemented
        return (
            self.numerators == other.numerators
            and self.denominator == other.denominator
            and self.ring is other.ring
        )

    def __hash__(self) -> int:
        if any(self.numerators[1:]):
            return hash((self.numerators, self.denominator))
        return hash(ratio(self.numerators[0], self.denominator))

    def __str__(self) -> str:
        """The one spelling: `3`, `-1/2`, `1-2i`, `2+w`, `3t/2`, `(1+i-j+k)/2`."""
        coefficients, denominator = over_common_denominator(self.ring.terms(self))
        terms = []
        for coefficient, symbol in zip(coefficients, self.ring.symbols, strict=True):
            if coefficient:
                size = "" if abs(coefficient) == 1 and symbol else spell_rational(abs(coefficient))
                terms.append(("-" if coefficient < 0 else "+") + size + symbol)
        text = "".join(terms).removeprefix("+") or "0"
        if denominator == 1:
            return text
        numerator = f"({text})" if len(terms) > 1 else text
        return f"{numerator}/{spell_rational(denominator)}"

    def __repr__(self) -> str:
        return f"<{self.ring.name} {self}>"

"""The square root in a ring, and its numbers with i or √3 adjoined, as in `I*sqrt(3)/2 - 1/2`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.errors import InputError

MAX_BITS = 1 << 18


def bits(value: Scalar) -> int:
    return max(x.bit_length() for x in (*value.numerators, value.denominator))


@cache
def discriminant(ring: Ring) -> int:
    """That of the order spanned by 1 and the next basis element: for quaternions, of Z[i]."""
    return int(-4 * ring.basis[1].imaginary.norm)


def radicand(ring: Ring) -> int:
    """The squarefree −d for which that order lies in Q(√−d)."""
    number = discriminant(ring)
    return number if number % 2 else number // 4


def imaginary_root(ring: Ring) -> Scalar:
    """That √−d, in the upper half plane."""
    return ring.basis[1].imaginary * (2 if discriminant(ring) % 2 else 1)


def generator_formula(ring: Ring) -> str:
    """The basis element after 1, such as `sqrt(-2)` or `(1+sqrt(-7))/2`."""
    trace, root = ring.traces[1], f"sqrt({radicand(ring)})"
    return f"({trace}+{root})/2" if trace else root


@dataclass(frozen=True)
class Radical:
    """a + bs, where s commutes with everything: s is √3 if the ring has i, and otherwise i."""

    a: Scalar
    b: Scalar

    def __post_init__(self) -> None:
        if max(bits(self.a), bits(self.b)) > MAX_BITS:
            raise InputError("it is too large: a number may have about 78,000 digits")

    @staticmethod
    def of(ring: Ring, value: Scalar | Rational) -> Radical:
        return Radical(ring.scalar(value), ring.zero)

    @property
    def _s_squared(self) -> int:
        return 3 if radicand(self.a.ring) == -1 else -1

    @property
    def rational(self) -> Fraction | None:
        return None if self.b or self.a.imaginary else self.a.real

    def __add__(self, other: Radical) -> Radical:
        return Radical(self.a + other.a, self.b + other.b)

    def __neg__(self) -> Radical:
        return Radical(-self.a, -self.b)

    def __mul__(self, other: Radical) -> Radical:
        if not self.b and not other.b:
            return Radical(self.a * other.a, self.b)
        return Radical(
            self.a * other.a + self.b * other.b * self._s_squared,
            self.a * other.b + self.b * other.a,
        )

    def __pow__(self, exponent: int) -> Radical:
        base = self.inverse() if exponent < 0 else self
        result = Radical.of(self.a.ring, 1)
        for digit in f"{abs(exponent):b}":
            result = result * result * base if digit == "1" else result * result
        return result

    def conjugate(self) -> Radical:
        sign = -1 if self._s_squared < 0 else 1
        return Radical(self.a.conjugate(), self.b.conjugate() * sign)

    def inverse(self) -> Radical:
        if not self.b:
            if not self.a:
                raise InputError("it divides by zero")
            return Radical(self.a.inverse(), self.b)
        # The norm lies in a field, where changing the sign of s leads down to the rationals.
        norm = self.conjugate() * self
        other = Radical(norm.a, -norm.b)
        return (norm * other).inverse() * other * self.conjugate()


def imaginary_unit(ring: Ring) -> Radical:
    if radicand(ring) == -1:
        return Radical.of(ring, imaginary_root(ring))
    return Radical(ring.zero, ring.one)


def square_root(ring: Ring, value: Fraction) -> Radical | None:
    """The root that is positive, or a positive multiple of i. None if it needs another radical."""
    real_roots = {1: Radical.of(ring, 1)}
    if radicand(ring) == -1:
        real_roots[3] = Radical(ring.zero, ring.one)
    else:
        real_roots[-radicand(ring)] = Radical(ring.zero, -imaginary_root(ring))
    whole = abs(value.numerator) * value.denominator
    for square, radical in real_roots.items():
        factor = math.isqrt(whole // square)
        if square * factor**2 == whole:
            root = radical * Radical.of(ring, Fraction(factor, value.denominator))
            return root * imaginary_unit(ring) if value < 0 else root
    return None

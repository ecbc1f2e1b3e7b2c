"""A ring's numbers with √3 or i adjoined, which `I*sqrt(3)/2 - 1/2` passes through."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

from certgen.algebra.rings import EISENSTEIN, Rational, Ring, Scalar
from certgen.errors import InputError

MAX_BITS = 1 << 18


def bits(value: Scalar) -> int:
    return max(x.bit_length() for x in (*value.numerators, value.denominator))


@dataclass(frozen=True)
class Radical:
    """a + bt, where t commutes with everything: t is i for the Eisenstein ring, otherwise √3."""

    a: Scalar
    b: Scalar

    def __post_init__(self) -> None:
        if max(bits(self.a), bits(self.b)) > MAX_BITS:
            raise InputError("it is too large: a number may have about 78,000 digits")

    @staticmethod
    def of(ring: Ring, value: Scalar | Rational) -> Radical:
        return Radical(ring.scalar(value), ring.zero)

    @property
    def _t_squared(self) -> int:
        return -1 if self.a.ring is EISENSTEIN else 3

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
            self.a * other.a + self.b * other.b * self._t_squared,
            self.a * other.b + self.b * other.a,
        )

    def __pow__(self, exponent: int) -> Radical:
        base = self.inverse() if exponent < 0 else self
        result = Radical.of(self.a.ring, 1)
        for digit in f"{abs(exponent):b}":
            result = result * result * base if digit == "1" else result * result
        return result

    def conjugate(self) -> Radical:
        sign = -1 if self._t_squared < 0 else 1
        return Radical(self.a.conjugate(), self.b.conjugate() * sign)

    def inverse(self) -> Radical:
        if not self.b:
            if not self.a:
                raise InputError("it divides by zero")
            return Radical(self.a.inverse(), self.b)
        # The norm lies in a field, where changing the sign of t leads down to the rationals.
        norm = self.conjugate() * self
        other = Radical(norm.a, -norm.b)
        return (norm * other).inverse() * other * self.conjugate()


def imaginary_unit(ring: Ring) -> Radical:
    if ring is EISENSTEIN:
        return Radical(ring.zero, ring.one)
    return Radical.of(ring, ring.basis[1])


def square_root(ring: Ring, value: Fraction) -> Radical | None:
    """The root that is positive, or a positive multiple of i. None if it needs another radical."""
    if ring is EISENSTEIN:
        root_of_3 = Radical(ring.zero, -1 - 2 * ring.basis[1])
    else:
        root_of_3 = Radical(ring.zero, ring.one)
    whole = abs(value.numerator) * value.denominator
    for radicand, radical in ((1, Radical.of(ring, 1)), (3, root_of_3)):
        factor = math.isqrt(whole // radicand)
        if radicand * factor**2 == whole:
            root = radical * Radical.of(ring, Fraction(factor, value.denominator))
            return root * imaginary_unit(ring) if value < 0 else root
    return None

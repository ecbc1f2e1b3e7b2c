"""Rational quaternions, and the three rings inside them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import product
from math import gcd, lcm

from .conditions import Rejection, require, spend


@dataclass(frozen=True, slots=True)
class Number:
    """(a + bi + cj + dk) / denominator, in lowest terms. Make one with `quaternion`."""

    a: int
    b: int
    c: int
    d: int
    denominator: int

    def __add__(self, other: "Number") -> "Number":
        p, q = self.denominator, other.denominator
        return quaternion(
            self.a * q + other.a * p,
            self.b * q + other.b * p,
            self.c * q + other.c * p,
            self.d * q + other.d * p,
            p * q,
        )

    def __neg__(self) -> "Number":
        return Number(-self.a, -self.b, -self.c, -self.d, self.denominator)

    def __sub__(self, other: "Number") -> "Number":
        return self + -other

    def __mul__(self, other: "Number") -> "Number":
        return sum_of_products((self,), (other,))

    def __bool__(self) -> bool:
        return bool(self.a or self.b or self.c or self.d)

    def conjugate(self) -> "Number":
        return Number(self.a, -self.b, -self.c, -self.d, self.denominator) if self else ZERO

    def real(self) -> Fraction:
        return Fraction(self.a, self.denominator)

    def imaginary(self) -> "Number":
        return quaternion(0, self.b, self.c, self.d, self.denominator)

    def norm(self) -> Fraction:
        return Fraction(self.a**2 + self.b**2 + self.c**2 + self.d**2, self.denominator**2)

    def inverse(self) -> "Number":
        return self.conjugate() * rational(1 / self.norm())

    def bits(self) -> int:
        return (abs(self.a) | abs(self.b) | abs(self.c) | abs(self.d)).bit_length()


def quaternion(a: int, b: int = 0, c: int = 0, d: int = 0, denominator: int = 1) -> Number:
    """The denominator must be positive."""
    common = gcd(denominator, a, b, c, d)
    if common == 1:
        return Number(a, b, c, d, denominator)
    return Number(a // common, b // common, c // common, d // common, denominator // common)


def rational(value: int | Fraction) -> Number:
    return Number(value.numerator, 0, 0, 0, value.denominator)


def sum_of_products(left: Iterable[Number], right: Iterable[Number]) -> Number:
    """Σ x·y, in that order. All multiplication of numbers happens here."""
    a = b = c = d = 0
    denominator = 1
    for x, y in zip(left, right, strict=True):
        if x is ZERO or y is ZERO:  # only a short cut
            continue
        below = x.denominator * y.denominator
        if denominator % below:
            a, b, c, d = a * below, b * below, c * below, d * below
            denominator *= below
        scale = denominator // below
        a += scale * (x.a * y.a - x.b * y.b - x.c * y.c - x.d * y.d)
        b += scale * (x.a * y.b + x.b * y.a + x.c * y.d - x.d * y.c)
        c += scale * (x.a * y.c - x.b * y.d + x.c * y.a + x.d * y.b)
        d += scale * (x.a * y.d + x.b * y.c - x.c * y.b + x.d * y.a)
    return quaternion(a, b, c, d, denominator) if a or b or c or d else ZERO


ZERO, ONE = quaternion(0), quaternion(1)
UNIT_I, UNIT_J, UNIT_K = quaternion(0, 1), quaternion(0, 0, 1), quaternion(0, 0, 0, 1)
OMEGA = quaternion(-1, 1, 1, 1, 2)
THETA = quaternion(0, 1, 1, 1)


@dataclass(frozen=True)
class Ring:
    """A ring of integers R, given by a basis over Z. Its field K is their rational span."""

    name: str
    basis: tuple[Number, ...]

    def _numerators(self, x: Number) -> tuple[int, ...] | None:
        """The coordinates of x times its denominator, or None if x is outside the field."""
        if self.name == "gaussian":
            return (x.a, x.b) if x.c == x.d == 0 else None
        if self.name == "eisenstein":
            return (x.a + x.d, 2 * x.d) if x.b == x.c == x.d else None
        return (x.a + x.d, x.b - x.d, x.c - x.d, 2 * x.d)

    def coordinates(self, x: Number) -> tuple[Fraction, ...]:
        numerators = self._numerators(x)
        if numerators is None:
            raise Rejection(f"{self.spell(x)} is outside the field of the {self.title} integers")
        return tuple(Fraction(n, x.denominator) for n in numerators)

    def number(self, coordinates: Sequence[int | Fraction]) -> Number:
        return sum_of_products(self.basis, map(rational, coordinates))

    def contains(self, x: Number) -> bool:
        numerators = self._numerators(x)
        return numerators is not None and not any(n % x.denominator for n in numerators)

    def is_unit(self, x: Number) -> bool:
        return self.contains(x) and x.norm() == 1

    def require_multiplier(self, unit: Number) -> None:
        require(self.is_unit(unit) and unit != ONE, "the multiplier is not a unit other than 1")

    @cached_property
    def units(self) -> tuple[Number, ...]:
        # No coordinate of a unit exceeds 2 in any of the three bases.
        box = product(range(-2, 3), repeat=len(self.basis))
        return tuple(x for x in map(self.number, box) if x.norm() == 1)

    def trace_modulus(self, h: Number) -> int:
        """The m for which the traces 2·Re(h̄ν), ν in R, are the multiples of m; h is in R."""
        return gcd(*(int(2 * (h.conjugate() * x).real()) for x in self.basis))

    @property
    def title(self) -> str:
        return self.name.capitalize()

    def spell(self, x: Number) -> str:
        """The one spelling of x: with w for ω over the Eisenstein integers, else with i, j, k."""
        spend(10 + (x.bits() + x.denominator.bit_length()) // 4)
        if self.name == "eisenstein" and x.b == x.c == x.d:
            terms = dict(zip(("", "w"), self.coordinates(x), strict=True))
        else:
            parts = (Fraction(n, x.denominator) for n in (x.a, x.b, x.c, x.d))
            terms = dict(zip(("", "i", "j", "k"), parts, strict=True))
        below = lcm(*(value.denominator for value in terms.values()))
        written = [_term(int(value * below), symbol) for symbol, value in terms.items() if value]
        above = "".join(written).removeprefix("+") or "0"
        if below == 1:
            return above
        return f"({above})/{below}" if len(written) > 1 else f"{above}/{below}"

    def spell_all(self, numbers: Iterable[Number]) -> list[str]:
        return [self.spell(x) for x in numbers]


def _term(coefficient: int, symbol: str) -> str:
    size = "" if symbol and abs(coefficient) == 1 else str(abs(coefficient))
    return ("-" if coefficient < 0 else "+") + size + symbol


GAUSSIAN = Ring("gaussian", (ONE, UNIT_I))
EISENSTEIN = Ring("eisenstein", (ONE, OMEGA))
HURWITZ = Ring("hurwitz", (ONE, UNIT_I, UNIT_J, OMEGA))
RINGS = {ring.name: ring for ring in (GAUSSIAN, EISENSTEIN, HURWITZ)}

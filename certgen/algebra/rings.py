"""The Gaussian, Eisenstein and Hurwitz integers, and the scalars of their (skew) fields.

A scalar is held by its coordinates in the ring's basis over Z: (1, i), (1, w) or (1, i, j, w).
Here w is a cube root of unity, (-1+i+j+k)/2 in the quaternions.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import ClassVar

from flint import fmpz, fmpz_mat

Rational = int | Fraction
Integers = tuple[int, ...]


def ratio(numerator: int, denominator: int) -> Rational:
    """The quotient, as an int where it is whole."""
    whole, remainder = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if remainder else whole


def clear_denominators(values: Sequence[Rational]) -> tuple[Integers, int]:
    """The numerators of `values` over their least common denominator, and that denominator."""
    common = math.lcm(*[value.denominator for value in values])
    return tuple([value.numerator * (common // value.denominator) for value in values]), common


def spell_rational(value: Rational) -> str:
    """`str(value)`, without Python's limit on the number of digits."""
    numerator = str(fmpz(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{fmpz(value.denominator)}"


class Ring:
    """One of the three rings. Each has a single instance, so rings compare by identity."""

    name: ClassVar[str]
    degree: ClassVar[int]
    symbols: ClassVar[tuple[str, ...]]  # of the terms in a spelling
    traces: ClassVar[Integers]  # twice the real part of each basis element

    def multiply(self, x: Sequence[int], y: Sequence[int]) -> Integers:
        """The coordinates of xy."""
        raise NotImplementedError

    def conjugate(self, x: Sequence[int]) -> Integers:
        """The coordinates of the conjugate of x."""
        raise NotImplementedError

    def terms(self, scalar: Scalar) -> tuple[Rational, ...]:
        """The coefficient of each of `symbols` in the scalar."""
        return scalar.coordinates

    def __repr__(self) -> str:
        return self.name.upper()

    def __reduce__(self) -> str:
        return self.name.upper()

    def __hash__(self) -> int:
        return hash(self.traces)

    def element(self, coordinates: Iterable[Rational]) -> Scalar:
        """The scalar with these coordinates in the ring's basis."""
        numerators, denominator = clear_denominators(tuple(coordinates))
        if len(numerators) != self.degree:
            raise ValueError(f"a {self.name} scalar has {self.degree} coordinates")
        return Scalar(self, numerators, denominator)

    def scalar(self, value: Scalar | Rational) -> Scalar:
        """A rational number as a scalar. A scalar of this ring is returned as it is."""
        if isinstance(value, Scalar):
            if value.ring is not self:
                raise ValueError(f"{value} is {value.ring.name}, not {self.name}")
            return value
        return Scalar(self, (value.numerator,) + (0,) * (self.degree - 1), value.denominator)

    @cached_property
    def zero(self) -> Scalar:
        return self.scalar(0)

    @cached_property
    def one(self) -> Scalar:
        return self.scalar(1)

    @cached_property
    def basis(self) -> tuple[Scalar, ...]:
        places = range(self.degree)
        return tuple(self.element(int(k == place) for k in places) for place in places)

    @cached_property
    def units(self) -> tuple[Scalar, ...]:
        """The units by falling real part: 1 is first and -1 is last."""
        return self.elements_of_norm(1)

    def elements_of_norm(self, norm: int) -> tuple[Scalar, ...]:
        """The ring's integers of this norm, by falling real part and then falling terms."""
        # In all three rings a coordinate is at most twice the absolute value.
        reach = math.isqrt(4 * norm)
        box = itertools.product(range(-reach, reach + 1), repeat=self.degree)
        found = [self.element(x) for x in box if self.multiply(self.conjugate(x), x)[0] == norm]
        return tuple(sorted(found, key=lambda x: (x.real, self.terms(x)), reverse=True))

    def nearest(self, scalar: Scalar) -> Scalar:
        """The ring's integer nearest the scalar; of several, one of least norm."""

        def distance(candidate: Integers) -> tuple[int, int, Integers]:
            pairs = zip(scalar.numerators, candidate, strict=True)
            gap = [mine - scalar.denominator * theirs for mine, theirs in pairs]
            return self._norm(gap), self._norm(candidate), candidate

        return Scalar(self, min(self._neighbours(scalar), key=distance), 1)

    def _norm(self, x: Sequence[int]) -> int:
        return self.multiply(self.conjugate(x), x)[0]

    def _neighbours(self, scalar: Scalar) -> Iterable[Integers]:
        """Coordinates of a few integers, among them the one that `nearest` wants."""
        floors = [numerator // scalar.denominator for numerator in scalar.numerators]
        return itertools.product(*[(floor, floor + 1) for floor in floors])

    def imaginary_basis(self, height: Scalar | Rational = 1) -> tuple[Scalar, ...]:
        """A short basis over Z of the imaginary elements of `height`·R."""
        height = self.scalar(height)
        if not height:
            raise ValueError("the height is 0")
        spanning = [height * height.denominator * element for element in self.basis]
        # With the trace in the first column, it vanishes in all later rows of the Hermite form.
        echelon = fmpz_mat([[int(2 * x.real), *x.numerators] for x in spanning]).hnf()
        basis = [
            self.element(int(entry) for entry in row[1:]) / height.denominator
            for row in echelon.tolist()[1:]
        ]
        signed = [max(x, -x, key=self.terms) for x in _reduce_in_pairs(basis)]
        return tuple(sorted(signed, key=lambda x: (-x.norm, self.terms(x)), reverse=True))


def _reduce_in_pairs(basis: list[Scalar]) -> list[Scalar]:
    """Subtract multiples of one element from another for as long as that shortens it."""
    shortened = True
    while shortened:
        shortened = False
        for a, b in itertools.permutations(range(len(basis)), 2):
            multiple = round((basis[b].inverse() * basis[a]).real)
            if multiple:
                basis[a] -= multiple * basis[b]
                shortened = True
    return basis


class _Gaussian(Ring):
    name = "gaussian"
    degree = 2
    symbols = ("", "i")
    traces = (2, 0)

    def multiply(self, x: Sequence[int], y: Sequence[int]) -> Integers:
        (a, b), (c, d) = x, y
        return (a * c - b * d, a * d + b * c)

    def conjugate(self, x: Sequence[int]) -> Integers:
        return (x[0], -x[1])


class _Eisenstein(Ring):
    name = "eisenstein"
    degree = 2
    symbols = ("", "w")
    traces = (2, -1)

    def multiply(self, x: Sequence[int], y: Sequence[int]) -> Integers:
        (a, b), (c, d) = x, y
        return (a * c - b * d, a * d + b * (c - d))

    def conjugate(self, x: Sequence[int]) -> Integers:
        return (x[0] - x[1], -x[1])


class _Hurwitz(Ring):
    name = "hurwitz"
    degree = 4
    symbols = ("", "i", "j", "k")
    traces = (2, 0, 0, -1)

    @staticmethod
    def _doubled(x: Sequence[int]) -> Integers:
        """Twice the coefficients of 1, i, j and k."""
        a, b, c, d = x
        return (2 * a - d, 2 * b + d, 2 * c + d, d)

    def multiply(self, x: Sequence[int], y: Sequence[int]) -> Integers:
        a, b, c, d = self._doubled(x)
        e, f, g, h = self._doubled(y)
        real = a * e - b * f - c * g - d * h
        i = a * f + b * e + c * h - d * g
        j = a * g - b * h + c * e + d * f
        k = a * h + b * g - c * f + d * e
        return ((real + k) // 4, (i - k) // 4, (j - k) // 4, k // 2)

    def conjugate(self, x: Sequence[int]) -> Integers:
        a, b, c, d = x
        return (a - d, -b, -c, -d)

    def terms(self, scalar: Scalar) -> tuple[Rational, ...]:
        return tuple(ratio(x, 2 * scalar.denominator) for x in self._doubled(scalar.numerators))

    def _neighbours(self, scalar: Scalar) -> Iterable[Integers]:
        # The ring is two cubic lattices: whole coefficients, and halves of odd ones.
        denominator = scalar.denominator
        for parity in (0, 1):
            sizes = []
            for doubled in self._doubled(scalar.numerators):
                steps = -((denominator * (1 + parity) - abs(doubled)) // (2 * denominator))
                size = max(2 * steps + parity, parity)
                sizes.append(size if doubled >= 0 else -size)
            real, i, j, k = sizes
            yield ((real + k) // 2, (i - k) // 2, (j - k) // 2, k)


GAUSSIAN: Ring = _Gaussian()
EISENSTEIN: Ring = _Eisenstein()
HURWITZ: Ring = _Hurwitz()
RINGS: dict[str, Ring] = {ring.name: ring for ring in (GAUSSIAN, EISENSTEIN, HURWITZ)}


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
        return Fraction(self.ring._norm(self.numerators), self.denominator**2)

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
        other = self.ring.scalar(other)
        product = self.ring.multiply(self.numerators, other.numerators)
        return self._lowest(product, self.denominator * other.denominator)

    def __rmul__(self, other: Rational) -> Scalar:
        return self * other

    def __truediv__(self, other: Rational) -> Scalar:
        """Only by a rational: any other divisor has two sides, so use `inverse`."""
        return self * Fraction(other.denominator, other.numerator)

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
        """The one spelling: `3`, `-1/2`, `1-2i`, `2+w`, `(1+i-j+k)/2`."""
        coefficients, denominator = clear_denominators(self.ring.terms(self))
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

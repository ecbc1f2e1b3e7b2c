"""Sums of roots of unity, which is how GAP prints a square root: E(8)+E(8)^3 is √−2."""

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from flint import fmpq, fmpq_poly, fmpz_poly

from certgen.algebra.rings import Ring, Scalar
from certgen.input.radicals import discriminant


def sum_of_powers(ring: Ring, terms: Iterable[tuple[Fraction, int]]) -> Scalar | None:
    """The sum of c·ζ^k over the terms (c, k), or None if it is outside the ring's field.

    Here ζ = exp(2πi/n), where −n is the discriminant of the commutative `ring`.
    """
    total = _polynomial(ring, terms)
    root = _root_of_discriminant(ring)
    multiple = total[root.degree()] / root[root.degree()]
    rest = total - root * multiple
    if rest.degree() > 0:
        return None
    return _fraction(rest[0]) + 2 * _fraction(multiple) * ring.basis[1].imaginary


def _polynomial(ring: Ring, terms: Iterable[tuple[Fraction, int]]) -> fmpq_poly:
    """The one polynomial in ζ of least degree that has this value."""
    order = -discriminant(ring)
    coefficients = [fmpq(0)] * order
    for coefficient, exponent in terms:
        coefficients[exponent % order] += fmpq(coefficient.numerator, coefficient.denominator)
    return fmpq_poly(coefficients) % fmpq_poly(fmpz_poly.cyclotomic(order))


@cache
def _root_of_discriminant(ring: Ring) -> fmpq_poly:
    """Gauss's sum of ζ^k − ζ^−k over the invertible residues k of norms."""
    order = -discriminant(ring)
    norms = {ring.norm((x, y)) % order for x in range(order) for y in (0, 1)}
    invertible = [k for k in norms if math.gcd(k, order) == 1]
    return _polynomial(ring, [(Fraction(sign), sign * k) for k in invertible for sign in (1, -1)])


def _fraction(number: fmpq) -> Fraction:
    return Fraction(int(number.p), int(number.q))

"""The mass formula for complex lattices. It is exact, but nothing here is certified."""

from fractions import Fraction
from math import prod

from flint import fmpq, fmpq_poly, fmpz

from certgen.errors import OutOfReach
from certgen.lattices.densities import local_density
from certgen.lattices.discriminant import elementary_divisors
from certgen.lattices.hermitian import Lattice
from certgen.lattices.jordan import Ramification

_FACTORED_DIGITS = 50
_SMALL_FACTOR_BITS = 32


def mass(lattice: Lattice) -> Fraction:
    """For a definite lattice of positive rank, the sum of 1/|Aut| over its genus."""
    # A multiple of the form has the same mass, so its factor need not be factored.
    common = elementary_divisors(lattice)[0]
    lattice = Lattice(lattice.ring, [[x / common for x in row] for row in lattice.gram])
    place, rank = Ramification.of(lattice.ring), lattice.rank
    weights = range(1, rank + 1)
    total = prod(_l_value(place, k) for k in weights) / Fraction(2**rank, 2)
    if rank % 2 == 0:
        total *= place.modulus ** (rank // 2)
    for prime in {place.prime, *_primes(elementary_divisors(lattice)[-1])}:
        character = place.character(prime)
        usual = prod(1 - Fraction(character if k % 2 else 1, prime**k) for k in weights)
        total *= usual / local_density(lattice, prime)
    return total


def _l_value(place: Ramification, weight: int) -> Fraction:
    """|L(1 − weight)|, from Bernoulli numbers: of the field's character if `weight` is odd, and
    of the trivial one if it is even."""
    bernoulli, modulus = fmpq_poly.bernoulli_poly(weight), place.modulus
    number = bernoulli(0)
    if weight % 2:
        terms = (place.character(a) * bernoulli(fmpq(a, modulus)) for a in range(modulus))
        number = sum(terms, fmpq()) * modulus ** (weight - 1)
    value = abs(number / weight)
    return Fraction(int(value.p), int(value.q))


def _primes(number: int) -> list[int]:
    primes = []
    for factor, _ in fmpz(number).factor_smooth(_SMALL_FACTOR_BITS):
        if factor.is_probable_prime():
            primes.append(int(factor))
        elif factor < 10**_FACTORED_DIGITS:
            primes += [int(prime) for prime, _ in factor.factor()]
        else:
            raise OutOfReach(
                f"the determinant has a composite factor of more than {_FACTORED_DIGITS} digits"
            )
    return primes

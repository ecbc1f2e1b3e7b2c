"""The chance that a random Hermitian matrix over the p-adic integers is isometric to a lattice's.

The Jordan constituents of a random matrix are independent and evenly spread. So the chance is that
of the lattice's ranks, times that of constituents whose sum is isometric to it. docs/covolumes.md
has the argument.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import product
from math import prod

from certgen.lattices.discriminant import elementary_divisors
from certgen.lattices.hermitian import Lattice
from certgen.lattices.jordan import (
    Constituent,
    Ramification,
    constituents,
    multiplicity,
    norm_orders,
    sign_runs,
)

_ONE = Fraction(1)


def local_density(lattice: Lattice, prime: int) -> Fraction:
    """The volume of the local unitary group: that of GL, over that of the Gram matrix's orbit."""
    place, rank = Ramification.of(lattice.ring), lattice.rank
    character, chance = place.character(prime), Fraction(1, prime)
    orders = [multiplicity(prime, divisor) for divisor in elementary_divisors(lattice)]
    linear = _invertible(chance, rank)
    if character:
        linear = linear**2 if character == 1 else _invertible(chance**2, rank)
        orbit = _unramified_chance(prime, character, Counter(orders[::2]))
    else:
        orbit = _ramified_chance(place, constituents(lattice))
    return linear * chance ** (rank * sum(orders) // 2) / orbit


def _invertible(chance: Fraction, rank: int) -> Fraction:
    """The share of invertible matrices over a field in which 0 has this chance."""
    return prod((1 - chance**k for k in range(1, rank + 1)), start=_ONE)


def _subspaces(order: int, rank: int, dimension: int) -> Fraction:
    """Their number, in a vector space over a field of this order."""
    ratios = (Fraction(order ** (rank - k) - 1, order ** (k + 1) - 1) for k in range(dimension))
    return prod(ratios, start=_ONE)


def _steps(ranks: Mapping[int, int]) -> Iterator[tuple[int, int, int]]:
    """Each scale up to the last, the rank there, and the sum of the later ranks."""
    left = sum(ranks.values())
    for scale in range(max(ranks, default=-1) + 1):
        left -= ranks.get(scale, 0)
        yield scale, ranks.get(scale, 0), left


def _unramified_chance(prime: int, character: int, ranks: Mapping[int, int]) -> Fraction:
    """The ranks are all the invariants. A split prime has a left and a right radical."""
    total = _ONE
    for _, rank, left in _steps(ranks):
        if character == 1:
            total *= _subspaces(prime, rank + left, left) ** 2
        else:
            total *= _subspaces(prime**2, rank + left, left)
        total *= prod(1 - Fraction(character ** (k - 1), prime**k) for k in range(1, rank + 1))
        total /= prime ** (left * (2 * rank + left))
    return total


def _ramified_chance(place: Ramification, parts: Sequence[Constituent]) -> Fraction:
    """Modulo θ, a form of even scale is symmetric and one of odd scale is alternating."""
    prime, total = place.prime, _ONE
    for scale, rank, left in _steps({part.scale: part.rank for part in parts}):
        vanishing = rank * left + left * (left - 1) // 2 + (0 if scale % 2 else left)
        total *= _subspaces(prime, rank + left, left) / prime**vanishing
        total *= prod(1 - Fraction(1, prime**k) for k in range(1, rank + 1, 2))
    return total * _isometric_chance(place, parts)


def _isometric_chance(place: Ramification, parts: Sequence[Constituent]) -> Fraction:
    """That of constituents of the same scales and ranks whose sum has the same `local_symbol`."""
    orders = norm_orders(parts, [part.norm for part in parts])
    runs, total = list(sign_runs(place, parts, orders)), Fraction(0)
    kinds = [_kinds(place, part) for part in parts]
    choices = ([n for n in kind if n >= order] for kind, order in zip(kinds, orders, strict=True))
    for norms in product(*choices):
        if norm_orders(parts, norms) == orders:
            chosen = [kind[norm] for kind, norm in zip(kinds, norms, strict=True)]
            biases = (prod(chosen[k][1] * parts[k].sign for k in run) for run in runs)
            total += prod(chance for chance, _ in chosen) * prod((1 + x) / _ONE / 2 for x in biases)
    return total


def _kinds(place: Ramification, part: Constituent) -> dict[int, tuple[Fraction, Fraction]]:
    """For a random constituent of this scale and rank: the chance of each norm, and the mean sign
    among those that have it."""
    least, most = (part.scale + 1) // 2, place.least_trace(part.scale)
    if part.rank % 2:
        return {least: (_ONE, Fraction(0))}
    # Planes of the greatest norm are all hyperbolic, or else the sign is a quadratic form's type.
    is_quadratic = (part.scale + place.exponent) % 2
    bias = Fraction(1, place.prime ** (part.rank // 2)) if is_quadratic else _ONE
    if least == most:
        return {most: (_ONE, bias)}
    even_diagonal = Fraction(1, 2**part.rank)
    return {least: (1 - even_diagonal, Fraction(0)), most: (even_diagonal, bias)}

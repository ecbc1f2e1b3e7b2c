"""The tuples of weights that satisfy ΣINT, and so give the groups of Deligne and Mostow."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import gcd

_LEAST_POINTS = 5


@dataclass(frozen=True)
class Weights:
    """The numerators are in increasing order, and sum to twice the denominator."""

    numerators: tuple[int, ...]
    denominator: int

    @property
    def fractions(self) -> list[Fraction]:
        return [Fraction(n, self.denominator) for n in self.numerators]

    @property
    def orders(self) -> list[int]:
        """Those of the reflections where two points collide."""
        d, pairs = self.denominator, combinations(self.numerators, 2)
        return sorted({_turn(a, b, d) // (d - a - b) for a, b in pairs if a + b < d})

    @property
    def is_cocompact(self) -> bool:
        # Bit k says whether some of the numerators sum to k.
        sums = 1
        for numerator in self.numerators:
            sums |= sums << numerator
        return not sums >> self.denominator & 1


def _turn(a: int, b: int, denominator: int) -> int:
    """Equal points may be exchanged, which doubles the order."""
    return 2 * denominator if a == b else denominator


def _completions(start: tuple[int, ...], d: int) -> Iterator[tuple[int, ...]]:
    left = 2 * d - sum(start)
    if not left:
        yield start
    greatest = min(d - 1, left // max(1, _LEAST_POINTS - len(start)))
    for b in range(start[-1] if start else 1, greatest + 1):
        if all(a + b >= d or _turn(a, b, d) % (d - a - b) == 0 for a in start):
            yield from _completions((*start, b), d)


def enumerate_weights(greatest_denominator: int) -> list[Weights]:
    """All of five or more points up to that denominator, by number of points."""
    found = [
        Weights(numerators, denominator)
        for denominator in range(2, greatest_denominator + 1)
        for numerators in _completions((), denominator)
        if gcd(denominator, *numerators) == 1
    ]
    return sorted(found, key=lambda weights: len(weights.numerators))

"""Automorphisms as numbered symbols, and words in them."""

from collections import Counter
from functools import reduce
from operator import mul

from flint import fmpz_mat

from certgen.algebra.spans import invert

Powers = tuple[tuple[int, int], ...]
"""Symbols with their exponents, multiplied from left to right."""


def inverse_of(word: Powers) -> Powers:
    return tuple((symbol, -exponent) for symbol, exponent in reversed(word))


class Alphabet:
    """Symbols count from 1, so that −n can stand for the inverse of n."""

    def __init__(self, one: fmpz_mat) -> None:
        self.one = one
        self.matrices: dict[int, fmpz_mat] = {}
        self.names: dict[int, str] = {}
        self._counts: Counter[str] = Counter()

    def add(self, matrix: fmpz_mat, kind: str) -> int:
        symbol = len(self.names) + 1
        self._counts[kind] += 1
        self.names[symbol] = f"{kind}{self._counts[kind]}"
        self.matrices[symbol], self.matrices[-symbol] = matrix, invert(matrix)
        return symbol

    def copy(self) -> "Alphabet":
        other = Alphabet(self.one)
        other.matrices, other.names = dict(self.matrices), dict(self.names)
        other._counts = self._counts.copy()
        return other

    def value(self, word: Powers) -> fmpz_mat:
        """For small exponents."""
        powers = (self.matrices[x if n > 0 else -x] ** abs(n) for x, n in word)
        return reduce(mul, powers, self.one)


def merged(word: Powers) -> Powers:
    """With neighbouring powers of one symbol made one."""
    stack: list[tuple[int, int]] = []
    for symbol, exponent in word:
        total = exponent + (stack.pop()[1] if stack and stack[-1][0] == symbol else 0)
        stack += [(symbol, total)] if total else []
    return tuple(stack)

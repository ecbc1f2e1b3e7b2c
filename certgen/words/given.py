"""A group that the user gives by its generators, and words in them that share their parts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Powers, inverse_of, merged
from certgen.horoballs.charts import entries_of
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import spend
from certgen.words.mirrors import generating_reflections
from certgen.words.traces import Node, Trace

_LARGEST_ORDER = 12


@dataclass(frozen=True)
class Given:
    """Symbol n is the nth of the `matrices`. If there are `reflections`, they are the same maps."""

    lattice: Lattice
    matrices: Sequence[fmpz_mat]
    reflections: Sequence[Reflection] = ()

    @classmethod
    def of_roots(cls, lattice: Lattice, roots: Iterable[tuple[Vector, Scalar | None]]) -> Given:
        """A root with no unit gives generators of all its reflections."""
        listed: list[Reflection] = []
        for root, unit in roots:
            if unit is None:
                listed += generating_reflections(lattice, root)
            elif unit != 1:
                listed.append(Reflection(lattice, root, unit))
        return cls(lattice, [each.matrix for each in listed], listed)

    def reflection(self, symbol: int, exponent: int) -> tuple[Vector, Scalar]:
        """The root and the unit of a small power of one of the reflections."""
        listed = self.reflections[symbol - 1]
        unit = listed.unit if exponent > 0 else listed.unit.inverse()
        return listed.root, reduce(mul, [unit] * abs(exponent))

    def in_basis(self, lattice: Lattice, basis: fmpz_mat) -> Given:
        """`basis` is an isometry from `lattice` to this group's."""
        back = invert(basis)
        reflections = [Reflection(lattice, apply(back, r.root), r.unit) for r in self.reflections]
        return Given(lattice, [back * g * basis for g in self.matrices], reflections)


class GivenWords:
    """Each symbol after the generators has a definition in earlier ones."""

    def __init__(self, given: Given, definitions: Mapping[int, Powers] | None = None) -> None:
        self.given, self._one = given, given.lattice.identity()
        self._definitions = dict(definitions or {})
        self._last = max(self._definitions, default=len(given.matrices))
        self._matrices = dict(enumerate(given.matrices, 1))
        self._lengths = dict.fromkeys(self._matrices, 1)
        self._shortest: dict[Vector, Powers] = {}
        for symbol in range(len(given.matrices), 0, -1):
            self._learn(symbol)
        self._shortest[entries_of(self._one)] = ()
        self.leaves = [Node(1) for _ in given.matrices]
        """The traces of the generators."""
        self._traced: dict[Node, Powers] = {x: ((k, 1),) for k, x in enumerate(self.leaves, 1)}

    def define(self, word: Powers) -> int:
        if len(word := merged(word)) == 1 and word[0][1] == 1:
            return word[0][0]
        self._last += 1
        self._definitions[self._last] = word
        return self._last

    def _learn(self, symbol: int) -> None:
        self._matrices[-symbol] = invert(self._matrices[symbol])
        for sign in (-1, 1):
            self._shortest[entries_of(self._matrices[sign * symbol])] = ((symbol, sign),)

    def of_trace(self, trace: Trace) -> Powers:
        """One letter, or none. A part whose value already has a word as short takes that."""
        pending = [trace] if trace else []
        while pending:
            node = pending[-1]
            if node in self._traced:
                pending.pop()
            elif missing := [part for part in node.parts if part not in self._traced]:
                pending += missing
            else:
                word = tuple(letter for part in node.parts for letter in self._traced[part])
                self._traced[node] = inverse_of(word) if node.by is None else self._letter(word)
        return self._traced[trace] if trace else ()

    def _letter(self, word: Powers) -> Powers:
        spend(100 + 10 * len(word))
        matrix = reduce(mul, (self._matrices[x * sign] for x, sign in word), self._one)
        known, length = self._shortest.get(entries_of(matrix)), self._length(word)
        if known is not None and self._length(known) <= length:
            return known
        symbol = self.define(word)
        self._matrices[symbol], self._lengths[symbol] = matrix, length
        self._learn(symbol)
        return ((symbol, 1),)

    def _length(self, word: Powers) -> int:
        return sum(self._lengths[symbol] for symbol, _ in word)

    def program(self, results: Iterable[int]) -> dict[int, Powers]:
        """The definitions that these symbols need. Any other that is used once is written out."""
        results, definitions = list(results), self._definitions
        needed = closure(results, lambda each: (x for x, _ in definitions.get(each, ())))
        symbols = sorted(definitions.keys() & set(needed))
        uses = Counter(x for s in symbols for x, n in definitions[s] for _ in range(min(2, abs(n))))
        uses.update(2 * results)
        program: dict[int, Powers] = {}
        for symbol in symbols:
            word: list[tuple[int, int]] = []
            for x, n in definitions[symbol]:
                inner = program.pop(x) if x in program and uses[x] == 1 else ((x, abs(n)),)
                word += inner if n > 0 else inverse_of(inner)
            program[symbol] = merged(tuple(word))
        return program

    def written_out(self, result: int, longest: int) -> Powers | None:
        """In the generators alone, with the least exponents. None if a part grows too long."""
        orders = dict(enumerate(map(self._order, self.given.matrices), 1))
        words: dict[int, Powers] = {symbol: ((symbol, 1),) for symbol in orders}
        for symbol, definition in self.program([result]).items():
            word: list[tuple[int, int]] = []
            for x, n in definition:
                part = words[x] if n > 0 else inverse_of(words[x])
                if len(part) <= 1:
                    word += [(y, m * abs(n)) for y, m in part]
                elif len(word) + len(part) * abs(n) > longest:
                    return None
                else:
                    word += part * abs(n)
            spend(len(word))
            words[symbol] = _least_exponents(word, orders)
        return words[result]

    def _order(self, matrix: fmpz_mat) -> int:
        """0 unless it is small."""
        return next((n for n in range(1, _LARGEST_ORDER + 1) if matrix**n == self._one), 0)


def _least_exponents(word: Iterable[tuple[int, int]], orders: Mapping[int, int]) -> Powers:
    kept: list[tuple[int, int]] = []
    for symbol, exponent in word:
        exponent += kept.pop()[1] if kept and kept[-1][0] == symbol else 0
        if order := orders[symbol]:
            half = (order - 1) // 2
            exponent = (exponent + half) % order - half
        kept += [(symbol, exponent)] if exponent else []
    return tuple(kept)

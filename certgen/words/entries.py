"""Short words, with no conjugation, for the entries of a table of cosets.

An entry's trace may have millions of letters. So a short word is searched for, and failing that
one is derived: a relation with known words for all its entries but one gives that one a word.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from heapq import heapify, heappop, heappush

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.neighbourhood import origin
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.relations import sample_reflections
from certgen.lattices.reflections import Reflection
from certgen.runs import progress
from certgen.runs.budget import Cap, limited_work, spend, stop_if_spent
from certgen.words.quotients import FIRST_EFFORT
from certgen.words.ranks import reflection_of
from certgen.words.short import ShortWords
from certgen.words.traces import letters_of
from certgen.words.walking import Walker
from certgen.words.words import Conjugate, Product, Word, letters, product

Entry = tuple[int, int]
"""A coset c and a symbol x. Its value is c·x·d⁻¹, where x leads to the coset d."""

_LETTERS = Cap("letters for one entry of the table of cosets", 50_000)
_SEARCH_WORK = 3_000_000
# A derived word of this length is not worth a search.
_SHORT_ENOUGH = 12
_TRACE = -1


@dataclass
class _Equation:
    """The product of the entries' powers is 1, or else `reflection` moved by the coset."""

    coset: int
    powers: list[tuple[Entry, int]]
    reflection: Reflection | None
    unknown: int


class EntryWords:
    """`relations` are words whose value is 1. Searches get `search_work` for the entries that
    are asked for, and as much again for a derivation."""

    def __init__(
        self, walker: Walker, relations: Sequence[Powers], search_work: int = _SEARCH_WORK
    ) -> None:
        self._walker, self._quotient, self._relations = walker, walker.quotient, relations
        self._atlas, self._lattice = walker.quotient.atlas, walker.quotient.atlas.lattice
        self._short: ShortWords | None = None
        self._search_work = search_work
        self._found: dict[Entry, Word | None] = {}
        self._derived: dict[Entry, Word] = {}
        self._words: dict[Entry, Word] = {}
        self._derivation = self._derive(search_work)

    def word(self, coset: int, letter: int) -> Word:
        if letter < 0:
            forward = self.word(self._walker.next(coset, letter), -letter)
            return product(self._lattice, [(forward, -1)])
        entry = coset, letter
        if entry not in self._words:
            self._words[entry] = self._searched(entry) or self._from_derivation(entry)
        return self._words[entry]

    def _from_derivation(self, entry: Entry) -> Word:
        while entry not in self._derived:
            next(self._derivation)
        if self._derived[entry].length > _LETTERS.size:
            raise _LETTERS.hit("the word is too long to write with no conjugation")
        return _written_out(self._derived[entry])

    def _value(self, entry: Entry) -> fmpz_mat:
        start, end = map(self._quotient.representative, (entry[0], self._walker.next(*entry)))
        return start * self._atlas.alphabet.matrices[entry[1]] * invert(end)

    def _searched(self, entry: Entry) -> Word | None:
        if entry not in self._found:
            spend(100)
            lattice, matrix = self._lattice, self._value(entry)
            if matrix == lattice.identity():
                self._found[entry] = product(lattice, [])
            else:
                reflection = reflection_of(lattice, self._quotient.group, matrix)
                self._found[entry] = reflection or self._search(matrix)
        return self._found[entry]

    def _search(self, matrix: fmpz_mat) -> Word | None:
        if self._search_work <= 0:
            return None
        found, lattice = None, self._lattice
        with suppress(OutOfReach), limited_work(self._search_work) as meter:
            self._short = self._short or ShortWords(lattice, self._quotient.group, origin(lattice))
            found = self._short.by_beam([matrix])
        stop_if_spent()
        self._search_work -= meter.spent
        return found

    def _derive(self, search_work: int) -> Iterator[Entry]:
        """Dijkstra's method: of all the words on offer, from traces or equations, the shortest is
        taken."""
        progress.report("shortening the words of the table of cosets")
        self._search_work = search_work
        equations, uses = self._equations(), defaultdict[Entry, list[int]](list)
        offers: list[tuple[int, int, Entry]] = []
        for coset in range(self._quotient.index):
            for symbol in self._atlas.alphabet.names:
                trace = self._quotient.step(coset, symbol)[1]
                offers.append((trace.size if trace else 0, _TRACE, (coset, symbol)))
        offers += [(word.length, _TRACE, entry) for entry, word in self._found.items() if word]
        for number, equation in enumerate(equations):
            for entry, _ in equation.powers:
                uses[entry].append(number)
            if equation.unknown == 1:
                offers.append(self._offer(equation, number))
        heapify(offers)
        while offers:
            length, number, entry = heappop(offers)
            if entry in self._derived:
                continue
            word = self._searched(entry) if length > _SHORT_ENOUGH else self._found.get(entry)
            if word is None or word.length > length:
                is_trace = number == _TRACE
                word = self._walker.traced(*entry) if is_trace else self._solved(equations[number])
            self._derived[entry] = word
            spend(len(uses[entry]))
            for place in uses[entry]:
                equations[place].unknown -= 1
            for place in dict.fromkeys(uses[entry]):
                if equations[place].unknown == 1:
                    heappush(offers, self._offer(equations[place], place))
            yield entry

    def _equations(self) -> list[_Equation]:
        relators: dict[Powers, Reflection | None] = dict.fromkeys(self._relations)
        for matrix, spelled in sample_reflections(self._atlas, FIRST_EFFORT):
            if reflection := reflection_of(self._lattice, self._quotient.group, matrix):
                relators[spelled] = reflection
        equations = []
        for relator, reflection in relators.items():
            word = letters_of(relator)
            spend(self._quotient.index * (2 + len(word)))
            for start in range(self._quotient.index):
                powers, coset = [], start
                for letter in word:
                    end = self._walker.next(coset, letter)
                    powers.append(((coset, letter), 1) if letter > 0 else ((end, -letter), -1))
                    coset = end
                if coset == start:
                    equations.append(_Equation(start, powers, reflection, len(powers)))
        return equations

    def _offer(self, equation: _Equation, number: int) -> tuple[int, int, Entry]:
        entries = [entry for entry, _ in equation.powers]
        known = sum(self._derived[entry].length for entry in entries if entry in self._derived)
        (unknown,) = (entry for entry in entries if entry not in self._derived)
        return known + bool(equation.reflection), number, unknown

    def _solved(self, equation: _Equation) -> Word:
        """The word for its one unknown entry."""
        lattice, powers = self._lattice, equation.powers
        place = next(k for k, (entry, _) in enumerate(powers) if entry not in self._derived)
        before, after = (
            [(self._derived[entry], -sign) for entry, sign in reversed(part)]
            for part in (powers[:place], powers[place + 1 :])
        )
        value: list[Word] = []
        if equation.reflection:
            value.append(equation.reflection.moved(self._quotient.representative(equation.coset)))
        return product(lattice, [(product(lattice, [*before, *value, *after]), powers[place][1])])


def _written_out(word: Word) -> Word:
    """As a product of reflections. Traces are too deep for recursion."""
    flat: list[tuple[Word, int]] = []
    pending: list[tuple[Word, int, fmpz_mat | None]] = [(word, 1, None)]
    while pending:
        spend(20)
        part, exponent, by = pending.pop()
        if isinstance(part, Conjugate):
            pending.append((part.word, exponent, part.by if by is None else by * part.by))
        elif isinstance(part, Product):
            sign = 1 if exponent > 0 else -1
            pending += [(x, sign * n, by) for x, n in part.factors[::-sign]] * abs(exponent)
        else:
            flat.append((part if by is None else part.moved(by), exponent))
    merged = letters(Product(word.lattice, tuple(flat), word.matrix, word.length))
    return Product(word.lattice, tuple((x, 1) for x in merged), word.matrix, len(merged))

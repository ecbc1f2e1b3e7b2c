"""Words in reflections, from walks through a table of cosets."""

from collections.abc import Callable, Iterator

from certgen.algebra.closure import closure
from certgen.descent.search import SHORT_ROOTS
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.representatives import Representative, small_representatives
from certgen.lattices.hermitian import Lattice
from certgen.words.quotients import Quotient
from certgen.words.traces import Evaluator
from certgen.words.words import Word, product


class Walker:
    """For a coset c and an automorphism g, finds the coset d and the word w with c·g = w·d."""

    def __init__(self, quotient: Quotient, *, finds_reflections: bool = True) -> None:
        self.quotient, self._lattice = quotient, quotient.atlas.lattice
        self._evaluator = Evaluator(
            self._lattice,
            quotient.atlas.alphabet,
            short_roots=quotient.group == SHORT_ROOTS,
            finds_reflections=finds_reflections,
        )
        self._ends: dict[tuple[int, int], int] = {}
        self._words: dict[tuple[int, int], Word] = {}

    def next(self, coset: int, letter: int) -> int:
        if (coset, letter) not in self._ends:
            self._ends[coset, letter] = self.quotient.step(coset, letter)[0]
        return self._ends[coset, letter]

    def traced(self, coset: int, letter: int) -> Word:
        """The word that the table's trace gives."""
        if (coset, letter) not in self._words:
            if letter < 0:
                forward = self.traced(self.next(coset, letter), -letter)
                self._words[coset, letter] = product(self._lattice, [(forward, -1)])
            else:
                trace = self.quotient.step(coset, letter)[1]
                self._words[coset, letter] = self._evaluator.word(trace)
        return self._words[coset, letter]

    def _cycle(self, coset: int, letter: int) -> list[int]:
        return list(closure([coset], lambda each: [self.next(each, letter)]))

    def end(self, word: Powers, coset: int = 0) -> int:
        for symbol, exponent in word:
            cycle = self._cycle(coset, symbol)
            coset = cycle[exponent % len(cycle)]
        return coset

    def walk(self, word: Powers, coset: int = 0) -> tuple[int, Word]:
        end, walked = self.walk_with(self.traced, word, coset)
        return end, self._evaluator.shortest(walked)

    def walk_with(
        self, entry: Callable[[int, int], Word], word: Powers, coset: int = 0
    ) -> tuple[int, Word]:
        """`entry` gives the word for a coset and a letter.

        A large power goes round its cycle of cosets, and so stays a power.
        """
        factors: list[tuple[Word, int]] = []
        for symbol, exponent in word:
            letter = symbol if exponent > 0 else -symbol
            cycle = self._cycle(coset, letter)
            rounds, rest = divmod(abs(exponent), len(cycle))
            if rounds:
                lap = product(self._lattice, [entry(each, letter) for each in cycle])
                factors.append((lap, rounds))
            factors += [(entry(each, letter), 1) for each in cycle[:rest]]
            coset = cycle[rest]
        return coset, product(self._lattice, factors)

    def representatives(self, given: Lattice) -> list[Representative]:
        """One for each orbit of a cusp's stabiliser on the cosets."""
        atlas, words = self.quotient.atlas, self.quotient.table.words
        orbits: dict[tuple[int, int], int] = {}
        starts: list[tuple[int, Powers]] = []
        for number, cusp in enumerate(atlas.cusps):

            def images(
                coset: int, symbols: list[int] = cusp.stabiliser.generators
            ) -> Iterator[int]:
                return (self.next(coset, symbol) for symbol in symbols)

            for coset, word in enumerate(words):
                if (number, coset) not in orbits:
                    orbits |= {(number, each): len(starts) for each in closure([coset], images)}
                    starts.append((number, tuple((abs(x), 1 if x > 0 else -1) for x in word)))
        return small_representatives(atlas, given, starts, lambda k, x: orbits[k, self.end(x)])

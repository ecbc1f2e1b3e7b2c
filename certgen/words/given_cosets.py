"""The cosets in Aut L of a group that need not be normal, from relations among automorphisms."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import takewhile
from operator import itemgetter, mul

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Powers, merged
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.nerve import Presentation
from certgen.runs.budget import Cap
from certgen.words.given import Given, GivenWords
from certgen.words.labels import Action, find_infinite_action
from certgen.words.rewriting import simplify
from certgen.words.todd_coxeter import Table, enumerate_cosets
from certgen.words.traces import Letters, Trace, letters_of

_LETTERS = Cap("letters", 4000)
_RELATOR_LETTERS = 20_000
_SHORT_ENOUGH = 30
_STARTS = 50
_LARGEST_EXPONENT = 2**60


def _length(word: Powers) -> int:
    return sum(abs(n) for _, n in word)


def near_basis(atlas: Atlas, given: Given) -> fmpz_mat:
    """The atlas's basis, moved by an automorphism to where the generators have short words.

    A group that is far from the atlas's cusps has generators that all start the same way.
    """

    def spelled_in(basis: fmpz_mat) -> tuple[int, list[Powers], fmpz_mat]:
        back = invert(basis)
        words = [merged(atlas.spell(back * g * basis)) for g in given.matrices]
        return sum(map(_length, words)), words, basis

    total, words, basis = spelled_in(atlas.basis)
    while total > _SHORT_ENOUGH * len(words):
        tried = (spelled_in(basis * atlas.alphabet.value(start)) for start in _starts(words))
        best = min(tried, key=itemgetter(0), default=None)
        if best is None or 10 * best[0] > 9 * total:
            break
        total, words, basis = best
    return basis


def _starts(words: Iterable[Powers]) -> list[Powers]:
    """An even sample of the words' beginnings."""
    usable = (tuple(takewhile(lambda x: abs(x[1]) < _LARGEST_EXPONENT, word)) for word in words)
    starts = list(dict.fromkeys(word[:end] for word in usable for end in range(1, len(word))))
    return starts[:: 1 + len(starts) // _STARTS]


def presented_atlas(atlas: Atlas, presentation: Presentation) -> Atlas:
    """One that spells in the presentation's generators, as its balls cover the boundary too."""
    cusps = []
    for cusp, covering, balls in zip(
        atlas.cusps, presentation.coverings, presentation.balls, strict=True
    ):
        cusps.append(type(cusp)(cusp.chart, cusp.stabiliser, balls))
        cusps[-1].covering = covering
    return replace(atlas, alphabet=presentation.alphabet, cusps=cusps)


class CosetSearch:
    """The atlas spells in these symbols, and `given` is in its basis.

    A table leaves out the generators whose words are too long, so it may have too many cosets.
    """

    def __init__(
        self, atlas: Atlas, given: Given, symbols: Iterable[int], relations: Iterable[Powers]
    ) -> None:
        self.atlas, self.words, self._symbols = atlas, GivenWords(given), list(symbols)
        self.spellings = [merged(atlas.spell(matrix)) for matrix in given.matrices]
        relators = [(letters_of(word), None) for word in relations]
        self._simple = simplify(self._symbols, relators, _RELATOR_LETTERS)
        self._members: list[tuple[Letters, Trace]] = []
        for word, leaf in zip(self.spellings, self.words.leaves, strict=True):
            if _length(word) <= _LETTERS.size:
                member = self.rewritten(letters_of(word))
                self._members += [(member, leaf)] if len(member) <= _LETTERS.size else []
        self._members.sort(key=lambda each: len(each[0]))

    def require_all_generators(self) -> None:
        if len(self._members) < len(self.spellings):
            raise _LETTERS.hit("a listed generator has too long a word in those of Aut")

    def rewritten(self, word: Letters) -> Letters:
        """In the symbols that a table has."""
        return self._simple.rewriter.rewrite(word)[0]

    def table(self, most: int) -> "GivenTable | None":
        """None if `most` cosets are not enough."""
        simple = self._simple
        table = enumerate_cosets(simple.generators, simple.relators, most, self._members)
        return GivenTable(self, table) if table else None

    def action(self, table: Table) -> Action:
        moves = {x: [(row[x][0], 0) for row in table.rows] for x in self._simple.generators}
        return self._of_all_symbols(Action.of(len(table.rows), moves))

    def infinite_action(self, *, patiently: bool) -> Action | None:
        """One with a loop, in which the group fixes the point 0 with label 0."""
        generators, relators = self._simple.generators, [word for word, _ in self._simple.relators]
        members = [word for word, _ in self._members]
        found = find_infinite_action(generators, relators, members, patiently=patiently)
        return self._of_all_symbols(found) if found else None

    def _of_all_symbols(self, action: Action) -> Action:
        return action.of_words({x: self.rewritten((x,)) for x in self._symbols})


@dataclass(frozen=True)
class GivenTable:
    """Aut L is the union of these cosets. If the relations were samples, some may be the same."""

    search: CosetSearch
    table: Table

    @property
    def size(self) -> int:
        return len(self.table.rows)

    def representative(self, coset: int) -> fmpz_mat:
        alphabet = self.search.atlas.alphabet
        return reduce(mul, (alphabet.matrices[x] for x in self.table.words[coset]), alphabet.one)

    def walk(self, coset: int, word: Powers) -> tuple[int, Powers]:
        """The coset d and the word w in the given generators with c·word = w·d."""
        factors: list[tuple[int, int]] = []
        for symbol, exponent in word:
            letters = self.search.rewritten((symbol if exponent > 0 else -symbol,))
            coset, walked = self._power(coset, letters, abs(exponent))
            factors += walked
        return coset, merged(tuple(factors))

    def _power(self, coset: int, letters: Letters, exponent: int) -> tuple[int, Powers]:
        """A large power goes round its cycle of cosets, and so stays a power."""
        cycle = [coset, self.table.walk(coset, letters)[0]]
        if exponent > 1:
            cycle = list(closure([coset], lambda each: [self.table.walk(each, letters)[0]]))
        rounds, rest = divmod(exponent, len(cycle))
        laps = [(self.search.words.define(self._along(cycle, letters)), rounds)] if rounds else []
        return cycle[rest], (*laps, *self._along(cycle[:rest], letters))

    def _along(self, cosets: Sequence[int], letters: Letters) -> Powers:
        traces = (self.table.walk(coset, letters)[1] for coset in cosets)
        return tuple(letter for trace in traces for letter in self.search.words.of_trace(trace))

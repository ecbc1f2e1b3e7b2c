"""A few of an atlas's generators, and each of the others as a word that leads back to them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush

from flint import fmpz_mat

from certgen.horoballs.alphabet import Alphabet, Powers, inverse_of
from certgen.runs import progress
from certgen.runs.budget import spend

_CANDIDATES = 30


@dataclass(frozen=True)
class Generators:
    """Each of `definitions` is a word in `few` and in the symbols defined before it.

    The `alphabet` is the atlas's, or extends it. Those of `few` that are new have words `in_atlas`.
    """

    few: list[int]
    definitions: dict[int, Powers]
    alphabet: Alphabet
    in_atlas: dict[int, Powers] = field(default_factory=dict)

    @property
    def matrices(self) -> list[fmpz_mat]:
        return [self.alphabet.matrices[symbol] for symbol in self.few]


def find_generators(alphabet: Alphabet, relations: Iterable[Powers]) -> Generators:
    """Takes whichever symbol defines most others until all are defined, then drops any spare."""
    progress.report("choosing a few generators")
    define = _Definer(sorted(set(relations), key=lambda word: (len(word), word)))
    few: list[int] = []
    while unknown := sorted(alphabet.names.keys() - {*few, *define(few)}):
        few.append(max(unknown[:_CANDIDATES], key=lambda symbol: len(define([*few, symbol]))))
    for symbol in few[::-1]:
        others = [other for other in few if other != symbol]
        few = others if symbol in define(others) else few
    return Generators(sorted(few), define(few), alphabet)


class _Definer:
    """A relation defines a symbol if it has that one once, and all its others are known."""

    def __init__(self, relations: Sequence[Powers]) -> None:
        self._relations = relations
        self._counts: list[Counter[int]] = []
        self._places: dict[int, list[int]] = defaultdict(list)
        for place, word in enumerate(relations):
            self._counts.append(Counter(x for x, n in word for _ in range(min(abs(n), 2))))
            for symbol in self._counts[-1]:
                self._places[symbol].append(place)

    def __call__(self, few: Sequence[int]) -> dict[int, Powers]:
        """Earlier relations are preferred."""
        spend(len(self._relations))
        unknown = [counts.total() for counts in self._counts]
        ready = [place for place, count in enumerate(unknown) if count == 1]
        heapify(ready)
        known: set[int] = set()

        def learn(symbol: int) -> None:
            known.add(symbol)
            for place in self._places[symbol]:
                unknown[place] -= self._counts[place][symbol]
                if unknown[place] == 1:
                    heappush(ready, place)

        for symbol in few:
            learn(symbol)
        definitions = {}
        while ready:
            if unknown[place := heappop(ready)]:
                word = self._relations[place]
                k = next(k for k, (symbol, _) in enumerate(word) if symbol not in known)
                rest = word[k + 1 :] + word[:k]
                definitions[word[k][0]] = inverse_of(rest) if word[k][1] > 0 else rest
                learn(word[k][0])
        return definitions

"""Words in some given automorphisms, found by lowering as in a Dirichlet domain.

A member is *lowered* by multiplying it by whichever known member brings its image of the base point
nearest to that point. What is left of a product of known members is a new, small one. Once
these include the faces of the domain, every member is lowered to the identity. No word that is
missing shows anything.
"""

import random
from collections.abc import Iterable, Sequence
from functools import reduce
from operator import mul

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.horoballs.alphabet import Alphabet
from certgen.horoballs.charts import entries_of
from certgen.runs.budget import Cap, spend
from certgen.words.traces import Letters
from certgen.words.viewpoints import Exact, Viewpoint, images

ROUNDS = Cap("rounds of products", 40)
_STEPS = Cap("steps of lowering", 2000)

_FIRST_ROOM = 60
_ROOM_PER_ROUND = 30
# For each length of product, how many are tried for each small member.
_SHARES = {2: 3, 3: 1, 5: 1}
_FEWEST_PRODUCTS = 50
_FEWEST_NEW = 8
# A subgroup of infinite index would go on finding members that are ever farther away.
_HORIZON, _FAR_HORIZON = 200, 20_000
_DETOURS = 100
_ROUNDS_PER_IDLE_ONE = 12


class Subgroup:
    """Each symbol of `alphabet` is one of the `generators`, or has a definition in earlier ones."""

    def __init__(self, view: Viewpoint, generators: Iterable[fmpz_mat] = ()) -> None:
        self.view, self.alphabet = view, Alphabet(view.lattice.identity())
        self.generators: list[int] = []
        self.definitions: dict[int, Letters] = {}
        self.rounds = 0
        self.small: list[int] = []
        """The letters that lower others, nearest first. With each is its inverse."""
        self._letters: dict[tuple[int, ...], int] = {}
        self._arrays: dict[int, Exact] = {}
        self._points: dict[int, Exact] = {}
        self._distances: dict[int, float] = {}
        self._at_rest: dict[tuple[int, ...], Letters] = {tuple(view.point.tolist()): ()}
        self._rest = float(view.distances(view.point[None])[0])
        self._chooser = random.Random(0)
        for matrix in generators:
            self.add(matrix)

    def add(self, matrix: fmpz_mat) -> None:
        self.generators.append(self._learn(matrix))

    def _learn(self, matrix: fmpz_mat) -> int:
        spend(300)
        symbol = self.alphabet.add(matrix, "a")
        for letter in (symbol, -symbol):
            self._letters.setdefault(entries_of(self.alphabet.matrices[letter]), letter)
            self._arrays[letter] = self.view.array(self.alphabet.matrices[letter])
            self._points[letter] = images(self._arrays[letter], self.view.point)
        distance = self._distances[symbol] = self.view.distances(self._points[symbol][None])[0]
        if distance == self._rest:
            self._learn_scalar(symbol)
        else:
            self.small += [symbol, -symbol]
            self.small.sort(key=lambda letter: self._distances[abs(letter)])
        return symbol

    def _learn_scalar(self, symbol: int) -> None:
        scalars = [symbol, *{x for word in self._at_rest.values() for x in word}]

        def multiples(point: tuple[int, ...]) -> Iterable[tuple[int, ...]]:
            for scalar in sorted(scalars):
                image = tuple(images(self._arrays[scalar], np.array(point)).tolist())
                self._at_rest.setdefault(image, (scalar, *self._at_rest[point]))
                yield image

        list(closure(list(self._at_rest), multiples))

    def _lower(self, points: Exact) -> tuple[Exact, list[list[int]]]:
        """The lowered points, and for each the letters that were applied, in turn."""
        steps: list[list[int]] = [[] for _ in points]
        if not self.small:
            return points, steps
        letters = np.array(self.small)
        arrays = np.array([self._arrays[x] for x in self.small])
        targets = np.array([self._points[-x] for x in self.small])
        points, distances = points.copy(), self.view.distances(points)
        spend(len(letters) + len(points))
        moving = np.flatnonzero(distances > self._rest)
        for _ in range(_STEPS.size):
            if not len(moving):
                break
            best = self.view.separations(points[moving], targets).argmin(axis=1)
            moved = images(arrays[best], points[moving])
            nearer = self.view.distances(moved)
            helps = nearer < distances[moving]
            moving, best = moving[helps], best[helps]
            points = points.astype(np.result_type(points, moved), copy=False)
            points[moving], distances[moving] = moved[helps], nearer[helps]
            for place, letter in zip(moving.tolist(), letters[best].tolist(), strict=True):
                steps[place].append(letter)
            moving = moving[distances[moving] > self._rest]
        return points, steps

    def grow(self, reach: int = _HORIZON) -> bool:
        """Look for more small members. Returns whether there were any."""
        self.rounds += 1
        del self.small[_FIRST_ROOM + _ROOM_PER_ROUND * self.rounds :]
        words, points = self._sample()
        points, steps = self._lower(points)
        distances = self.view.distances(points)
        known, wanted = len(self.alphabet.names), max(_FEWEST_NEW, len(self.small) // 4)
        horizon = reach * max(self._distances[symbol] for symbol in self.generators)
        # A member has the same distance as its inverse and its multiples by scalars.
        seen: set[float] = set()
        for place in np.argsort(distances, kind="stable").tolist():
            if distances[place] in seen or tuple(points[place].tolist()) in self._at_rest:
                continue
            if len(self.alphabet.names) - known == wanted or distances[place] > horizon:
                break
            if distances[place] > self._rest:
                seen.add(distances[place])
            self._define((*steps[place][::-1], *words[place]))
        return len(self.alphabet.names) > known

    def _sample(self) -> tuple[list[Letters], Exact]:
        """The generators and some short products, with their images of the base point."""
        given = [x for symbol in self.generators for x in (symbol, -symbol)]
        letters = np.array(sorted({*self.small, *given}))
        arrays = np.array([self._arrays[x] for x in letters])
        words: list[Letters] = [(x,) for x in given]
        batches = [np.array([self._points[x] for x in given])]
        for length, share in _SHARES.items():
            count = share * max(_FEWEST_PRODUCTS, len(letters))
            choices = [self._chooser.random() for _ in range(length * count)]
            places = (np.array(choices) * len(letters)).astype(int).reshape(count, length)
            points = self.view.point
            for column in places.T[::-1]:
                points = images(arrays[column], points)
            words += map(tuple, letters[places].tolist())
            batches.append(points)
        return words, np.concatenate(batches)

    def _define(self, word: Letters) -> None:
        self.definitions[self._learn(self.value(word))] = word

    def generating_matrices(self) -> list[fmpz_mat]:
        return [self.alphabet.matrices[symbol] for symbol in self.generators]

    def translate(self, other: "Subgroup", words: Sequence[Letters]) -> list[Letters]:
        """The other's words in letters of this group, which has one for each of its generators."""

        def here(word: Letters) -> Letters:
            return tuple(self._letters[entries_of(other.alphabet.matrices[x])] for x in word)

        for word in other.needed_for(words).values():
            self.give_letter(here(word))
        return list(map(here, words))

    def give_letter(self, word: Letters) -> None:
        """Unless its value has one."""
        if entries_of(self.value(word)) not in self._letters:
            self._define(word)

    def value(self, word: Letters) -> fmpz_mat:
        return reduce(mul, (self.alphabet.matrices[x] for x in word), self.alphabet.one)

    def lacks(self, matrices: Sequence[fmpz_mat]) -> list[int]:
        """The places of those that plain lowering does not bring to the identity."""
        lowered, _ = self._lower(self.view.moved_points(matrices))
        return [k for k, point in enumerate(lowered.tolist()) if tuple(point) not in self._at_rest]

    def spell(
        self, matrices: Sequence[fmpz_mat], rounds: int, reach: int = _HORIZON
    ) -> list[Letters] | None:
        """A word for each, if they are found within so many rounds of growth in all."""
        points = self.view.moved_points(matrices)
        words: dict[int, Letters] = {}
        idle = 0
        while True:
            missing = [k for k in range(len(points)) if k not in words]
            for place, point, steps in zip(missing, *self._lower(points[missing]), strict=True):
                word = self._by_detours(point, steps)
                if word is None or self.value(word) != matrices[place]:
                    break
                words[place] = word
            else:
                return [words[k] for k in range(len(points))]
            if self.rounds >= rounds or idle > rounds // _ROUNDS_PER_IDLE_ONE:
                return None
            idle = 0 if self.grow(reach) else idle + 1

    def words_for(self, matrices: Sequence[fmpz_mat]) -> list[Letters]:
        """As `spell`, looking farther, and with all the further rounds that the cap allows."""
        words = self.spell(matrices, self.rounds + ROUNDS.size, _FAR_HORIZON)
        if words is None:
            raise ROUNDS.hit("no words were found that show the set to generate the whole group")
        return words

    def _by_detours(self, point: Exact, steps: Sequence[int]) -> Letters | None:
        """Where lowering has stopped, it goes on from whichever step uphill leads lowest."""
        letters = self.small[:_DETOURS]
        while (rest := self._at_rest.get(tuple(point.tolist()))) is None:
            if not letters:
                return None
            uphill = images(np.array([self._arrays[x] for x in letters]), point)
            ends, ways = self._lower(uphill)
            distances = self.view.distances(ends)
            best = int(distances.argmin())
            if distances[best] >= self.view.distances(point[None])[0]:
                return None
            point, steps = ends[best], [*steps, letters[best], *ways[best]]
        return (*(-x for x in steps), *rest)

    def needed_for(self, words: Iterable[Letters]) -> dict[int, Letters]:
        """The definitions that these words rest on, in their order."""
        symbols = (abs(x) for word in words for x in word)
        used = set(closure(symbols, lambda each: map(abs, self.definitions.get(each, ()))))
        return {symbol: word for symbol, word in self.definitions.items() if symbol in used}

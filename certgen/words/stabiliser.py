"""Subgroups of the stabiliser P of ρ's line, with a word for each member.

An element acts on ρ by a unit and on Λ by an automorphism: together its rotation. A stabiliser
chain holds the rotations, and below it are the translations. Words are taken shortest first, so
that the generators which are kept are short.
"""

import heapq
import itertools
import random
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.randomness import pick
from certgen.algebra.rationals import Integers
from certgen.algebra.spans import invert
from certgen.coverings import arrays
from certgen.coverings.arrays import Array, from_flint, integers, remainders
from certgen.descent.cusp import Cusp
from certgen.runs.budget import spend
from certgen.words.heisenberg import TranslationGroup
from certgen.words.words import Word, moved, product

Rotation = tuple[Integers, ...]

_CLASS_SIZE = 140
_CONFIRMATIONS = 24


class _Level:
    """The orbit of one base point, as a Schreier tree."""

    def __init__(self, base: Integers, block: slice) -> None:
        self.base, self._block = base, block
        self.tree: dict[Integers, tuple[Word, Integers] | None] = {base: None}
        self._generators: list[tuple[Word, Array]] = []
        self._points = integers([base])
        # A point's mark passes over the known ones quickly. A clash could only hide a point.
        chooser = random.Random(0)
        self._weights = np.array([chooser.getrandbits(62) for _ in base], dtype=np.int64)

    def _marks(self, points: Array) -> Array:
        marks: Array = remainders(points, 2**31).astype(np.int64) @ self._weights
        return marks

    def extend(self, word: Word) -> None:
        action = from_flint(word.matrix)[self._block, self._block]
        self._generators.append((word, action.T))
        frontier, generators = self._points, self._generators[-1:]
        while len(frontier):
            spend(len(frontier) * len(generators) * (1 + len(self.base) // 2))
            known, fresh = np.sort(self._marks(self._points)), []
            for generator, transposed in generators:
                images = arrays.product(frontier, transposed)
                marks = self._marks(images)
                is_new = known.take(np.searchsorted(known, marks), mode="clip") != marks
                for point, row in zip(
                    frontier[is_new].tolist(), images[is_new].tolist(), strict=True
                ):
                    if (image := tuple(row)) not in self.tree:
                        self.tree[image] = (generator, tuple(point))
                        fresh.append(image)
            frontier, generators = integers(fresh).reshape(-1, len(self.base)), self._generators
            self._points = np.concatenate([self._points, frontier])

    def path(self, point: Integers) -> list[Word]:
        """Factors whose product sends the base point to `point`."""
        factors = []
        while edge := self.tree[point]:
            factors.append(edge[0])
            point = edge[1]
        return factors


class CuspSubgroup:
    """Closed under conjugation by `normalisers`, which must preserve the group of the words."""

    def __init__(self, cusp: Cusp, normalisers: Sequence[fmpz_mat] = ()) -> None:
        self._cusp, self._lattice = cusp, cusp.lattice
        self.translations = TranslationGroup(cusp.lattice, cusp.rho)
        self.generators: list[Word] = []
        size, degree = cusp.definite.dimension, cusp.ring.degree
        self._places = [(size + degree, slice(size + degree, size + 2 * degree))]
        self._places += [(column, slice(0, size)) for column in range(0, size, degree)]
        self._identity = self._rotation(cusp.lattice.identity())
        bases = zip(self._identity, self._places, strict=True)
        self._levels = [_Level(base, block) for base, (_, block) in bases]
        self._shortest: dict[Rotation, Word] = {}
        self._rotating = [g for g in normalisers if self._rotation(g) != self._identity]
        self._translating = [g for g in normalisers if self._rotation(g) == self._identity]
        self._chooser = random.Random(0)

    def _rotation(self, matrix: fmpz_mat) -> Rotation:
        spend(5 + self._lattice.rank * self._lattice.dimension // 2)
        return tuple(
            tuple([int(matrix[row, column]) for row in range(block.start, block.stop)])
            for column, block in self._places
        )

    def _first_moved(self, rotation: Rotation) -> int:
        return next(k for k, image in enumerate(rotation) if image != self._identity[k])

    def _towards(self, rotation: Rotation) -> Word | None:
        """A member with this rotation, or one that agrees with it on one more base point."""
        if rotation in self._shortest:
            return self._shortest[rotation]
        depth = self._first_moved(rotation)
        level = self._levels[depth]
        if rotation[depth] not in level.tree:
            return None
        return product(self._lattice, level.path(rotation[depth]))

    def unit_words(self) -> list[Word]:
        """A member for each unit by which members multiply ρ."""
        top = self._levels[0]
        return [product(self._lattice, top.path(point)) for point in top.tree]

    def express(self, matrix: fmpz_mat) -> Word | None:
        """A word for an element of P, if it is found to be a member."""
        factors = []
        while (rotation := self._rotation(matrix)) != self._identity:
            if (factor := self._towards(rotation)) is None:
                return None
            factors.append(factor)
            matrix = invert(factor.matrix) * matrix
        rest = self.translations.express(matrix)
        return None if rest is None else product(self._lattice, [*factors, rest])

    def absorb(self, words: Iterable[Word]) -> None:
        """Add these elements of P, and then random products until they bring nothing."""
        self._take(words)
        quiet = 0
        while self.generators and quiet < _CONFIRMATIONS:
            count = pick(self._chooser, range(2, 6))
            word = product(
                self._lattice, [pick(self._chooser, self.generators) for _ in range(count)]
            )
            quiet += 1
            if self.express(word.matrix) is None:
                self._take([word])
                quiet = 0

    def _take(self, words: Iterable[Word]) -> None:
        tickets = itertools.count()
        heap = sorted((word.length, next(tickets), word) for word in words)
        while heap:
            for word in self._offer(heapq.heappop(heap)[2]):
                heapq.heappush(heap, (word.length, next(tickets), word))

    def _offer(self, word: Word) -> list[Word]:
        """Keep the word or simplify it. Returns what is to be offered next."""
        rotation = self._rotation(word.matrix)
        if rotation == self._identity:
            rest = self.translations.offer(word)
            if rest is not word:
                return [rest] if rest else []
            consequences = [moved(word, g) for g in self._rotating]
        elif (factor := self._towards(rotation)) is not None:
            self._shortest.setdefault(rotation, word)
            return [product(self._lattice, [(factor, -1), word])]
        else:
            for level in self._levels[: self._first_moved(rotation) + 1]:
                level.extend(word)
            self._shortest[rotation] = word
            consequences = self._conjugates(word)
        pairs = [(word, other) for other in self.generators if not self._translating]
        self.generators.append(word)
        return [
            *consequences,
            product(self._lattice, [(word, 2)]),
            *(product(self._lattice, [moved(word, t), (word, -1)]) for t in self._translating),
            *(
                product(self._lattice, [a, b, (a, -1)])
                for pair in pairs
                for a, b in (pair, pair[::-1])
            ),
        ]

    def _conjugates(self, word: Word) -> list[Word]:
        """Words of the same length with other rotations, which may serve deeper levels."""
        found: list[Word] = []

        def images(known: Word) -> Iterator[tuple[Rotation, Word]]:
            for g in self._rotating if len(found) < _CLASS_SIZE else ():
                image = moved(known, g)
                if (rotation := self._rotation(image.matrix)) not in self._shortest:
                    yield rotation, image

        start = self._rotation(word.matrix), word
        for _, image in closure([start], lambda pair: images(pair[1]), key=lambda pair: pair[0]):
            found.append(image)
        return found[1:]

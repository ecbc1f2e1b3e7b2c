"""The word problem in the group G that some listed reflections generate.

G is not known to be normal, so all that is used has to be found inside it. Walking the orbits of
the listed roots gives more reflections of G. Walking the orbit of ρ, and descending, gives elements
that fix its line. Once these are enough, any member of the whole reflection group has a word.
"""

import heapq
import itertools
import random
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.randomness import pick
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert, size
from certgen.descent.lowering import LineClass, line_class, random_null
from certgen.lattices.hermitian import Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.runs import progress
from certgen.runs.budget import Cap, spend
from certgen.words.descending import descend
from certgen.words.orbits import Cusps
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.words import Word, letters, product

_STEPS = Cap("images of each listed root", 1200)

_FIRST_STEPS = 40
_LOOPS = 20
_PLAIN_ROUNDS = 4


class _NoWordYet(Exception):
    def __init__(self, reflection: Reflection | None = None) -> None:
        self.reflection = reflection

    def __str__(self) -> str:
        if (each := self.reflection) is None:
            return "an element of the group that fixes a cusp"
        return f"a reflection by {each.unit} in a root of norm {each.lattice.norm(each.root)}"


class ListedGroup:
    """Searches further whenever `express` is asked for more than it has found."""

    def __init__(self, cusps: Cusps, listed: Sequence[Reflection]) -> None:
        descent = cusps.stabiliser.group.descent
        self._descent, self._cusps, self._listed = descent, cusps, listed
        self._cusp, self._lattice = descent.cusp, descent.cusp.lattice
        self._subgroup = CuspSubgroup(self._cusp)
        self._known: dict[tuple[object, LineClass], list[tuple[fmpz_mat, Scalar, Word]]] = {}
        self._walks = [self._walk(reflection.root) for reflection in listed]
        self._rho_walk = self._walk(self._cusp.rho)
        self._chooser, self._round, self._steps = random.Random(0), 0, 0

    def _line(self, vector: Vector) -> Vector:
        last = next(x for x in reversed(self._lattice.entries(vector)) if x)
        return self._lattice.times(vector, last.inverse())

    def _walk(self, start: Vector) -> Iterator[tuple[Vector, Word, Word]]:
        """Small images of `start`: each with its word, and the first word that reached its line."""
        first: dict[Vector, Word] = {}
        tickets = itertools.count()
        heap = [(size(start), next(tickets), start, product(self._lattice, []))]
        while heap:
            _, _, vector, word = heapq.heappop(heap)
            spend(10 * self._lattice.dimension * (2 + len(self._listed)))
            earlier = first.setdefault(self._line(vector), word)
            yield vector, word, earlier
            for step in itertools.product(self._listed, (1, -1)) if earlier is word else ():
                longer = product(self._lattice, [step, word])
                image = apply(longer.matrix, start)
                if image != vector:
                    heapq.heappush(
                        heap, (size(image) + longer.length, next(tickets), image, longer)
                    )

    def _key(self, root: Vector) -> tuple[tuple[object, LineClass], fmpz_mat]:
        spend(200 * self._lattice.dimension)
        name, translation = line_class(self._cusp, root)
        return (self._lattice.norm(root) / self._cusp.height(root).norm, name), translation

    def _learn(self, root: Vector, unit: Scalar, word: Word) -> None:
        """`word` is this reflection. Its multiplier is kept as for the multiple of height 1."""
        (key, translation), h = self._key(root), self._cusp.height(root)
        self._known.setdefault(key, []).append((translation, h * unit * h.inverse(), word))

    def _grow(self, lacking: str) -> None:
        lattice = self._lattice
        steps = min(_FIRST_STEPS << self._round // 2, _STEPS.size - self._steps)
        if not steps:
            raise _STEPS.hit(
                "the listed reflections were not found to generate the whole group: "
                f"no word in them was found for {lacking}"
            )
        progress.report(f"finding words in the listed reflections, round {self._round + 1}")
        self._steps += steps
        self._round += 1
        fixing = []
        for listed, walk in zip(self._listed, self._walks, strict=True):
            for root, word, earlier in itertools.islice(walk, steps):
                conjugate = product(lattice, [word, listed, (word, -1)])
                if word is earlier and self._cusp.height(root):
                    self._learn(root, listed.unit, conjugate)
                elif word is earlier:
                    fixing.append(conjugate)
        for _, word, earlier in itertools.islice(self._rho_walk, 4 * steps):
            fixing.append(product(lattice, [(earlier, -1), word]))
        self._subgroup.absorb(
            [*fixing, *(s for s in self._listed if not self._cusp.height(s.root))]
        )
        for reflection, word in self._turned():
            self._learn(reflection.root, reflection.unit, word)
        self._subgroup.absorb(self._loops())

    def _turned(self) -> list[tuple[Reflection, Word]]:
        """The listed reflections' conjugates by random elements of G that fix ρ's line."""
        found = []
        for _ in range(_LOOPS * self._round if self._subgroup.generators else 0):
            listed = pick(self._chooser, self._listed)
            word = product(
                self._lattice, [pick(self._chooser, self._subgroup.generators) for _ in range(3)]
            )
            if self._cusp.height(listed.root):
                found.append(
                    (listed.moved(word.matrix), product(self._lattice, [word, listed, (word, -1)]))
                )
        return found

    def _loops(self) -> Iterator[Word]:
        for trial in range(_LOOPS):
            up = product(
                self._lattice, [pick(self._chooser, self._listed) for _ in range(3 + trial)]
            )
            start = (
                apply(up.matrix, self._cusp.rho)
                if trial % 2
                else random_null(self._cusp, self._chooser, 2)
            )
            ways = [descend(self._descent, start, self._chooser) for _ in range(2 - trial % 2)]
            if not any(self._cusp.height(null) for _, null in ways):
                with suppress(_NoWordYet):
                    down = [self._respell(word) for word, _ in ways]
                    yield product(self._lattice, [down[0], up if trial % 2 else (down[1], -1)])

    def _fixing(self, matrix: fmpz_mat) -> Word:
        word = self._subgroup.express(matrix)
        if word is None:
            raise _NoWordYet
        return word

    def _reflection(self, reflection: Reflection) -> Word:
        h = self._cusp.height(reflection.root)
        if not h:
            return self._fixing(reflection.matrix)
        (key, translation), lattice = self._key(reflection.root), self._lattice
        wanted = h * reflection.unit * h.inverse()
        reached = {lattice.ring.one: product(lattice, [])}
        factors = []
        for other, unit, word in sorted(
            self._known.get(key, ()), key=lambda known: known[2].length
        ):
            if unit not in reached and (by := self._subgroup.express(invert(translation) * other)):
                factors.append((unit, product(lattice, [by, word, (by, -1)])))
                reached = self._products(reached, factors)
            if wanted in reached:
                return reached[wanted]
        raise _NoWordYet(reflection)

    def _meet(self, reflection: Reflection) -> bool:
        """Learns a rare class of roots, by walking from one of them to a class that is known."""
        for _, word, earlier in itertools.islice(self._walk(reflection.root), self._steps):
            if word is earlier:
                with suppress(_NoWordYet):
                    image = self._reflection(reflection.moved(word.matrix))
                    back = product(self._lattice, [(word, -1), image, word])
                    self._learn(reflection.root, reflection.unit, back)
                    return True
        return False

    def _products(
        self, known: Mapping[Scalar, Word], factors: Sequence[tuple[Scalar, Word]]
    ) -> dict[Scalar, Word]:
        """Of reflections in one root, by their multipliers: those `known`, times the `factors`."""
        reached = dict(known)

        def multiples(x: Scalar) -> Iterator[Scalar]:
            for unit, word in factors:
                if x * unit not in reached:
                    reached[x * unit] = product(self._lattice, [reached[x], word])
                    yield x * unit

        return {x: reached[x] for x in closure(known, multiples)}

    def _respell(self, word: Word) -> Word:
        return product(self._lattice, map(self._reflection, letters(word)))

    def _express(self, matrix: fmpz_mat) -> Word:
        down, null = descend(self._descent, apply(matrix, self._cusp.rho))
        if self._cusp.height(null):
            down = product(self._lattice, [self._cusps.settle(null)[0], down])
        rest = self._fixing(down.matrix * matrix)
        return product(self._lattice, [(self._respell(down), -1), rest])

    def express(self, matrix: fmpz_mat) -> Word:
        """For a member of the whole reflection group. Raises OutOfReach if no word is found."""
        if listed := next((s for s in self._listed if s.matrix == matrix), None):
            return listed
        while True:
            try:
                return self._express(matrix)
            except _NoWordYet as lacking:
                is_late = self._round >= _PLAIN_ROUNDS
                if not (is_late and lacking.reflection and self._meet(lacking.reflection)):
                    self._grow(str(lacking))

"""The stabiliser P of a null line: its generators, and a word for each of its elements."""

from collections.abc import Iterator, Sequence
from itertools import product

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.spans import Span, add, combine, invert, vanishing
from certgen.horoballs.alphabet import Alphabet, Powers, inverse_of
from certgen.horoballs.charts import Chart, column, entries_of
from certgen.horoballs.matching import matches
from certgen.lattices.modules import primitive

Rotation = tuple[int, ...]
"""What an element of P does on σ⊥: the images of the basis of Λ, and then the unit on σ."""
Lift = tuple[fmpz_mat, Powers]
"""An element of P, and its word."""


class Stabiliser:
    """`lifts` has an element, with its word, for each rotation. The identity is first."""

    def __init__(self, chart: Chart, alphabet: Alphabet) -> None:
        self.chart, self._alphabet = chart, alphabet
        self.translations = [alphabet.add(matrix, "t") for matrix in chart.translations]
        self.rotations: list[int] = []
        self._probe = chart.matrix * column(primitive(chart.own, chart.origin))
        self.lifts = self._closed()
        for match in matches(chart, chart):
            if (*match.images.flatten().tolist(), *match.unit.numerators) not in self.lifts:
                matrix = match.matrix(chart, chart)
                nearer = chart.translation(chart.into_box(matrix * self._probe)[0]) * matrix
                self.rotations.append(alphabet.add(nearer, "p"))
                self.lifts = self._closed()

    @property
    def generators(self) -> list[int]:
        return self.translations + self.rotations

    def _closed(self) -> dict[Rotation, Lift]:
        def longer(lift: Lift) -> Iterator[Lift]:
            for symbol in self.rotations:
                yield self._alphabet.matrices[symbol] * lift[0], ((symbol, 1), *lift[1])

        one: Lift = self._alphabet.one, ()
        found = closure([one], longer, lambda x: self.rotation(x[0]))
        return {self.rotation(lift[0]): lift for lift in found}

    def rotation(self, element: fmpz_mat) -> Rotation:
        chart = self.chart
        own, size = chart.inverse * element * chart.matrix, chart.definite.dimension
        degree = chart.lattice.ring.degree
        images = [own[a, b] for b in range(0, size, degree) for a in range(size)]
        unit = [own[size + degree + k, size + degree] for k in range(degree)]
        return tuple(map(int, images + unit))

    def translation_word(self, exponents: Sequence[int]) -> Powers:
        order = self.chart.order[::-1]
        return tuple((self.translations[k], exponents[k]) for k in order if exponents[k])

    def _exponents(self, element: fmpz_mat, lift: fmpz_mat) -> list[int]:
        """Of the translation that is element·lift⁻¹."""
        chart = self.chart
        return chart.into_box(lift * self._probe, chart.point(element * self._probe))[0]

    def spell(self, element: fmpz_mat) -> Powers:
        lift, word = self.lifts[self.rotation(element)]
        return self.translation_word(self._exponents(element, lift)) + word

    def translation_relations(self) -> Iterator[Powers]:
        """Each generator conjugates each translation to a translation."""
        for symbol in self.generators:
            for moved in (t for t in self.translations if t < symbol):
                yield self._relation(((symbol, 1), (moved, 1), (symbol, -1)))

    def rotation_relations(self) -> Iterator[Powers]:
        """With those above they present P. The shortest come first."""
        for _, word in self.lifts.values():
            for symbol in self.rotations:
                yield self._relation(((symbol, 1), *word))

    def _relation(self, word: Powers) -> Powers:
        return word + inverse_of(self.spell(self._alphabet.value(word)))

    def reflections(self) -> Iterator[fmpz_mat]:
        """One or more from each class in P of the reflections that lie in it."""
        chart, ring = self.chart, self.chart.lattice.ring
        size, one = chart.definite.dimension, chart.definite.identity()
        for rotation, (lift, _) in self.lifts.items():
            if rotation[-ring.degree :] != ring.one.numerators:
                continue
            rows = (chart.inverse * lift * chart.matrix).tolist()[:size]
            turn = fmpz_mat(size, size, [x for row in rows for x in row[:size]])
            if (turn - one).rank() == ring.degree:
                yield from self._reflections_over(lift, turn, [int(row[size]) for row in rows])

    def _reflections_over(
        self, lift: fmpz_mat, turn: fmpz_mat, shift: Sequence[int]
    ) -> Iterator[fmpz_mat]:
        """Those that turn Λ by this reflection. Their shifts lie along its root, so that the sum
        of its powers kills them, and a power of the order is a central translation."""
        chart, one = self.chart, self.chart.lattice.identity()
        powers = list(closure([turn], lambda m: [m * turn], entries_of))
        order, total = len(powers), sum(powers[1:], powers[0])
        steps = [entries_of(total * column(chart.definite.times(x, chart.g))) for x in chart.period]
        start = Span(steps).coefficients(entries_of(-total * column(tuple(shift))))
        units = [tuple(int(a == b) for b in range(len(steps))) for a in range(len(steps))]
        along = vanishing(units, steps, 0)
        for counts in product(range(order), repeat=len(along)) if start is not None else ():
            exponents = [
                *map(int, add(start or (), combine(counts, along))),
                *[0] * len(chart.central),
            ]
            element = chart.translation(exponents) * lift
            excess = self._exponents(element**order, one)
            if not any(n % order for n in excess):
                yield invert(chart.translation([n // order for n in excess])) * element

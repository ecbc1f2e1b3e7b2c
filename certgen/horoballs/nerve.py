"""A presentation of Aut L, from the edges and triangles of the horoballs that meet."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import Integers
from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Alphabet, Powers, inverse_of, merged
from certgen.horoballs.atlas import Atlas, Ball, Move
from certgen.horoballs.balls import Geometry
from certgen.horoballs.charts import Point, column, entries_of
from certgen.horoballs.covering import Covering
from certgen.horoballs.relations import edge_relations, reflections_onto
from certgen.horoballs.sizes import Neighbours, find_size
from certgen.runs import progress
from certgen.runs.budget import Cap, spend

TRIANGLES = Cap("triangles", 40_000)
_EDGES_SAMPLED = 12
_TOUCHING = 1 + 1e-7


@dataclass(frozen=True)
class Presentation:
    """`alphabet` has the atlas's symbols and the edges, which `definitions` spell in the former.
    The horoballs have this `size`, and `coverings` and `balls` show that they cover space."""

    alphabet: Alphabet
    size: Fraction
    coverings: list[Covering]
    balls: list[list[Ball]]
    edges: list[Move]
    definitions: dict[int, Powers]
    generators: list[int]
    relations: list[Powers]
    reflections: list[tuple[fmpz_mat, Powers]]
    """One or more from each conjugacy class, each with its word."""
    triangles: int


def find_presentation(atlas: Atlas) -> Presentation:
    """Stops before the long part, with an estimate, if there are too many triangles."""
    size, neighbours, coverings = find_size(atlas, partial(_affordable_estimate, atlas))
    estimate = _affordable_estimate(atlas, neighbours)
    nerve = _Nerve(atlas, neighbours)
    relations = [edge.word for edge in nerve.edges if edge.matrix == atlas.alphabet.one]
    reflections = []
    for cusp in atlas.cusps:
        stabiliser = cusp.stabiliser
        relations += [*stabiliser.translation_relations(), *stabiliser.rotation_relations()]
        reflections += [(matrix, stabiliser.spell(matrix)) for matrix in stabiliser.reflections()]
    triangles = 0
    for place, edge in enumerate(nerve.edges):
        progress.report(f"listing triangles: {triangles:,} of about {estimate:,}")
        back, reverse = nerve.normal_form(edge.source, invert(edge.matrix), edge.target)
        relations += [edge.word + back, *edge_relations(atlas, edge)]
        reflections += nerve.reflections(edge)
        # The triangles on the reversed edge are the same ones.
        if place <= nerve.places[reverse.word]:
            triangles += len(found := nerve.triangles(edge))
            relations += found
    balls = [[nerve.neighbour(k, null) for null in c.nulls] for k, c in enumerate(coverings)]
    generators = [symbol for cusp in atlas.cusps for symbol in cusp.stabiliser.generators]
    return Presentation(
        nerve.alphabet,
        size,
        coverings,
        balls,
        nerve.edges,
        nerve.definitions,
        generators + list(nerve.definitions),
        [word for word in dict.fromkeys(map(merged, relations)) if word],
        reflections,
        triangles,
    )


def _holding(geometry: Geometry, neighbours: Neighbours, point: Point, ratio: Fraction) -> Integers:
    """The balls no smaller than this ratio's whose closures hold a point of the box. Their vectors
    are no farther from that neighbour, or from the cusp, than the two are from each other."""
    chart, balls = geometry.chart, neighbours.balls
    least = float(1 / (ratio * chart.weight**2)) / _TOUCHING
    balls = balls.select(np.arange(np.count_nonzero(balls.bounds >= least)))
    spend(50 + len(balls) * chart.dimension // 20)
    points = np.tile(np.array(chart.coordinates(point))[:, None], len(balls))
    gaps, _ = geometry.gaps(balls, points, np.zeros(points.shape))
    return np.flatnonzero(geometry.depth(gaps, balls.bounds) < _TOUCHING)


def _affordable_estimate(atlas: Atlas, neighbours: list[Neighbours]) -> int:
    if (estimate := _estimate(atlas, neighbours)) > TRIANGLES.size:
        raise TRIANGLES.hit(f"a presentation would have about {estimate:,} triangles, or more")
    return estimate


def _estimate(atlas: Atlas, neighbours: list[Neighbours]) -> int:
    """The number of triangles, from those on a few edges. Scalars turn no edge."""
    ring, total = atlas.lattice.ring, 0.0
    scalars = len(ring.units) if ring.is_commutative else 2
    for cusp, near in zip(atlas.cusps, neighbours, strict=True):
        geometry, count = Geometry(cusp.chart), len(near.vectors)
        places = [count * (2 * k + 1) // (2 * _EDGES_SAMPLED) for k in range(_EDGES_SAMPLED)]
        points = (cusp.chart.into_box(column(near.vectors[k]))[1] for k in places)
        found = [
            _holding(geometry, near, p, near.ratios[k]) for p, k in zip(points, places, strict=True)
        ]
        total += sum(map(len, found)) / len(places) * count * scalars / len(cusp.stabiliser.lifts)
    return int(float(f"{total / 2:.2g}"))


class _Nerve:
    """An edge for each orbit of each stabiliser on its cusp's neighbours."""

    def __init__(self, atlas: Atlas, neighbours: list[Neighbours]) -> None:
        self._atlas, self._neighbours = atlas, neighbours
        self._geometries = [Geometry(cusp.chart) for cusp in atlas.cusps]
        self.alphabet = atlas.alphabet.copy()
        self.edges: list[Move] = []
        self.definitions: dict[int, Powers] = {}
        self.places: dict[Powers, int] = {}
        self._ratios: dict[Powers, Fraction] = {}
        self._orbits: dict[tuple[int, Point], tuple[Move, fmpz_mat, Powers]] = {}
        self._known: dict[tuple[int, Point], Ball | None] = {}
        for move in atlas.moves:
            if not move.word:
                self._add(move.source, move.target, (), move.matrix)
        for number, near in enumerate(neighbours):
            chart = atlas.cusps[number].chart
            for count, vector in enumerate(near.vectors):
                progress.report(
                    f"sorting neighbours into orbits: {count:,} of {len(near.vectors):,}"
                )
                exponents, point = chart.into_box(column(vector))
                if (number, point) not in self._orbits:
                    self._add_by_descent(number, chart.translation(exponents) * column(vector))

    def _add_by_descent(self, target: int, null: fmpz_mat) -> None:
        word, back, source = self._atlas.descend(null, target)
        cusp = self._atlas.cusps[source]
        exponents, _ = cusp.chart.into_box(back * self._atlas.cusps[target].chart.null)
        word += inverse_of(cusp.stabiliser.translation_word(exponents))
        self._add(source, target, word, invert(cusp.chart.translation(exponents) * back))

    def _add(self, source: int, target: int, word: Powers, matrix: fmpz_mat) -> None:
        symbol = self.alphabet.add(matrix, "e")
        edge, cusp = Move(source, target, ((symbol, 1),), matrix), self._atlas.cusps[target]
        self.definitions[symbol], self.places[edge.word] = word, len(self.edges)
        self.edges.append(edge)
        null = self._null(edge)
        weights = cusp.chart.weight * self._atlas.cusps[source].chart.weight
        self._ratios[edge.word] = cusp.chart.point(null)[-1] / weights
        spend(100 * len(cusp.stabiliser.lifts))
        for lift, turn in cusp.stabiliser.lifts.values():
            key = target, cusp.chart.into_box(lift * null)[1]
            self._orbits.setdefault(key, (edge, lift * matrix, turn))

    def _null(self, edge: Move) -> fmpz_mat:
        return edge.matrix * self._atlas.cusps[edge.source].chart.null

    def _find(self, number: int, null: fmpz_mat) -> Ball | None:
        """The word p·g that carries a cusp to this null line, if it is a neighbour."""
        cusp = self._atlas.cusps[number]
        key = number, cusp.chart.point(null)
        if key not in self._known:
            spend(200)
            self._known[key] = None
            if key[1][-1] and (found := self._orbits.get((number, cusp.chart.into_box(null)[1]))):
                edge, turned, turn = found
                start = turned * self._atlas.cusps[edge.source].chart.null
                exponents, _ = cusp.chart.into_box(start, key[1])
                word = cusp.stabiliser.translation_word(exponents) + turn + edge.word
                self._known[key] = Ball(
                    edge, word, invert(cusp.chart.translation(exponents) * turned)
                )
        return self._known[key]

    def neighbour(self, number: int, null: fmpz_mat) -> Ball:
        if (found := self._find(number, null)) is None:
            raise ValueError("the vector is no neighbour of the cusp")
        return found

    def normal_form(self, target: int, matrix: fmpz_mat, source: int) -> tuple[Powers, Move]:
        """The word p·g·q of a map that sends one cusp to a neighbour of another, and its edge."""
        cusp = self._atlas.cusps[source]
        found = self.neighbour(target, matrix * cusp.chart.null)
        return found.word + cusp.stabiliser.spell(found.inverse * matrix), found.move

    def reflections(self, edge: Move) -> Iterator[tuple[fmpz_mat, Powers]]:
        if edge.source == edge.target:
            chart, null = self._atlas.cusps[edge.target].chart, self._null(edge)
            for _, matrix in reflections_onto(
                chart, np.array([entries_of(null)]), chart.point(null)[-1]
            ):
                yield matrix, self.normal_form(edge.target, matrix, edge.source)[0]

    def triangles(self, edge: Move) -> list[Powers]:
        """The relations of those in which this edge is a longest side."""
        chart, near = self._atlas.cusps[edge.target].chart, self._neighbours[edge.target]
        ratio, back, relations = self._ratios[edge.word], invert(edge.matrix), []
        exponents, point = chart.into_box(self._null(edge))
        out_of_box = invert(chart.translation(exponents))
        for ball in _holding(self._geometries[edge.target], near, point, ratio):
            spend(300)
            move = out_of_box * chart.translation(near.balls.exponents[:, ball].tolist())
            null = move * column(near.vectors[near.balls.classes[ball]])
            third, far = self.neighbour(edge.target, null), self._find(edge.source, back * null)
            if far and max(self._ratios[x.move.word] for x in (third, far)) <= ratio:
                word, _ = self.normal_form(
                    edge.source, back * invert(third.inverse), third.move.source
                )
                relations.append(inverse_of(edge.word) + third.word + inverse_of(word))
        return relations

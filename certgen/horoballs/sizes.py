"""The least size of horoballs that cover hyperbolic space, to within a few percent.

They cover it if, at each cusp, the others cover the boundary of that cusp's own.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from certgen.algebra.enumeration import Integers
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.balls import Balls, Geometry
from certgen.horoballs.bisection import Tree, bisect
from certgen.horoballs.charts import Chart, weight_of
from certgen.horoballs.covering import BALLS, Covering, spread_probes, used_balls
from certgen.horoballs.neighbours import NEIGHBOURS, shells
from certgen.runs import progress

# A ball that a point touches counts for a triangle, so each is listed a little too large.
_SWELLING = 1 + 1e-6
_DEEP = 0.92
_GROWTH = Fraction(33, 32)


@dataclass(frozen=True)
class Neighbours:
    """The null vectors whose horoballs meet a cusp's, up to translation and nearest first.

    `ratios` are their |<σ|τ>|² over the two weights, and `balls` are those at the boundary.
    """

    vectors: Integers
    ratios: list[Fraction]
    balls: Balls


class _Supply:
    """The neighbours of one cusp, for ever larger sizes."""

    def __init__(self, chart: Chart, heaviest: Fraction) -> None:
        self._chart, self._heaviest, self._geometry = chart, heaviest, Geometry(chart)
        self._shells, self._height_norm = shells(chart), 0
        self._kinds: list[tuple[Fraction, Integers, Balls]] = []

    def neighbours(self, size: Fraction) -> Neighbours | None:
        chart, limit = self._chart, 4 * size**2
        while self._height_norm < limit * chart.weight * self._heaviest:
            self._add_shell()
        kinds = sorted((kind for kind in self._kinds if kind[0] < limit), key=lambda kind: kind[0])
        if not kinds:
            return None
        ratios, parts = list[Fraction](), []
        for ratio, vectors, balls in kinds:
            numbers = balls.classes + len(ratios)
            parts.append(Balls(balls.centres, balls.twists, balls.bounds, numbers, balls.exponents))
            ratios += [ratio] * len(vectors)
        return Neighbours(np.concatenate([kind[1] for kind in kinds]), ratios, Balls.joined(parts))

    def _add_shell(self) -> None:
        if (shell := next(self._shells, None)) is None:
            raise NEIGHBOURS.hit("the horoballs do not yet cover hyperbolic space")
        chart, self._height_norm = self._chart, shell.height_norm
        for ideal in sorted(set(shell.ideals.tolist())):
            vectors = shell.vectors[shell.ideals == ideal]
            ratio = shell.height_norm / (chart.weight * weight_of(ideal))
            bounds = np.full(len(vectors), float(1 / (ratio * chart.weight**2)))
            balls = self._geometry.near_box(chart.all_coordinates(vectors), bounds * _SWELLING, 0)
            exact = Balls(
                balls.centres, balls.twists, bounds[balls.classes], balls.classes, balls.exponents
            )
            self._kinds.append((ratio, vectors, exact))
        BALLS.require(sum(len(kind[2]) for kind in self._kinds))


def find_size(
    atlas: Atlas, foresee: Callable[[list[Neighbours]], object] = lambda neighbours: None
) -> tuple[Fraction, list[Neighbours], list[Covering]]:
    """With the neighbours and the covering at each cusp. `foresee` may end the search before each
    bisection, as the neighbours only grow."""
    charts = [cusp.chart for cusp in atlas.cusps]
    supplies = [_Supply(chart, max(each.weight for each in charts)) for chart in charts]
    bare = [spread_probes(chart.dimension) for chart in charts]
    sizes = _sizes(atlas)
    while True:
        size = next(sizes)
        progress.report(f"covering hyperbolic space by horoballs of size {float(size):.2f}")
        found = [each for supply in supplies if (each := supply.neighbours(size))]
        if len(found) < len(charts):
            continue
        geometries = [Geometry(chart, float(1 / (2 * size * chart.weight))) for chart in charts]
        bare = [
            g.bare(n.balls, points, _DEEP)
            for g, n, points in zip(geometries, found, bare, strict=True)
        ]
        if any(points.size for points in bare):
            continue
        foresee(found)
        coverings = []
        for k in range(len(charts)):
            tree = bisect(geometries[k], found[k].balls)
            if not isinstance(tree, Tree):
                bare[k] = tree
                break
            coverings.append(used_balls(charts[k], tree, found[k].balls, found[k].vectors, 0))
        if len(coverings) == len(charts):
            return size, found, coverings


def _sizes(atlas: Atlas) -> Iterator[Fraction]:
    """Simple fractions. Each cusp's horoball must meet that of the one that it was found from."""
    needed = Fraction(1)
    for move in (move for move in atlas.moves if not move.word):
        source, target = atlas.cusps[move.source].chart, atlas.cusps[move.target].chart
        needed = max(needed, target.point(source.null)[-1] / (source.weight * target.weight))
    size = Fraction(1, 2)
    while True:
        size = (size * _GROWTH).limit_denominator(64)
        if 4 * size**2 > needed:
            yield size

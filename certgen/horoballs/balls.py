"""The balls that meet the box of a chart, in floats.

Arrays have a row for each axis and a column for each ball. Sums go term by term and through no
linear algebra library, so that every machine rounds alike and writes the same certificate.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from certgen.algebra.enumeration import Floats, Integers
from certgen.horoballs.charts import Chart, column
from certgen.lattices.modules import primitive
from certgen.runs.budget import spend

PAIRS_AT_ONCE = 30_000


def total(terms: Iterable[Floats], like: Floats) -> Floats:
    result = np.zeros(like.shape)
    for term in terms:
        result += term
    return result


@dataclass(frozen=True)
class Balls:
    """Ball n holds y if (Σ norm_k·(y_k − centres_k)²/2 + shift)² + Σ norm_l·B_l² < bounds, where
    B_l = y_l − centres_l + Σ twists_lk·y_k, for the moving axes k and the central ones l.

    It is about the vector numbered `classes`, moved by the translation with `exponents`.
    """

    centres: Floats
    twists: Floats
    bounds: Floats
    classes: Integers
    exponents: Integers

    def __len__(self) -> int:
        return len(self.bounds)

    def select(self, places: Integers) -> "Balls":
        return Balls(*(part.take(places, axis=-1) for part in vars(self).values()))

    @staticmethod
    def joined(parts: Sequence["Balls"]) -> "Balls":
        columns = zip(*(vars(part).values() for part in parts), strict=True)
        # In any other order of memory, each `select` would first copy the whole array.
        return Balls(*(np.ascontiguousarray(np.concatenate(x, axis=-1)) for x in columns))


class Geometry:
    """The metric and the translations of a chart. `shift` is its depth below the boundary."""

    def __init__(self, chart: Chart, shift: float = 0) -> None:
        self.chart, self.shift, self.moving = chart, shift, len(chart.period)
        self.norms = [float(norm) for norm in chart.norms]
        self._twists = [[list(map(float, row)) for row in twist] for twist in chart.twists]
        origin = chart.matrix * column(primitive(chart.own, chart.origin))
        self._steps = [chart.coordinates(chart.point(t * origin)) for t in chart.translations]

    def _twisted(self, centres: Floats) -> Floats:
        """The coordinates of Im<x|a>, for each x and each moving axis a."""
        moving, like = range(self.moving), centres[0]
        rows = [
            total((t[j][k] * centres[j] for j in moving), like)
            for t in self._twists
            for k in moving
        ]
        return np.array(rows).reshape(len(self._twists), self.moving, len(like))

    def _translate(self, centres: Floats, axis: int, counts: Integers) -> Floats:
        """T_{x,z} adds x to the point x', and z − Im<x|x'> to its u."""
        step = np.array(self._steps[axis])
        moved: Floats = centres + np.outer(step, counts)
        if axis < self.moving:
            for row, twist in zip(moved[self.moving :], self._twisted(step[:, None]), strict=True):
                row -= counts * total((t * x for t, x in zip(twist, centres, strict=False)), row)
        return moved

    def near_box(self, centres: Floats, bounds: Floats, first: int) -> Balls:
        """The translates that may meet the box. The given centres are numbered from `first`."""
        classes = np.arange(len(bounds))
        exponents = np.zeros(centres.shape, np.int64)
        used = np.full(len(bounds), self.shift)
        for axis in self.chart.order:
            if axis < self.moving:
                room = 2 * (np.sqrt(bounds[classes]) - used)
                slack = 0.5 + np.zeros(len(classes))
            else:
                room = bounds[classes] - used * used
                twists = self._twisted(centres)[axis - self.moving]
                slack = 0.5 + total(np.abs(twists), room) / 2
            reach = slack + np.sqrt(np.maximum(room, 0) / self.norms[axis])
            lowest = np.ceil(-reach - centres[axis])
            widths = np.where(room > 0, np.floor(reach - centres[axis]) - lowest + 1, 0).astype(int)
            parents = np.arange(len(classes)).repeat(widths)
            counts = (
                np.arange(len(parents)) + (lowest + widths - widths.cumsum())[parents]
            ).astype(int)
            classes, used, exponents = classes[parents], used[parents], exponents[:, parents]
            centres, exponents[axis] = self._translate(centres[:, parents], axis, counts), counts
            if axis < self.moving:
                gap = np.maximum(np.abs(centres[axis]) - 0.5, 0)
                used = used + self.norms[axis] * gap * gap / 2
        return Balls(centres, self._twisted(centres), bounds[classes], classes + first, exponents)

    def gaps(self, balls: Balls, points: Floats, reaches: Floats) -> tuple[Floats, Floats]:
        """For a box and a ball in each column: along each axis, how far the box's middle is from
        the ball's, and by how much that varies over the box."""
        gaps, spreads = points - balls.centres, reaches.copy()
        for axis, twist in enumerate(balls.twists, self.moving):
            for k, row in enumerate(twist):
                gaps[axis] += row * points[k]
                spreads[axis] += np.abs(row) * reaches[k]
        return np.abs(gaps), spreads

    def depth(self, gaps: Floats, bounds: Floats) -> Floats:
        """Less than 1 inside the ball."""
        squares = [norm * gap * gap for norm, gap in zip(self.norms, gaps, strict=True)]
        across = total(squares[: self.moving], bounds) / 2 + self.shift
        return total([across * across, *squares[self.moving :]], bounds) / bounds

    def bare(self, balls: Balls, points: Floats, depth: float) -> Floats:
        """The points that are not below this depth in any ball."""
        start = 0
        while points.size and start < len(balls):
            count = points.shape[1]
            places = np.arange(start, min(len(balls), start + 1 + PAIRS_AT_ONCE // count))
            spend(100 + len(places) * points.size // 50)
            paired, tiled = balls.select(places.repeat(count)), np.tile(points, len(places))
            depths = self.depth(self.gaps(paired, tiled, np.zeros(tiled.shape))[0], paired.bounds)
            points = points[:, depths.reshape(-1, count).min(axis=0) >= depth]
            start += len(places)
        return points

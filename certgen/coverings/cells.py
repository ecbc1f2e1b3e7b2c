"""Cells of the weighted Delaunay tiling, and the step from one to the next."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import floor

import numpy as np

from certgen.algebra.enumeration import Ellipsoids
from certgen.coverings.arrays import Array, integers, least_ratios, product
from certgen.coverings.frame import Frame
from certgen.coverings.simplices import Plane
from certgen.runs.budget import Cap, spend

_CANDIDATES = Cap("balls near one Delaunay cell", 500_000)
_NEARBY_PER_DIMENSION = 8
_CROWDED_SHELL = 4

Ball = tuple[int, ...]
"""The family's number, followed by the site."""


@dataclass(frozen=True, eq=False)
class Cell:
    """A plane and all the balls whose slack is at most some margin."""

    plane: Plane
    sites: Array
    families: Array
    slack: Array

    @cached_property
    def vertices(self) -> list[Ball]:
        """The balls with no slack."""
        tied = np.flatnonzero(self.slack == 0)
        return sorted(map(tuple, np.column_stack([self.families[tied], self.sites[tied]]).tolist()))


class Tiling:
    """Finds cells. All share one margin, so a symmetry maps nearby balls to nearby balls."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.margin = Fraction(0)
        grams = [frame.gram_of(grid) for grid in frame.grids]
        self._ellipsoids = [Ellipsoids(gram.tolist()) for gram in grams]
        self._inverses = [grid.inverse.astype(float) / grid.denominator for grid in frame.grids]
        self._shortest = min(int(gram.diagonal().min()) for gram in grams)
        self._largest_radius = max(grid.radius_squared for grid in frame.grids)

    def near(self, plane: Plane, margin: Fraction) -> Cell:
        frame = self.frame
        centre = np.array([x / plane.position[0] for x in plane.position])
        blocks = [np.zeros((0, frame.dimension + 2), dtype=np.int64)]
        families = []
        level = plane.power + margin
        for grid, ellipsoids, inverse in zip(
            frame.grids, self._ellipsoids, self._inverses, strict=True
        ):
            target, bound = (centre @ inverse)[1:], float(level + grid.radius_squared)
            for chunk in ellipsoids.candidates(target, bound, _CANDIDATES):
                steps = np.column_stack([np.ones(len(chunk)), chunk]).astype(np.int64)
                blocks.append(frame.balls_at(grid, product(steps, grid.lattice)))
                families += [grid.family] * len(blocks[-1])
        sites = np.concatenate(blocks)
        slack = plane.slack(sites)
        kept = np.flatnonzero(slack <= floor(margin * plane.scale))
        spend(200 * len(frame.grids) + (frame.dimension + 4) * (len(kept) // 4))
        return Cell(plane, sites[kept], np.array(families, dtype=np.int64)[kept], slack[kept])

    def cell_at(self, point: Array) -> Cell | None:
        """The cell whose plane has this centre, or None if there are no balls at all."""
        frame = self.frame
        lowest = Plane.at(frame, point, Fraction(-self._largest_radius))
        # Every point is this close to a point of each coset of the period lattice.
        farthest = Fraction(frame.period**2 * sum(frame.form.diagonal().tolist()), 4)
        cell = self._gather(lowest, 1, farthest + self._largest_radius)
        if len(cell.slack) == 0:
            return None
        power = lowest.power + Fraction(int(cell.slack.min()), lowest.scale)
        return self.near(Plane.at(frame, point, power), self.margin)

    def choose_margin(self, cell: Cell) -> Cell:
        """Set the margin so that this cell has enough nearby balls to recognise it by."""
        count = len(cell.vertices) + _NEARBY_PER_DIMENSION * self.frame.dimension
        slack = sorted(self._gather(cell.plane, count, None).slack.tolist())
        self.margin = Fraction(slack[count - 1], cell.plane.scale)
        if slack.count(slack[count - 1]) > _CROWDED_SHELL * count:
            self.margin *= Fraction(3, 4)
        return self.near(cell.plane, self.margin)

    def widened(self, cell: Cell, steps: int) -> Cell:
        """The cell with more nearby balls, chosen in a way that symmetries respect."""
        return self.near(cell.plane, self.margin + steps * self._stride(cell.plane.power) / 2)

    def _gather(self, plane: Plane, count: int, enough: Fraction | None) -> Cell:
        """Widen the margin until it takes in `count` balls, or passes `enough`."""
        margin = Fraction(self._shortest, 16)
        while True:
            cell = self.near(plane, margin)
            if len(cell.slack) >= count or (enough is not None and margin > enough):
                return cell
            margin += min(margin, self._stride(plane.power + margin))

    def _stride(self, power: Fraction) -> Fraction:
        """A rise in power that multiplies the number of balls below it by a small factor."""
        reach = max(power + self._largest_radius, Fraction(self._shortest, 4))
        return Fraction(floor(64 * reach / min(self.frame.dimension, 4)), 64)

    def across(self, cell: Cell, side: Array) -> Cell:
        """Turn the plane about the zeros of `side`, to the first ball where that is negative."""
        best = _turn(cell.plane, side, cell.sites) or _turn(cell.plane, side, self._shifted(cell))
        clear = cell.plane
        while best is not None:
            # A plane far beyond the true one would have very many balls below it.
            trial = best
            while trial.power > clear.power + self.margin + self._stride(clear.power):
                trial = _halfway(clear, trial)
            found = self.near(trial, self.margin)
            if found.slack.min() >= 0:
                if trial is best:
                    return found
                clear = trial
            else:
                best = _turn(cell.plane, side, found.sites)
        raise ValueError("the side is constant on the balls")

    def _shifted(self, cell: Cell) -> Array:
        """The vertices moved by each basis vector of the period, in both directions."""
        frame = self.frame
        steps = np.eye(frame.dimension + 1, dtype=object)[1:] * frame.period
        steps = np.concatenate([steps, -steps])
        blocks = []
        for grid in frame.grids:
            centres = cell.sites[(cell.slack == 0) & (cell.families == grid.family), :-1]
            moved = (centres[:, None] + steps).reshape(-1, frame.dimension + 1)
            blocks.append(frame.balls_at(grid, integers(moved)))
        return np.concatenate(blocks)


def _turn(plane: Plane, side: Array, sites: Array) -> Plane | None:
    """The plane turned until it meets one of these sites, or None if it never does."""
    slack, beyond = plane.slack(sites), -product(sites[:, :-1], side)
    tied = least_ratios(slack, beyond)
    if len(tied) == 0:
        return None
    rise, run = int(slack[tied[0]]), int(beyond[tied[0]])
    pairs = zip(plane.coefficients, [*side.tolist(), 0], strict=True)
    return Plane(plane.frame, [run * old + rise * change for old, change in pairs])


def _halfway(first: Plane, second: Plane) -> Plane:
    pairs = zip(first.coefficients, second.coefficients, strict=True)
    return Plane(first.frame, [x * second.scale + y * first.scale for x, y in pairs])

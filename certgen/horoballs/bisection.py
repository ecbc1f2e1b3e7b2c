"""Halving the box until each piece lies in a ball. All the boxes of one depth go at once."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_letters

import numpy as np

from certgen.algebra.enumeration import Floats, Integers
from certgen.horoballs.balls import PAIRS_AT_ONCE, Balls, Geometry
from certgen.runs import progress
from certgen.runs.budget import Cap, spend

LEAVES = Cap("boxes in the covering at one cusp", 400_000)

# A box whose middle is this shallow in every ball is given up: tangent balls bisect for ever.
SHALLOW = 0.94
_ROUNDING = 1e-9
# Most balls that meet a box of many dimensions only clip a corner. So above this dimension a box
# hands down just those that meet its core, and one that is left with none gets them all again.
_CORE_DIMENSION = 3


@dataclass(frozen=True)
class Tree:
    """Box n is a leaf in the ball `links[n]` if `axes[n]` is −1. Otherwise it is halved along that
    axis, into the boxes `links[n]` and `links[n] + 1`."""

    axes: list[int]
    links: list[int]

    def leaves(self) -> Iterator[tuple[str, int]]:
        """In order, each with the letters of the halvings since the last one."""
        pending = [0]
        while pending:
            box, letters = pending.pop(), ""
            while self.axes[box] >= 0:
                letters += ascii_letters[self.axes[box]]
                box = self.links[box]
                pending.append(box + 1)
            yield letters, self.links[box]

    def ball_at(self, point: list[float]) -> int:
        box, point = 0, point.copy()
        while (axis := self.axes[box]) >= 0:
            is_upper = point[axis] >= 0
            point[axis] = 2 * point[axis] + 0.5 - is_upper
            box = self.links[box] + is_upper
        return self.links[box]


@dataclass(frozen=True)
class _Boxes:
    """Numbered boxes, and pairs of one of them and a ball that may meet it, sorted by both."""

    numbers: Integers
    middles: Floats
    reaches: Floats
    pair_boxes: Integers
    pair_balls: Integers

    def halves(self) -> tuple["_Boxes", "_Boxes"]:
        k = len(self.numbers) // 2
        cut = np.searchsorted(self.pair_boxes, k)
        parts = (slice(k), slice(cut), 0), (slice(k, None), slice(cut, None), k)
        lower, upper = (
            _Boxes(
                self.numbers[b],
                self.middles[:, b],
                self.reaches[:, b],
                self.pair_boxes[p] - first,
                self.pair_balls[p],
            )
            for b, p, first in parts
        )
        return lower, upper


def bisect(geometry: Geometry, balls: Balls) -> Tree | Floats:
    """A tree that prefers the earlier balls, or else points that no ball holds well inside it."""
    size = len(geometry.norms)
    axes, links = np.zeros(2 * LEAVES.size, np.int64), np.zeros(2 * LEAVES.size, np.int64)
    everything = np.zeros(len(balls), np.int64), np.arange(len(balls))
    pending = [_Boxes(np.array([0]), np.zeros((size, 1)), np.full((size, 1), 0.5), *everything)]
    count = 1
    while pending:
        boxes = pending.pop()
        if len(boxes.pair_boxes) > PAIRS_AT_ONCE and len(boxes.numbers) > 1:
            pending += boxes.halves()
            continue
        spend(300 + len(boxes.pair_boxes) * size // 30)
        progress.report(f"covering the Heisenberg group, with {count // 2:,} boxes so far")
        holder, best, meets = _survey(geometry, balls, boxes)
        if len(bare := np.flatnonzero((holder < 0) & (best < 0))):
            if (points := geometry.bare(balls, boxes.middles[:, bare], SHALLOW)).size:
                return points
            pending += [
                _Boxes(boxes.numbers[k], boxes.middles[:, k], boxes.reaches[:, k], *everything)
                for k in bare[:, None]
            ]
        split = np.flatnonzero((holder < 0) & (best >= 0))
        if count + 2 * len(split) > len(axes):
            raise LEAVES.hit("the balls were not shown to cover the Heisenberg group")
        axes[boxes.numbers], links[boxes.numbers] = -1, holder
        if len(split):
            along = _best_axes(geometry, balls.select(best[split]), boxes, split)
            firsts = count + 2 * np.arange(len(split))
            axes[boxes.numbers[split]], links[boxes.numbers[split]] = along, firsts
            pending.append(_children(boxes, split, along, firsts, meets))
            count += 2 * len(split)
    return Tree(axes[:count].tolist(), links[:count].tolist())


def _survey(geometry: Geometry, balls: Balls, boxes: _Boxes) -> tuple[Integers, Integers, Integers]:
    """For each box the first ball that holds it, and the one that comes nearest to that, or −1.
    Then the pairs that may still be of use."""
    owner, paired = boxes.pair_boxes, balls.select(boxes.pair_balls)
    middles, reaches = boxes.middles.take(owner, axis=1), boxes.reaches.take(owner, axis=1)
    gaps, spreads = geometry.gaps(paired, middles, reaches)
    # The core holds the middles of both halves.
    core = min(1, max(0.5, _CORE_DIMENSION / len(gaps))) * spreads
    meets = np.flatnonzero(geometry.depth(np.maximum(gaps - core, 0), paired.bounds) < SHALLOW)
    deep = np.flatnonzero(geometry.depth(gaps, paired.bounds) < 1)
    gaps, bounds = gaps.take(deep, axis=1), paired.bounds[deep]
    worst = geometry.depth(gaps + spreads.take(deep, axis=1), bounds)
    holder, best = np.full((2, len(boxes.numbers)), -1)
    # Where an index repeats in an assignment, the last value stands.
    holding = deep[worst < 1 - _ROUNDING][::-1]
    holder[owner[holding]] = boxes.pair_balls[holding]
    is_deep = geometry.depth(gaps, bounds) < SHALLOW
    ranked = deep[is_deep][np.argsort(worst[is_deep], kind="stable")][::-1]
    best[owner[ranked]] = boxes.pair_balls[ranked]
    return holder, best, meets


def _best_axes(geometry: Geometry, balls: Balls, boxes: _Boxes, split: Integers) -> Integers:
    """For each box, the axis along which shrinking does most to put it in its ball."""
    depths = []
    for axis in range(len(geometry.norms)):
        reaches = boxes.reaches[:, split]
        reaches[axis] /= 2
        gaps, spreads = geometry.gaps(balls, boxes.middles[:, split], reaches)
        depths.append(geometry.depth(gaps + spreads, balls.bounds))
    along: Integers = np.argmin(depths, axis=0)
    return along


def _children(
    boxes: _Boxes, split: Integers, along: Integers, firsts: Integers, meets: Integers
) -> _Boxes:
    """All the lower halves, and then all the upper ones."""
    step = np.zeros((len(boxes.middles), len(split)))
    step[along, np.arange(len(split))] = boxes.reaches[along, split] / 2
    middles, reaches = boxes.middles[:, split], boxes.reaches[:, split] - step
    places = np.full(len(boxes.numbers), -1)
    places[split] = np.arange(len(split))
    kept = meets[places[boxes.pair_boxes[meets]] >= 0]
    owners = places[boxes.pair_boxes[kept]]
    return _Boxes(
        np.concatenate([firsts, firsts + 1]),
        np.hstack([middles - step, middles + step]),
        np.hstack([reaches, reaches]),
        np.concatenate([owners, owners + len(split)]),
        np.tile(boxes.pair_balls[kept], 2),
    )

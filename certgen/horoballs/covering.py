"""A covering of one chart's box, by the balls of ever higher null vectors."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import Floats, Integers
from certgen.horoballs.balls import Balls, Geometry
from certgen.horoballs.bisection import Tree, bisect
from certgen.horoballs.charts import Chart, column, weight_of
from certgen.horoballs.neighbours import NEIGHBOURS, shells
from certgen.runs import progress
from certgen.runs.budget import Cap

BALLS = Cap("balls that meet the box at one cusp", 3_000_000)

_PROBES_PER_AXIS = 600
# Probes must lie deeper in some ball than the bisection asks, so that it seldom starts again.
_DEEP = 0.8
# New balls are tried on so many probes, and on the others only when they hold all of these.
_WATCHED = 32


@dataclass(frozen=True)
class Covering:
    """The leaves of `tree` number `nulls`, the vectors that its balls are about. All the null
    vectors up to `height_norm` were at hand."""

    tree: Tree
    nulls: list[fmpz_mat]
    height_norm: int


def find_covering(chart: Chart) -> Covering:
    """Takes the largest balls first, until they hold some probes and then until they cover."""
    geometry, probes = Geometry(chart), spread_probes(chart.dimension)
    bare, probes = probes[:, :_WATCHED], probes[:, _WATCHED:]
    waiting: list[tuple[float, Integers]] = []
    classes: list[Integers] = []
    admitted: list[Balls] = []
    heaviest = chart.weight
    for shell in shells(chart):
        progress.report(f"listing null vectors, up to heights of norm {shell.height_norm}")
        for ideal in sorted(set(shell.ideals.tolist())):
            heaviest = max(heaviest, weight_of(ideal))
            bound = weight_of(ideal) / (chart.weight * shell.height_norm)
            waiting.append((float(bound), shell.vectors[shell.ideals == ideal]))
        # No later shell has a larger ball than this, unless it brings a heavier cusp.
        least = float(heaviest / (chart.weight * shell.height_norm))
        waiting.sort(key=lambda entry: -entry[0])
        while waiting and waiting[0][0] >= least:
            size, vectors = waiting.pop(0)
            centres, bounds = chart.all_coordinates(vectors), np.full(len(vectors), size)
            admitted.append(geometry.near_box(centres, bounds, sum(map(len, classes))))
            classes.append(vectors)
            BALLS.require(sum(map(len, admitted)))
            bare = geometry.bare(admitted[-1], bare, _DEEP)
            if bare.size:
                continue
            balls = Balls.joined(admitted)
            left = geometry.bare(balls, probes, _DEEP)
            found = left if left.size else bisect(geometry, balls)
            if isinstance(found, Tree):
                return used_balls(chart, found, balls, np.concatenate(classes), shell.height_norm)
            bare, probes = found[:, :_WATCHED], found[:, _WATCHED:]
    raise NEIGHBOURS.hit("the balls do not yet cover the Heisenberg group")


def spread_probes(dimension: int) -> Floats:
    """Evenly spread points of the box: multiples of square roots of primes, modulo 1."""
    primes = [n for n in range(2, 40 * dimension) if all(n % k for k in range(2, n))][:dimension]
    multiples: Floats = np.sqrt(np.array(primes, float))[:, None] * np.arange(
        _PROBES_PER_AXIS * dimension
    )
    return multiples % 1 - 0.5


def used_balls(
    chart: Chart, tree: Tree, balls: Balls, classes: Integers, height_norm: int
) -> Covering:
    """Only the balls of the leaves, the commonest first, so that most numbers are short."""
    uses = Counter(link for axis, link in zip(tree.axes, tree.links, strict=True) if axis < 0)
    numbers = {ball: place for place, (ball, _) in enumerate(uses.most_common())}
    links = [
        link if axis >= 0 else numbers[link]
        for axis, link in zip(tree.axes, tree.links, strict=True)
    ]
    nulls = [
        chart.translation(balls.exponents[:, ball].tolist()) * column(classes[balls.classes[ball]])
        for ball in numbers
    ]
    return Covering(Tree(tree.axes, links), nulls, height_norm)

"""True relations among the generators of an atlas, and reflections spelled in them.

They are samples, so they bound an index only from above.
"""

import random
from collections.abc import Iterator
from functools import cache
from itertools import islice

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import Integers
from certgen.algebra.randomness import pick
from certgen.algebra.rings import Ring
from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Powers, inverse_of
from certgen.horoballs.atlas import Atlas, Move
from certgen.horoballs.charts import Chart
from certgen.horoballs.neighbours import Shell, shells
from certgen.lattices.isometries import coordinate_forms
from certgen.runs import progress
from certgen.runs.budget import spend

_ROTATION_RELATIONS = 60
_LEAST_WALKS = 24
_VECTORS_SCANNED = 10_000


def sample_relations(atlas: Atlas, effort: int) -> Iterator[Powers]:
    """Words whose value is 1. Their number is about proportional to `effort`."""
    progress.report("finding relations")
    chooser = random.Random(effort)
    for cusp in atlas.cusps:
        yield from cusp.stabiliser.translation_relations()
        yield from islice(cusp.stabiliser.rotation_relations(), _ROTATION_RELATIONS * effort**2)
    walks = effort * max(3, _LEAST_WALKS // len(atlas.moves))
    for move in atlas.moves:
        yield move.word + atlas.spell(invert(move.matrix), move.source, move.target)
        yield from islice(edge_relations(atlas, move), 4 * effort)
        for _ in range(walks):
            ball = pick(chooser, atlas.cusps[move.source].balls)
            spelled = atlas.spell(move.matrix * invert(ball.inverse), move.target, ball.move.source)
            yield move.word + ball.word + inverse_of(spelled)


def edge_relations(atlas: Atlas, move: Move) -> Iterator[Powers]:
    """An element that fixes both ends of a move lies in both stabilisers."""
    source, target = atlas.cusps[move.source], atlas.cusps[move.target]
    chart, null, back = target.chart, move.matrix * source.chart.null, invert(move.matrix)
    centre = chart.point(null)
    for lift, word in islice(target.stabiliser.lifts.values(), 1, None):
        spend(100)
        exponents, point = chart.into_box(lift * null, centre)
        if point == centre:
            there = back * chart.translation(exponents) * lift * move.matrix
            here = target.stabiliser.translation_word(exponents) + word
            yield here + move.word + inverse_of(move.word + source.stabiliser.spell(there))


def sample_reflections(atlas: Atlas, effort: int) -> Iterator[tuple[fmpz_mat, Powers]]:
    """Those that fix a cusp, and some that send one to a neighbour, each with its word."""
    progress.report("finding reflections")
    chooser = random.Random(effort)
    for number, cusp in enumerate(atlas.cusps):
        for matrix in islice(cusp.stabiliser.reflections(), 40 * effort):
            yield matrix, cusp.stabiliser.spell(matrix)
        scanned = 0
        for shell in shells(cusp.chart):
            for matrix in _some_reflections(cusp.chart, shell, 3 * effort, chooser):
                yield matrix, atlas.spell(matrix, number, number)
            scanned += len(shell.vectors)
            is_high = shell.height_norm >= 2 * effort * cusp.covering.height_norm
            if is_high or scanned > _VECTORS_SCANNED * effort:
                break


def _some_reflections(
    chart: Chart, shell: Shell, count: int, chooser: random.Random
) -> Iterator[fmpz_mat]:
    """Of those with one norm of r, at most `count`."""
    by_norm: dict[int, list[fmpz_mat]] = {}
    vectors = shell.vectors[shell.ideals == int(chart.g.norm)]
    for norm, matrix in reflections_onto(chart, vectors, shell.height_norm):
        by_norm.setdefault(norm, []).append(matrix)
    for _, alike in sorted(by_norm.items()):
        for number in sorted({pick(chooser, range(len(alike))) for _ in range(count)}):
            # Far from the box, a reflection has a needlessly long word.
            move = chart.translation(chart.into_box(alike[number] * chart.null)[0])
            yield move * alike[number] * invert(move)


def reflections_onto(
    chart: Chart, vectors: Integers, height_norm: int
) -> Iterator[tuple[int, fmpz_mat]]:
    """For each τ and each r = σ − τu of positive norm, that norm and v ↦ v − r<r|σ>⁻¹<r|v>, if it
    is integral."""
    lattice, ring = chart.lattice, chart.lattice.ring
    forms, null = coordinate_forms(lattice), np.array(chart.frame.null, np.int64)
    rights, lefts = _multiplications(ring, lattice.rank)
    one = np.eye(lattice.dimension, dtype=np.int64)
    for unit in ring.units:
        spend(100 + len(vectors) * lattice.dimension // 4)
        roots = null - vectors @ np.tensordot(np.array(unit.numerators), rights, 1).T
        norms = (roots @ forms[0] * roots).sum(axis=1)
        roots, norms = roots[norms > 0], norms[norms > 0]
        products = (roots @ forms).transpose(1, 0, 2)
        multiples = (rights @ roots.T).transpose(2, 1, 0)
        changes = multiples @ np.tensordot(products @ null, lefts, 1) @ products
        for place in np.flatnonzero((changes % height_norm == 0).all(axis=(1, 2))):
            yield int(norms[place]), fmpz_mat((one - changes[place] // height_norm).tolist())


@cache
def _multiplications(ring: Ring, rank: int) -> tuple[Integers, Integers]:
    """For each basis element x of the ring, the real matrices of v ↦ vx and of y ↦ x̄y."""
    rights = [np.kron(np.eye(rank, dtype=np.int64), np.array(x.right_matrix())) for x in ring.basis]
    return np.array(rights), np.array([x.conjugate().left_matrix() for x in ring.basis], np.int64)

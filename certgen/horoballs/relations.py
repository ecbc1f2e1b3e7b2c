"""True relations among the generators of an atlas, and reflections spelled in them.

They are samples, so they bound an index only from above.
"""

import random
from collections.abc import Iterator
from itertools import islice

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import Integers
from certgen.algebra.randomness import pick
from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Powers, inverse_of
from certgen.horoballs.atlas import Atlas, Cusp, Move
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
        yield from islice(_edge_relations(atlas, move), 4 * effort)
        for _ in range(walks):
            ball = pick(chooser, atlas.cusps[move.source].balls)
            spelled = atlas.spell(move.matrix * invert(ball.inverse), move.target, ball.move.source)
            yield move.word + ball.word + inverse_of(spelled)


def _edge_relations(atlas: Atlas, move: Move) -> Iterator[Powers]:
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
            for matrix in _reflections_onto(cusp, shell, 3 * effort, chooser):
                yield matrix, atlas.spell(matrix, number, number)
            scanned += len(shell.vectors)
            is_high = shell.height_norm >= 2 * effort * cusp.covering.height_norm
            if is_high or scanned > _VECTORS_SCANNED * effort:
                break


def _reflections_onto(
    cusp: Cusp, shell: Shell, count: int, chooser: random.Random
) -> Iterator[fmpz_mat]:
    """For r = σ − τu of positive norm, v ↦ v − r<r|σ>⁻¹<r|v> if it is integral. Of those with one
    norm, at most `count`."""
    chart = cusp.chart
    lattice, ring = chart.lattice, chart.lattice.ring
    vectors = shell.vectors[shell.ideals == int(chart.g.norm)]
    forms, null = coordinate_forms(lattice), np.array(chart.frame.null, np.int64)
    rights = np.array(
        [np.kron(np.eye(lattice.rank, dtype=int), x.right_matrix()) for x in ring.basis]
    )
    lefts = np.array([x.conjugate().left_matrix() for x in ring.basis], np.int64)
    by_norm: dict[int, list[Integers]] = {}
    for unit in ring.units:
        spend(100 + len(vectors) * lattice.dimension // 4)
        roots = null - vectors @ np.tensordot(np.array(unit.numerators), rights, 1).T
        norms = (roots @ forms[0] * roots).sum(axis=1)
        roots, norms = roots[norms > 0], norms[norms > 0]
        products = (roots @ forms).transpose(1, 0, 2)
        multiples = (rights @ roots.T).transpose(2, 1, 0)
        changes = multiples @ np.tensordot(products @ null, lefts, 1) @ products
        for place in np.flatnonzero((changes % shell.height_norm == 0).all(axis=(1, 2))):
            by_norm.setdefault(int(norms[place]), []).append(changes[place] // shell.height_norm)
    for _, alike in sorted(by_norm.items()):
        for number in sorted({pick(chooser, range(len(alike))) for _ in range(count)}):
            # Far from the box, a reflection has a needlessly long word.
            matrix = lattice.identity() - fmpz_mat(alike[number].tolist())
            move = chart.translation(chart.into_box(matrix * chart.null)[0])
            yield move * matrix * invert(move)

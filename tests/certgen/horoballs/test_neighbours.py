from itertools import islice, takewhile

import numpy as np
import pytest

from certgen.algebra.gcd import common_factor
from certgen.algebra.rings import GAUSSIAN
from certgen.horoballs import neighbours
from certgen.horoballs.charts import column
from certgen.horoballs.neighbours import shells
from certgen.lattices.frames import ideal_norm
from certgen.lattices.isometries import coordinate_forms
from certgen.runs.budget import Cap
from tests.chart_examples import FRAMED, last_chart, with_plane


def is_primitive(lattice, vector):
    return common_factor(lattice.entries(vector)).norm == 1


def by_brute_force(chart, most, reach):
    """The points in the box of the primitive null (a; μ, ν), with a and ν in a cube."""
    lattice, ring = chart.lattice, chart.lattice.ring
    cube = np.indices([2 * reach + 1] * 2 * ring.degree).reshape(2 * ring.degree, -1).T - reach
    points = set()
    for norm in range(1, most + 1):
        mus = ring.elements_of_norm(norm)
        for mu in {min((mu * unit for unit in ring.units), key=str) for mu in mus}:
            vectors = np.insert(cube, [ring.degree] * ring.degree, mu.numerators, axis=1)
            norms = (vectors @ coordinate_forms(lattice)[0] * vectors).sum(axis=1)
            nulls = map(tuple, vectors[norms == 0].tolist())
            points |= {chart.into_box(column(v))[1] for v in nulls if is_primitive(lattice, v)}
    return points


@pytest.mark.parametrize(
    ("name", "most", "reach"),
    [
        ("hurwitz", 1, 1),
        ("hurwitz-split", 2, 1),
        ("gaussian", 5, 8),
        ("eisenstein", 4, 7),
        ("sqrt-7", 8, 7),
    ],
)
def test_lists_each_line_that_brute_force_finds_once_up_to_translation(name, most, reach):
    chart = last_chart(FRAMED[name])
    low = takewhile(lambda shell: shell.height_norm <= most * chart.g.norm, shells(chart))
    points = [chart.into_box(column(v))[1] for shell in low for v in shell.vectors]
    assert len(points) == len(set(points))
    assert set(points) == by_brute_force(chart, most, reach)


def assert_exact(chart, shell):
    lattice = chart.lattice
    for vector, ideal in zip(shell.vectors[:40].tolist(), shell.ideals, strict=False):
        assert lattice.norm(vector) == 0
        assert is_primitive(lattice, vector)
        assert lattice.product(chart.frame.null, vector).norm == shell.height_norm
        assert ideal_norm(lattice, vector) == ideal


@pytest.mark.parametrize("name", FRAMED)
def test_a_shell_has_primitive_null_vectors_with_their_heights_and_ideals(name):
    chart = last_chart(FRAMED[name])
    for shell in islice(shells(chart), 2):
        assert_exact(chart, shell)


def test_squares_of_large_entries_do_not_overflow():
    chart = last_chart(with_plane(GAUSSIAN, 10**12 + 1))
    for shell in islice(shells(chart), 8):
        assert_exact(chart, shell)


def test_stops_at_the_cap(monkeypatch):
    monkeypatch.setattr(neighbours, "NEIGHBOURS", Cap("null vectors", 100))
    listed = sum(len(shell.vectors) for shell in shells(last_chart(FRAMED["sqrt-7"])))
    assert 0 < listed <= 100

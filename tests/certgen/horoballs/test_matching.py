from itertools import combinations, islice

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.horoballs.charts import View, column, entries_of
from certgen.horoballs.matching import matches
from certgen.lattices.frames import find_frame
from certgen.lattices.hermitian import apply
from tests.chart_examples import FRAMED, atlas_of, last_chart, with_plane
from tests.scrambling import scrambled_basis


@pytest.mark.parametrize("name", FRAMED)
def test_a_match_is_an_isometry_that_carries_one_null_line_to_the_other(name):
    lattice = FRAMED[name]
    target = last_chart(lattice)
    change = lattice.map_from_images(basis := scrambled_basis(lattice, 0, 2))
    other = lattice.sublattice(basis)
    null = tuple(int(x.p) for x in change.solve(target.null).entries())
    source = View(other, find_frame(other, null))
    found = list(matches(source, target))
    assert len(found) == len(list(matches(target, target))) > 0
    for match in islice(found, 0, None, 1 + len(found) // 10):
        matrix = match.matrix(source, target)
        assert lattice.sublattice([apply(matrix, other.basis_vector(k)) for k in range(3)]) == other
        assert entries_of(matrix * column(null)) == lattice.times(target.frame.null, match.unit)


@pytest.mark.parametrize("ring", [HURWITZ, GAUSSIAN, EISENSTEIN], ids=lambda ring: ring.name)
def test_a_split_cusp_has_a_rotation_for_each_unit_and_each_automorphism(ring):
    chart = last_chart(with_plane(ring, 1))
    assert len(list(matches(chart, chart))) == len(ring.units) ** 2


def test_cusps_whose_ideals_are_conjugate_do_not_match():
    charts = [cusp.chart for cusp in atlas_of("gaussian-diag-1-1-5").cusps]
    assert sorted(chart.g.norm for chart in charts) == [1, 5, 5]
    assert [list(matches(*pair)) for pair in combinations(charts, 2)] == [[], [], []]

import random

import numpy as np
import pytest

from certgen.horoballs.charts import column, entries_of
from certgen.horoballs.neighbours import shells
from tests.chart_examples import FRAMED, last_chart


@pytest.fixture(params=FRAMED, scope="module")
def chart(request):
    return last_chart(FRAMED[request.param])


def some_nulls(chart):
    """Each far from the box."""
    chooser = random.Random(0)
    return [
        chart.translation([chooser.randint(-9, 9) for _ in chart.norms]) * column(vector)
        for vector in next(shells(chart)).vectors[:6]
    ]


def test_translations_preserve_the_form_and_fix_the_null_vector(chart):
    lattice = chart.lattice
    assert len(chart.translations) == lattice.dimension - lattice.ring.degree - 1
    for matrix in chart.translations:
        images = [entries_of(matrix * column(lattice.basis_vector(k))) for k in range(3)]
        assert lattice.sublattice(images) == lattice
        assert matrix * chart.null == chart.null


def test_the_formula_for_powers_agrees_with_multiplying(chart):
    for axis, matrix in enumerate(chart.translations):
        assert chart.power(axis, 137) == matrix**137
        assert chart.power(axis, -3) * matrix**3 == chart.lattice.identity()


def test_a_point_depends_only_on_the_line(chart):
    for null in some_nulls(chart):
        for unit in chart.lattice.ring.units:
            multiple = column(chart.lattice.times(entries_of(null), unit))
            assert chart.point(multiple) == chart.point(null)


def test_all_translates_of_a_line_have_one_image_in_the_box(chart):
    for null in some_nulls(chart):
        exponents, point = chart.into_box(null)
        assert point == chart.point(chart.translation(exponents) * null)
        assert all(-0.5 <= x < 0.5 for x in chart.coordinates(point))
        assert all(chart.into_box(t * null)[1] == point for t in chart.translations)


def test_coordinates_of_many_vectors_are_those_of_each(chart):
    nulls = some_nulls(chart)
    together = chart.all_coordinates(np.array(list(map(entries_of, nulls))))
    assert np.allclose(together.T, [chart.coordinates(chart.point(null)) for null in nulls])

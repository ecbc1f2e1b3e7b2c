from fractions import Fraction

import pytest

from certgen.algebra.rings import GAUSSIAN, HURWITZ
from certgen.descent.cusp import Cusp
from certgen.descent.rows import RootKind, derive_row
from certgen.descent.search import REFLEC, Uncovered, find_descent
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import diagonal


def test_an_irrational_radius_is_rounded_down():
    row = derive_row(RootKind(2, GAUSSIAN.one, (-GAUSSIAN.one,)))
    assert row.radius_fourth == 3
    assert Fraction(3, 2) < row.radius_squared
    assert row.radius_squared**2 < 3


@pytest.mark.parametrize("ring", [GAUSSIAN, HURWITZ])
def test_long_roots_of_height_one_plus_i_have_no_ball(ring):
    assert derive_row(RootKind(2, 1 + ring.basis[1], (-ring.one,))) is None


def test_tight_points_are_holes_only_at_a_rows_full_radius():
    assert find_descent(Cusp.standard(lookup("E3")), REFLEC).has_holes
    assert not find_descent(Cusp.standard(lookup("E2")), REFLEC).has_holes


def test_names_a_point_that_no_ball_covers():
    with pytest.raises(Uncovered, match="no ball covers the point"):
        find_descent(Cusp.standard(diagonal(GAUSSIAN, [50])), REFLEC)

import pytest

from certgen.algebra.rings import EISENSTEIN, HURWITZ
from certgen.algebra.spans import Span
from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, apply, hyperbolic_plane

THETA = 1 + 2 * EISENSTEIN.basis[1]
CUSPS = [
    Cusp.standard(lookup("E8-H")),
    Cusp(lookup("E8-H"), hyperbolic_plane(HURWITZ, 1, 1 + HURWITZ.basis[1])),
    Cusp(lookup("G"), hyperbolic_plane(lookup("G").ring, 1)),
    Cusp(Lattice(EISENSTEIN, [[3, THETA], [-THETA, 3]]), hyperbolic_plane(EISENSTEIN, 0, THETA)),
]


@pytest.mark.parametrize("cusp", CUSPS)
def test_each_period_lifts_to_an_isometry_that_moves_points_by_it(cusp):
    start = cusp.vector(cusp.origin, 1, 0)
    assert len(cusp.period) == cusp.definite.dimension
    for x in cusp.period:
        assert cusp.lattice.is_isometry(cusp.lift(x))
        assert cusp.point(apply(cusp.lift(x), start)) == x


@pytest.mark.parametrize("cusp", CUSPS)
def test_units_and_central_translations_are_isometries(cusp):
    maps = [cusp.on_plane(unit) for unit in cusp.ring.units]
    maps += [cusp.translation(cusp.origin, z) for z in cusp.central]
    assert all(map(cusp.lattice.is_isometry, maps))


def test_the_period_of_an_odd_gaussian_lattice_is_its_even_part():
    assert Span(Cusp.standard(lookup("G")).period).volume == 2


def test_finds_a_root_only_where_the_congruence_allows():
    cusp = Cusp.standard(lookup("E"))
    point = cusp.definite.times((1, 0), THETA.inverse())
    root = cusp.over(point, THETA, 1)
    assert (cusp.lattice.norm(root), cusp.height(root), cusp.point(root)) == (1, THETA, point)
    assert cusp.over((0, 0), THETA, 1) is None

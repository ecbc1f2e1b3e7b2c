import pytest

from certgen.algebra.rings import GAUSSIAN, HURWITZ
from certgen.descent.cusp import Cusp
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.paper.polygons import automorphism_polygon, reflection_polygon
from certgen.paper.real_mirrors import cubical_chamber, lift_rotation


def gaussian_cusp(c=0, g=1):
    return Cusp(diagonal(GAUSSIAN, []), hyperbolic_plane(GAUSSIAN, c, g))


def test_finds_the_smallest_polygons():
    assert len(automorphism_polygon(gaussian_cusp())) == 2
    assert [each.unit for each in reflection_polygon(gaussian_cusp())] == [-1] * 3


def test_says_when_no_small_rotations_close_a_polygon():
    with pytest.raises(OutOfReach, match="no polygon was found"):
        automorphism_polygon(gaussian_cusp(c=1, g=7))


def test_no_automorphism_reverses_the_orientation():
    plane = hyperbolic_plane(HURWITZ)
    with pytest.raises(OutOfReach, match="no automorphism"):
        lift_rotation(plane, cubical_chamber(plane)[:1])

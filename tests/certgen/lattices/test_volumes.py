from fractions import Fraction
from math import pi, prod, sqrt

import numpy as np
import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, RINGS
from certgen.errors import OutOfReach
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.balls import Geometry
from certgen.horoballs.covering import spread_probes
from certgen.horoballs.sizes import find_size
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import diagonal
from certgen.lattices.volumes import Volume, volume
from tests.chart_examples import with_plane
from tests.scrambling import scramble
from tests.small_lattices import CENSUS, small_lattice

PICARD = {
    "eisenstein": ("1/72", {5: -1, 7: 1}),
    "gaussian": ("1/32", {3: -1, 5: 1}),
    "sqrt-7": ("1/7", {3: -1, 11: 1}),
    "sqrt-2": ("3/16", {5: -1, 3: 1}),
    "sqrt-11": ("3/8", {7: -1, 3: 1}),
}


@pytest.mark.parametrize("ring", PICARD)
def test_picard_groups_and_their_relatives_at_odd_primes(ring):
    value, characters = PICARD[ring]
    assert volume(with_plane(RINGS[ring], 1)).euler_characteristic == Fraction(value)
    for p, character in characters.items():
        lattice = scramble(with_plane(RINGS[ring], p), 1, 10)
        assert volume(lattice).euler_characteristic == Fraction(value) * (p * p + character * p + 1)


@pytest.mark.parametrize(("name", "orders"), [("II_1_1-G", (2, 3)), ("I_1_1-G", (2, 4))])
def test_rank_two_gives_the_areas_of_triangle_groups(name, orders):
    found = volume(lookup(name))
    assert found.euler_characteristic == sum(Fraction(1, n) for n in orders) - 1
    assert found.coefficient == -2 * found.euler_characteristic


def test_a_multiple_of_the_form_has_the_same_volume():
    for ring, factor in ((GAUSSIAN, 2), (GAUSSIAN, 15), (EISENSTEIN, 3), (RINGS["sqrt-2"], 4)):
        norms = [1, 1, 2, 6, -4]
        assert volume(diagonal(ring, [factor * x for x in norms])) == volume(diagonal(ring, norms))


def test_spells_a_volume_of_any_size():
    assert Volume(2, Fraction(1, 72)).formula == "1/27*pi^2"
    assert Volume(2, Fraction(1, 72)).rounded == "0.365541"
    assert Volume(1, Fraction(-(10**5000))).rounded == "6.28319e+5000"


def test_says_that_the_quaternions_have_no_formula():
    with pytest.raises(OutOfReach, match="no mass formula over the quaternions"):
        volume(with_plane(HURWITZ, 1))


def ford_volume(lattice):
    """Over each point of a cusp's box, its domain is all that is above the highest ball. At depth
    a the measure is 2·da/a³, times that of the Heisenberg group."""
    atlas, total = find_atlas(lattice), 0
    for cusp, near in zip(atlas.cusps, find_size(atlas)[1], strict=True):
        geometry, balls, norms = Geometry(cusp.chart), near.balls, cusp.chart.norms
        sizes = []
        for point in spread_probes(3).T[:600]:
            points = np.tile(point[:, None], len(balls))
            x, y, u = geometry.gaps(balls, points, 0 * points)[0] ** 2 * np.c_[geometry.norms]
            sizes.append((np.sqrt(np.maximum(balls.bounds - u, 0)) - (x + y) / 2).max() ** -2)
        turns = len(cusp.stabiliser.lifts) / len(lattice.ring.units)
        total += sqrt(prod(norms)) * np.mean(sizes) / turns
    return total


QUICK = ("gaussian-1a", "gaussian-4b", "gaussian-8f", "eisenstein-3a")


@pytest.mark.parametrize(
    "name", [pytest.param(x, marks=() if x in QUICK else pytest.mark.slow) for x in CENSUS]
)
def test_the_horoballs_enclose_the_volume_of_the_formula(name):
    lattice = small_lattice(name)
    assert ford_volume(lattice) == pytest.approx(volume(lattice).coefficient * pi**2, rel=0.03)

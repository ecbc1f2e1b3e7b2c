import sys
from itertools import islice

import pytest

from certcheck.algebra.conditions import work_limit
from certcheck.algebra.rings import GAUSSIAN
from certcheck.rules.subgroups.vectors import listing, orbit
from tests.kernel_examples import lattice, matrix, rejected, vector

PLANE = lattice(GAUSSIAN, "0 1; 1 0")
SHIFT = [matrix("1 0; i 1")]


def test_an_orbit_holds_the_images_under_the_inverses():
    found = list(orbit(PLANE, SHIFT, [vector("1 0")], 20))
    assert len(found) == 20
    assert found[-1] == listing(PLANE, [vector("21 -i")], 20)


def test_a_witness_cannot_give_a_whole_orbit_one_hash():
    """Python hashes each multiple of this number to 0."""
    start = vector(f"{sys.hash_info.modulus} 0")
    assert len(set(map(hash, islice(orbit(PLANE, SHIFT, [start], None), 100)))) == 100


@pytest.mark.parametrize("size", [1, 10**70])
@pytest.mark.parametrize("modulus", [None, 10**75])
def test_the_memory_of_an_orbit_is_charged(size, modulus):
    units, taken = 50_000, 0
    with work_limit(units), rejected("the limit on work"):
        for member in orbit(PLANE, SHIFT, [vector(f"{size}+{size + 1}i {size}")], modulus):
            taken += sys.getsizeof(member)
    assert 0 < taken < 4 * units

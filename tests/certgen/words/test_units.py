import pytest

from certgen.algebra.rings import EISENSTEIN, RINGS
from certgen.words.units import generated, order, unit_generators


@pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)
def test_the_generators_give_every_unit_and_none_can_be_spared(ring):
    generators = unit_generators(ring)
    assert generated(ring, generators) == set(ring.units)
    for unit in generators:
        assert unit not in generated(ring, [other for other in generators if other != unit])


def test_the_orders_of_the_sixth_roots_of_unity():
    assert [order(unit) for unit in EISENSTEIN.units] == [1, 6, 6, 3, 3, 2]

import pytest

from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.words.roots import discriminant_exponent, reflection_kinds, small_reflections


@pytest.mark.parametrize(("name", "exponent"), [("H", 1), ("D3-theta", 3), ("D4-G", 2)])
def test_the_exponent_of_the_discriminant(name, exponent):
    assert discriminant_exponent(lookup(name)) == exponent


def test_an_even_selfdual_lattice_has_only_long_roots():
    lattice = Cusp.standard(lookup("E8-G")).lattice
    assert reflection_kinds(lattice, "Reflec") == [(2, -lattice.ring.one)]
    assert reflection_kinds(lattice, "Reflec_0") == []


@pytest.mark.parametrize(("group", "norms"), [("Reflec_0", {1}), ("Reflec", {1, 2})])
def test_the_supply_has_reflections_of_each_kind(group, norms):
    cusp = Cusp.standard(lookup("E"))
    found = [each for supply in small_reflections(cusp, group) for each in supply]
    assert {cusp.lattice.norm(each.root) for each in found} == norms
    assert all(cusp.lattice.is_isometry(each.matrix) for each in found)

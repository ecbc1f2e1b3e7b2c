import pytest

from certgen.descent.cusp import Cusp
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.catalogue import lookup
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import CapHit
from certgen.words.cosets import enumerate_cosets, stabiliser_generators
from certgen.words.mirrors import find_translations
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.words import letters, product

CUSP = Cusp.standard(lookup("E"))
LATTICE, OMEGA = CUSP.lattice, CUSP.ring.basis[1]
GENERATORS = stabiliser_generators(CUSP, automorphism_group(CUSP.definite))
TURN = Reflection.of(LATTICE, LATTICE.vector([1, 0, 0]), -OMEGA)


def subgroup(*words):
    found = CuspSubgroup(CUSP, list(GENERATORS.values()))
    found.absorb(words)
    return found


def test_expresses_members_and_nothing_else():
    found = subgroup(TURN, *find_translations(CUSP, "Reflec_0"))
    member = GENERATORS["t1"] * GENERATORS["a1"] ** 2 * GENERATORS["t2"] ** 3 * GENERATORS["z1"]
    assert product(LATTICE, letters(found.express(member))).matrix == member
    assert found.express(GENERATORS["u1"]) is None


def test_a_subgroup_that_fixes_rho_has_a_coset_for_each_unit():
    found = subgroup(TURN, *find_translations(CUSP, "Reflec_0"))
    assert len(enumerate_cosets(found, GENERATORS, LATTICE.identity()).representatives) == 6


def test_gives_up_on_a_subgroup_of_infinite_index():
    with pytest.raises(CapHit, match="100 cosets"):
        enumerate_cosets(subgroup(), {"z": GENERATORS["z1"]}, LATTICE.identity())

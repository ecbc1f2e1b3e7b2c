import pytest

from certcheck.algebra.rings import EISENSTEIN, RINGS
from certcheck.claims.names import lattice_name
from certcheck.files.checking import ledger
from tests.kernel_examples import lattice, lorentzian


@pytest.mark.parametrize("label", ledger().lattices)
def test_the_ledgers_lattices_are_worded_by_its_names(label):
    known = ledger().lattices[label]
    assert lattice_name(known) == f"the {known.ring.title} {label.partition('/')[0]}"


def test_a_name_belongs_to_one_ring():
    assert lattice_name(lattice(EISENSTEIN, "2")) == "the Eisenstein [[2]]"
    assert lattice_name(lorentzian(RINGS["sqrt-7"], "2")) == "the √−7 lattice [[2]] ⊕ II(1,1)"

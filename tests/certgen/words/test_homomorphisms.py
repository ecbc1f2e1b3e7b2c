import pytest

from certgen.algebra.rings import GAUSSIAN, RINGS
from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import diagonal
from certgen.words.homomorphisms import trivial_on


def witnesses(name, group):
    return [each.witness for each in trivial_on(Cusp.standard(lookup(name)).lattice, group)]


def test_offers_only_what_is_trivial_on_the_group():
    assert witnesses("H", "Reflec_0") == []
    assert witnesses("E", "Reflec") == [{"kind": "determinant", "power": 6}]
    assert witnesses("E8-G", "Reflec") == [{"kind": "determinant", "power": 2}]


def test_the_spinor_norm_tells_long_roots_from_short():
    lattice = Cusp.standard(lookup("E")).lattice
    _, spinor = trivial_on(lattice, "Reflec_0")
    short, long = (lattice.reflection(lattice.vector(r), -1) for r in ([1, 0, 0], [0, 1, 1]))
    assert [spinor.evaluate(m) for m in (short, long, short * long, long * long)] == [1, 2, 2, 1]


def test_the_squared_determinant_of_a_quarter_turn_is_minus_one():
    lattice = Cusp.standard(lookup("E8-G")).lattice
    (squared,) = trivial_on(lattice, "Reflec")
    i = lattice.ring.basis[1]
    turn = [[i if a == b == 0 else int(a == b) for b in range(6)] for a in range(6)]
    assert squared.evaluate(lattice.matrix(turn)) == -1


@pytest.mark.parametrize("ring", [r for r in RINGS.values() if r.is_commutative], ids=repr)
def test_reads_the_determinant_over_every_commutative_ring(ring):
    # The norms of this lattice are even, so Reflec_0 is trivial and any determinant is kept.
    lattice = diagonal(ring, [2, 2, -2])
    determinant = trivial_on(lattice, "Reflec_0")[0]
    t = ring.basis[1]
    shear = lattice.matrix([[1, t, 0], [0, 1, 0], [0, 0, 1]])
    for unit in ring.units:
        turn = lattice.matrix([[0, unit, 0], [-1, 0, 0], [t, 0, 1]])
        assert determinant.evaluate(shear * turn) == unit


def test_a_large_multiple_of_a_lattice_has_the_same_determinants():
    scaled = trivial_on(diagonal(GAUSSIAN, [10**6, 10**6, -(10**6)]), "Reflec")
    assert [each.witness for each in scaled] == [{"kind": "determinant", "power": 4}]

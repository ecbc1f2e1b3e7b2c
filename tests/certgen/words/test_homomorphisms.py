from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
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

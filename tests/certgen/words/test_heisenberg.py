from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.words.heisenberg import TranslationGroup
from certgen.words.mirrors import find_translations
from certgen.words.words import product

CUSP = Cusp.standard(lookup("H"))


def test_a_commutator_is_a_member_only_once_it_is_offered():
    group = TranslationGroup(CUSP.lattice, CUSP.rho)
    a, b, c, *_ = find_translations(CUSP, "Reflec_0")
    assert [group.offer(a), group.offer(b)] == [a, b]
    commutator = product(CUSP.lattice, [a, b, (a, -1), (b, -1)])
    assert group.express(commutator.matrix) is None
    assert group.offer(commutator) is commutator
    assert group.offer(commutator) is None
    member = b.matrix**3 * a.matrix**2 * b.matrix
    assert group.express(member).matrix == member
    assert group.express(c.matrix) is None

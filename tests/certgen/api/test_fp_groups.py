from sympy.combinatorics.fp_groups import FpGroup, low_index_subgroups

from certgen.api import fp_groups
from certgen.api.fp_groups import PresentedGroup

S3 = [((0, 2),), ((1, 3),), ((0, 1), (1, 1)) * 2]


def test_cosets_need_no_rewriting_system(monkeypatch):
    monkeypatch.setattr(fp_groups, "RewritingSystem", None)
    group = PresentedGroup(2, S3)
    assert isinstance(group, FpGroup)
    assert str(group) == "<fp group on the generators (g1, g2)>"
    assert (group.order(), len(low_index_subgroups(group, 3))) == (6, 3)


def test_the_rewriting_system_has_the_relations():
    group = PresentedGroup(2, S3)
    a, b = group.generators
    group.make_confluent()
    assert (group.equals(a * b * a, b**2), group.equals(a * b, b * a)) == (True, False)

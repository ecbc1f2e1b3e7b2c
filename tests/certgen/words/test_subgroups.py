"""Words in given automorphisms."""

from functools import reduce
from operator import mul

import pytest

from certgen.algebra.rings import RINGS
from certgen.algebra.spans import invert
from certgen.lattices.hermitian import diagonal
from certgen.words.mirrors import generating_reflections
from certgen.words.subgroups import Subgroup
from certgen.words.viewpoints import Viewpoint


def view_and_reflections(ring):
    lattice = diagonal(RINGS[ring], [1, 1, -1])
    roots = map(lattice.vector, [(1, 0, 0), (0, 1, 0), (1, 1, 0), (1, 1, 1)])
    matrices = [r.matrix for root in roots for r in generating_reflections(lattice, root)]
    return Viewpoint(lattice, lattice, lattice.identity()), matrices


def multiplied_out(subgroup, generators, word):
    """From the generators and the definitions alone."""
    values = dict(enumerate(generators, 1))

    def value(letters):
        factors = (values[x] if x > 0 else invert(values[-x]) for x in letters)
        return reduce(mul, factors, subgroup.alphabet.one)

    for symbol, letters in subgroup.needed_for([word]).items():
        values[symbol] = value(letters)
    return value(word)


@pytest.mark.parametrize("ring", ["gaussian", "eisenstein", "hurwitz"])
def test_a_product_of_the_generators_gets_a_word(ring):
    view, matrices = view_and_reflections(ring)
    member = reduce(mul, matrices) ** 3 * matrices[-1] * matrices[0]
    subgroup = Subgroup(view, matrices)
    (word,) = subgroup.spell([member], 20)
    assert multiplied_out(subgroup, matrices, word) == member


def test_a_matrix_outside_the_group_gets_none():
    view, matrices = view_and_reflections("gaussian")
    assert Subgroup(view, matrices[:-1]).spell(matrices[-1:], 5) is None


def test_a_scalar_is_not_taken_for_the_identity():
    view, matrices = view_and_reflections("gaussian")
    minus_one = -view.lattice.identity()
    assert Subgroup(view, matrices[:1]).spell([minus_one], 5) is None
    assert Subgroup(view, [matrices[0], minus_one]).spell([minus_one], 0) == [(2,)]


def test_a_group_translates_the_words_of_a_subgroup():
    view, matrices = view_and_reflections("eisenstein")
    member = (matrices[-1] * matrices[0] * matrices[-2]) ** 5
    other, subgroup = Subgroup(view, matrices[::-1]), Subgroup(view, matrices)
    other.grow()
    (word,) = subgroup.translate(other, other.spell([member], 20))
    assert multiplied_out(subgroup, matrices, word) == member

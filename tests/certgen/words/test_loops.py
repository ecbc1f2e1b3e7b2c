from functools import cache

import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.search import find_descent
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply
from certgen.words.holes import find_holes
from certgen.words.homomorphisms import separating
from certgen.words.loops import find_stabiliser
from certgen.words.orbits import find_cusps, survey
from certgen.words.words import letters, product


@cache
def search(name, group):
    cusp = Cusp.standard(lookup(name))
    return find_stabiliser(find_descent(cusp, group), group)


@pytest.mark.parametrize(("group", "index"), [("Reflec_0", 2), ("Reflec", 1)])
def test_finds_all_the_cosets_and_tells_them_apart(group, index):
    found = search("E", group)
    cosets = found.table.representatives
    assert len(cosets) == separating(found.homomorphisms, cosets)[1] == index


def test_the_words_of_a_table_have_the_values_that_it_says():
    found = search("E", "Reflec_0")
    table, lattice = found.table, found.group.cusp.lattice
    assert table.rows.keys() | table.members.keys() == table.generators.keys()
    for name, word in table.members.items():
        assert product(lattice, letters(word)).matrix == table.generators[name]
        assert all(lattice.norm(letter.root) == 1 for letter in letters(word))
    for name, row in table.rows.items():
        for coset, (word, image) in zip(table.representatives, row, strict=True):
            assert table.generators[name] * coset == word.matrix * table.representatives[image]


def test_the_cusps_of_d3_theta_differ_in_their_invariants():
    lines = survey(Cusp.standard(lookup("D3-theta")), "Reflec")
    assert [lines.invariants[number][0] for number, _ in lines.roots] == [1, 3]


def test_a_line_that_nothing_lowers_is_sent_to_its_cusp():
    found = search("D3-theta", "Reflec")
    lines, cusp = find_cusps(found, find_holes(found.group.descent)), found.group.cusp
    start = apply(found.table.generators["t1"] * found.table.generators["a1"], lines.starts[0])
    word, root = lines.settle(start)
    multiples = {cusp.lattice.times(lines.vector(root), unit) for unit in cusp.ring.units}
    assert apply(word.matrix, start) in multiples

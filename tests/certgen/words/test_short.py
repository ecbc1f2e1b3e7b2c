import random

import pytest

from certgen.algebra.rings import EISENSTEIN, RINGS
from certgen.algebra.spans import invert
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import CapHit, limited_work
from certgen.words.short import short_word
from certgen.words.words import letters, product
from tests.scrambling import scrambled_basis

W = EISENSTEIN.basis[1]
THETA = 1 + 2 * W
PICARD = Lattice(EISENSTEIN, [[0, 0, 1], [0, 1, 0], [1, 0, 0]])


def spelled(lattice, matrix, group="Reflec"):
    found = letters(short_word(lattice, group, [matrix]))
    assert product(lattice, [Reflection(lattice, x.root, x.unit) for x in found]).matrix == matrix
    return found


def scrambled(lattice, matrix, digits):
    basis = scrambled_basis(lattice, 1, digits)
    change = lattice.map_from_images(basis)
    return lattice.sublattice(basis), invert(change) * matrix * change


def random_product(lattice, count):
    chooser, ring, factors = random.Random(0), lattice.ring, []
    while len(factors) < count:
        root = lattice.vector(chooser.choice((0, *ring.units)) for _ in range(lattice.rank))
        if lattice.norm(root) == 1:
            factors.append(Reflection(lattice, root, chooser.choice(ring.units[1:])))
    return product(lattice, factors).matrix


@pytest.mark.parametrize("digits", [0, 8])
def test_finds_three_reflections_in_rank_ten(digits):
    bonds = {0: 3, 1: THETA, -1: -THETA}
    lattice = Lattice(EISENSTEIN, [[bonds.get(b - a, 0) for b in range(10)] for a in range(10)])
    matrix = product(lattice, [Reflection(lattice, lattice.basis_vector(k), W) for k in range(3)])
    assert len(spelled(*scrambled(lattice, matrix.matrix, digits))) == 3


@pytest.mark.parametrize(
    ("rows", "most"),
    [
        ([[1, 1, W], [0, W, -W], [0, 0, 1]], 2),
        ([[1, 1, W], [0, -1, 1], [0, 0, 1]], 2),
        ([[1, 0, THETA], [0, 1, 0], [0, 0, 1]], 3),
        ([[0, 0, 1], [0, -1, 0], [1, 0, 0]], 6),
    ],
)
def test_the_generators_of_the_picard_group_have_short_words(rows, most):
    assert len(spelled(PICARD, PICARD.matrix(rows))) <= most


@pytest.mark.parametrize("ring", RINGS)
def test_recovers_a_short_product_in_a_scrambled_basis(ring):
    lattice = diagonal(RINGS[ring], [1, 1, -1])
    assert len(spelled(*scrambled(lattice, random_product(lattice, 2), 10))) <= 2


def test_a_long_product_gets_a_word_of_about_its_length():
    lattice = diagonal(EISENSTEIN, [1, 1, -1])
    assert len(spelled(lattice, random_product(lattice, 200))) <= 200


def test_takes_only_short_roots_for_their_group():
    lattice = diagonal(EISENSTEIN, [1, 1, -1])
    found = spelled(lattice, random_product(lattice, 6), "Reflec_0")
    assert {lattice.norm(x.root) for x in found} == {1}
    long_root = lattice.reflection(lattice.vector([1, 1, 0]), -1)
    assert short_word(lattice, "Reflec", [long_root]).length == 1
    assert short_word(lattice, "Reflec_0", [long_root]) is None


def test_takes_the_multiple_with_the_shortest_word():
    matrix = PICARD.matrix([[1, 1, W], [0, W, -W], [0, 0, 1]])
    assert short_word(PICARD, "Reflec", [-matrix, matrix]).matrix == matrix


def test_an_enclosing_limit_on_work_ends_the_search():
    with pytest.raises(CapHit), limited_work(1000):
        short_word(PICARD, "Reflec", [-PICARD.identity()])

import random

from certgen.algebra.spans import Span, invert
from certgen.descent.cusp import Cusp
from certgen.descent.search import SHORT_ROOTS
from certgen.lattices.catalogue import lookup
from certgen.lattices.reflections import Reflection
from certgen.words.mirrors import find_translations, shift
from certgen.words.words import letters, moved, product

CUSP = Cusp.standard(lookup("H"))
L = CUSP.lattice
_, I, J, W = L.ring.basis  # noqa: E741
REFLECTIONS = [
    Reflection.of(L, L.vector(root), unit)
    for root, unit in [([J, 0, 0], W), ([1, 0, I], I), ([0, I, -I * W], -W)]
]


def random_word(chooser, depth):
    if depth == 0:
        return chooser.choice(REFLECTIONS)
    return product(L, [(random_word(chooser, depth - 1), chooser.randint(-2, 2)) for _ in range(3)])


def test_rescaling_a_root_keeps_its_reflection():
    assert Reflection.of(L, L.vector([J, 0, 0]), W).matrix == L.reflection(L.vector([J, 0, 0]), W)


def test_letters_multiply_to_the_word():
    chooser = random.Random(0)
    for _ in range(20):
        word = random_word(chooser, 3)
        assert product(L, letters(word)).matrix == word.matrix


def test_moving_a_word_conjugates_it():
    word, g = product(L, REFLECTIONS), CUSP.lift(CUSP.period[1]) * CUSP.on_plane(W)
    assert moved(word, g).matrix == g * word.matrix * invert(g)


def test_short_roots_give_a_translation_for_every_vector():
    shifts = [shift(CUSP, word) for word in find_translations(CUSP, SHORT_ROOTS)]
    assert Span(shifts).volume == 1

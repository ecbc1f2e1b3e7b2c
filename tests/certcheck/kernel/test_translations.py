import pytest

from certcheck.algebra.numbers import rational
from certcheck.algebra.rings import GAUSSIAN, HURWITZ
from certcheck.kernel.translations import translations
from certcheck.kernel.words import word
from tests.kernel_examples import lorentzian, parallel_mirrors, rejected, vector

SPACE = lorentzian(GAUSSIAN, "2")


def test_the_index_counts_shifts_and_central_translations():
    # The shifts 1 and i are all; their commutator is T(0, 4i), and T(0, i) exists.
    assert translations(parallel_mirrors(SPACE, vector("1 i"))).index == 4
    assert translations(parallel_mirrors(SPACE, vector("3 i"))).index == 3 * 12


@pytest.mark.parametrize("steps", ["1 i j", ""])
def test_rejects_too_few_directions(steps):
    words = parallel_mirrors(lorentzian(HURWITZ, "2"), vector(steps))
    with rejected("the translations do not move in every direction"):
        translations(words)


def test_rejects_too_few_central_translations():
    with rejected("the central translations do not have finite index"):
        translations(word(lorentzian(GAUSSIAN, ""), "Reflec"))


def test_rejects_an_index_too_long_to_print():
    steps = [x * rational(10**900) for x in HURWITZ.basis]
    words = parallel_mirrors(lorentzian(HURWITZ, "2"), steps)
    with rejected("the index exceeds the limit"):
        translations(words)

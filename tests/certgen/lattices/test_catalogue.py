import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.errors import InputError
from certgen.lattices.catalogue import CATALOGUE, lookup
from certgen.lattices.hermitian import diagonal, hyperbolic_plane


def test_names_ignore_case():
    assert lookup("barnes-WALL") == CATALOGUE["Barnes-Wall"]


def test_families():
    assert lookup("h3") == diagonal(HURWITZ, [1, 1, 1])
    assert lookup("I_2_1-E") == diagonal(EISENSTEIN, [1, 1, -1])
    assert lookup("II_1_1-G") == hyperbolic_plane(GAUSSIAN)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("Coxeter-Tod", "did you mean Coxeter-Todd"),
        ("D4", "did you mean D4-G"),
        ("I_7_1", "I_7_1-G or I_7_1-E or I_7_1-H"),
        ("Leech", "lists the names"),
        ("E" + "9" * 5000, "at most"),
    ],
    ids=lambda text: text[:20],
)
def test_an_unknown_name_gets_advice(name, message):
    with pytest.raises(InputError, match=message):
        lookup(name)

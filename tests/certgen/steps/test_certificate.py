import numpy as np
import pytest

from certgen.algebra.rings import GAUSSIAN, HURWITZ
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.steps.certificate import Certificate


def test_a_lattice_may_be_named_again_but_its_name_is_not_reused():
    certificate = Certificate("a")
    assert certificate.lattice("L", diagonal(HURWITZ, [1])) == "L"
    assert certificate.lattice("L", diagonal(HURWITZ, [1])) == "L"
    for other, plane in [
        (diagonal(HURWITZ, [2]), None),
        (diagonal(GAUSSIAN, [1]), None),
        (diagonal(HURWITZ, [1]), hyperbolic_plane(HURWITZ)),
    ]:
        with pytest.raises(ValueError, match="taken"):
            certificate.lattice("L", other, plane)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda c: c.step("first", "word"), "already a step"),
        (lambda c: c.step("two words", "word"), "not a name"),
        (lambda c: c.step("loop", "word", ["loop"]), "no earlier step"),
        (lambda c: c.step("second", "word", "first"), "list of references"),
        (lambda c: c.step("second", "word", radius=[0.5]), "float"),
        (lambda c: c.step("second", "word", roots={1, 2}), "set"),
        (lambda c: c.conclude("absent"), "no earlier step"),
        (lambda c: Certificate("a.part", is_statement=False).conclude("a/first"), "no statement"),
    ],
)
def test_refuses_a_mistake_in_a_recipe(mistake, message):
    certificate = Certificate("a")
    certificate.step("first", "word")
    with pytest.raises((ValueError, TypeError), match=message):
        mistake(certificate)
    assert list(certificate.steps) == ["first"]


def test_neighbours_come_from_premises_and_conclusions():
    certificate = Certificate("a")
    certificate.step("first", "word", ["table-5.1/row", "a.part/big"])
    certificate.step("second", "word", ["a/first", "table-5.1/other"])
    certificate.conclude("second", "lemma-5.2/x")
    assert certificate.neighbours() == ("a.part", "lemma-5.2", "table-5.1")


def test_a_witness_is_copied_without_its_empty_keys():
    rows = [[1, np.int64(2)], np.array([3, 4])]
    certificate = Certificate("a")
    certificate.step("s", "word", rows=rows, none=None, nested={"x": None}, zero=0, empty=[])
    rows[0][0] = 9
    assert certificate.steps["s"].witness == {"rows": ((1, 2), (3, 4)), "zero": 0, "empty": ()}

import pytest

from certcheck.algebra.numerals import number
from certcheck.claims.wording import claims_of
from certcheck.rules.definite.classes import classes
from tests.definite_examples import plane_group
from tests.kernel_examples import matrix, rejected


def plane_classes(modulus, *orbits):
    return classes(plane_group(), number(modulus), tuple(map(matrix, orbits)))


def test_claims_each_orbits_size_and_greatest_norm():
    (claim,) = claims_of(plane_classes("1+i", "1 0; 1+i i", "0 0", "1 1"))
    assert claim.keys["count"] == 4
    assert [(orbit["norm"], orbit["size"]) for orbit in claim.keys["orbits"]] == [
        (0, 1),
        (2, 1),
        (3, 2),
    ]


@pytest.mark.parametrize(
    ("witness", "message"),
    [
        (("0", "0 0"), "the modulus is not a nonzero integer"),
        (("1/2", "0 0"), "the modulus is not a nonzero integer"),
        (("1+i", "0 0", "1 0; 0 1", "1 3/2"), "a representative is not in the lattice"),
        (("1+i", "0 0", "1 0; 0 1", "1+i 0"), "two representatives are congruent"),
        (("1+i", "0 0", "1 0; 0 1"), "a class has no representative"),
        (("1+i", "0 0", "1 0", "0 1", "1 1"), "orbit 1: its classes are not one orbit"),
        (("1+i", "0 0; 1 1", "1 0; 0 1"), "orbit 0: its classes are not one orbit"),
        (("1+i", "0 0", "1 0; 0 1", "1 1", ""), "orbit 3: its classes are not one orbit"),
    ],
)
def test_rejects_faulty_classes(witness, message):
    with rejected(message):
        plane_classes(*witness)

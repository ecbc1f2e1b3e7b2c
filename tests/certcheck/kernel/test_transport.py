import pytest

from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import apply, identity, multiply
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.claims.wording import claims_of
from certcheck.kernel.reflective import Reflective
from certcheck.kernel.transport import isometry, transport
from certcheck.rules.cusps.orbits import cusps
from tests.group_examples import HEXAGONAL, ODD, odd_descent, odd_index, odd_words
from tests.kernel_examples import lattice, matrix, rejected, vector

SHEAR, BACK = matrix("1 w 2; 0 1 1; 0 0 1"), matrix("1 -w -2+w; 0 1 -1; 0 0 1")
SKEWED = Lattice(EISENSTEIN, ODD.gram_of(BACK))


def test_inverts_a_quaternionic_isometry():
    target, change = lattice(HURWITZ, "2 1+i; 1-i 2"), matrix("j 1+k; 0 i")
    fact = isometry(Lattice(HURWITZ, target.gram_of(change)), target, change)
    assert multiply(fact.inverse, change) == identity(2)
    assert claims_of(fact)[0].keys["target"] == [["2", "1+i"], ["1-i", "2"]]


@pytest.mark.parametrize(
    ("source", "target", "change", "message"),
    [
        (lattice(GAUSSIAN, "1"), lattice(HURWITZ, "1"), "1", "the rings or ranks differ"),
        (lattice(GAUSSIAN, "1"), lattice(GAUSSIAN, "4"), "1/2", "the matrix is not integral"),
        (lattice(GAUSSIAN, "1"), lattice(GAUSSIAN, "-1"), "1", "does not preserve the form"),
        (lattice(GAUSSIAN, "4"), lattice(GAUSSIAN, "1"), "2", "the matrix is not onto"),
    ],
)
def test_rejects_what_is_no_isometry(source, target, change, message):
    with rejected(message):
        isometry(source, target, matrix(change))


def test_carries_each_kind_of_fact():
    change = isometry(ODD, SKEWED, SHEAR)
    assert transport(change, Reflective(ODD)) == Reflective(SKEWED)
    moved = transport(change, cusps(odd_descent()))
    assert moved.representatives == (apply(SHEAR, vector("0 0 1")),)
    moved = transport(change, odd_index(outside=(odd_words().element("sign"),)))
    assert (moved.group.lattice, moved.group.name) == (SKEWED, "Reflec_0")
    assert (moved.at_least, moved.at_most, moved.cosets) == (2, 2, None)
    assert SKEWED.gram_of(moved.outside[0]) == SKEWED.gram


@pytest.mark.parametrize("other", [HEXAGONAL, SKEWED])
def test_rejects_a_fact_about_another_lattice(other):
    with rejected("the fact is not about the isometry's source"):
        transport(isometry(ODD, SKEWED, SHEAR), Reflective(other))

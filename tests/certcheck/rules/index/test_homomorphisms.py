from random import Random

import pytest

from certcheck.algebra.matrices import identity, multiply
from certcheck.algebra.numbers import ONE, ZERO
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.kernel.groups import Group
from certcheck.rules.index.homomorphisms import Homomorphism, determinant
from tests.group_examples import HEXAGONAL, ODD, SPINOR_NORM
from tests.kernel_examples import lorentzian, matrix, random_number, rejected


def test_the_spinor_norm_of_a_product_is_the_product_of_its_roots_norms():
    random, space = Random(0), lorentzian(EISENSTEIN, "1 0 0; 0 1 0; 0 0 1")
    evaluate = SPINOR_NORM.on(Group(space, "Reflec_0"))
    roots = [tuple(random_number(random, EISENSTEIN, 1) for _ in range(5)) for _ in range(300)]
    product, expected, seen = identity(5), 1, set()
    for root in roots:
        if (norm := space.norm(root)) in (1, 2):
            unit = random.choice([x for x in EISENSTEIN.units if x != ONE]) if norm == 1 else -ONE
            product = multiply(product, space.reflection(root, unit))
            expected = expected * norm % 3
            assert evaluate(product) == expected
            seen.add(expected)
    assert seen == {1, 2}


@pytest.mark.parametrize(
    ("rows", "value"),
    [("0 1; 1 0", -ONE), ("1 i; i -1", ZERO), ("0 0 i; 2 0 0; 1 1 1", number("2i"))],
)
def test_the_determinant(rows, value):
    assert determinant(matrix(rows)) == value


def test_the_squared_determinant_is_trivial_on_an_even_selfdual_lattices_reflections():
    evaluate = Homomorphism("determinant", 2).on(Group(lorentzian(GAUSSIAN, ""), "Reflec"))
    assert (evaluate(matrix("0 1; 1 0")), evaluate(matrix("i 0; 0 i"))) == (ONE, ONE)
    assert evaluate(matrix("i 0; 0 1")) == -ONE


@pytest.mark.parametrize(
    ("space", "group", "homomorphism", "message"),
    [
        (lorentzian(GAUSSIAN, "1"), "Reflec_0", SPINOR_NORM, "needs an Eisenstein lattice"),
        (HEXAGONAL, "Reflec_0", SPINOR_NORM, "that is selfdual modulo θ"),
        (ODD, "Reflec", SPINOR_NORM, "the spinor norm is not trivial on every reflection"),
        (lorentzian(HURWITZ, "2"), "Reflec", Homomorphism("determinant", 2), "no determinant"),
        (lorentzian(HURWITZ, "", "0 2; 2 0"), "Reflec_0", Homomorphism("determinant"), "no det"),
        (ODD, "Reflec", Homomorphism("determinant", 12), "not from 1 to 6"),
        (ODD, "Reflec", Homomorphism("determinant", 0), "not from 1 to 6"),
        (ODD, "Reflec_0", Homomorphism("determinant", 3), "determinant is not trivial"),
        # (1; 0, 0) has norm 2 and a reflection of order 4.
        (lorentzian(GAUSSIAN, "2"), "Reflec", Homomorphism("determinant", 2), "is not trivial"),
    ],
)
def test_rejects_what_may_not_be_trivial_on_the_group(space, group, homomorphism, message):
    with rejected(message):
        homomorphism.on(Group(space, group))

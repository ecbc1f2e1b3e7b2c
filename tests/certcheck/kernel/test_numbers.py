from random import Random

import pytest
import sympy

from certcheck.kernel.numbers import ONE, RINGS, quaternion, sum_of_products
from certcheck.spelling import number
from tests.kernel_examples import random_number


def symbolic(x):
    return sympy.Quaternion(*(sympy.Rational(n, x.denominator) for n in (x.a, x.b, x.c, x.d)))


def test_arithmetic_agrees_with_sympy():
    random = Random(0)
    for _ in range(40):
        x, y, z, w = (
            quaternion(*(random.randint(-9, 9) for _ in range(4)), random.randint(1, 12))
            for _ in range(4)
        )
        a, b, c, d = map(symbolic, (x, y, z, w))
        assert symbolic(x - y) == a - b
        assert symbolic(sum_of_products((x, z), (y, w))) == a * b + c * d
        assert symbolic(x.inverse()) == a.inverse()
        assert x.norm() == a.norm() ** 2
        assert x * x.inverse() == ONE


@pytest.mark.parametrize(
    ("name", "units", "moduli"),
    [
        ("gaussian", 4, {"1": 2, "1+i": 2, "2": 4}),
        ("eisenstein", 6, {"1": 1, "1+2w": 3, "2": 2}),
        ("hurwitz", 24, {"1": 1, "1+i": 2, "2": 2}),
    ],
)
def test_units_and_traces(name, units, moduli):
    ring = RINGS[name]
    assert len(ring.units) == units
    assert {h: ring.trace_modulus(number(h)) for h in moduli} == moduli


@pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)
def test_coordinates_and_spelling_lose_nothing(ring):
    random = Random(1)
    for _ in range(50):
        x = random_number(random, ring) * quaternion(1, denominator=random.randint(1, 3))
        assert ring.number(ring.coordinates(x)) == x == number(ring.spell(x))
        assert ring.contains(x) == all(c.denominator == 1 for c in ring.coordinates(x))

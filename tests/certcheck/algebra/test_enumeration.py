from fractions import Fraction
from itertools import product
from random import Random

from certcheck.algebra.conditions import work_limit
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.linear import dot, dots
from tests.kernel_examples import rejected


def test_agrees_with_a_search_of_a_box():
    random = Random(0)
    for _ in range(25):
        size = random.randint(1, 3)
        rows = [[random.randint(-2, 2) for _ in range(size)] for _ in range(size)]
        # The form is at least the standard one, so the box holds the ball.
        gram = [[dot(x, y) + Fraction(3, 2) * (x is y) for y in rows] for x in rows]
        centre = [Fraction(random.randint(-3, 3), 3) for _ in range(size)]
        distances = {}
        for n in product(range(-3, 4), repeat=size):
            difference = [a - b for a, b in zip(n, centre, strict=True)]
            distances[n] = dot(difference, dots(gram, difference))
        bound = random.choice([-1, 6, *(d for d in distances.values() if d <= 6)])
        expected = [(n, d) for n, d in distances.items() if d <= bound]
        assert sorted(Enumerator(gram).within(Fraction(bound), centre)) == expected


def test_rejects_an_indefinite_form():
    with rejected("the lattice is not positive definite"):
        Enumerator([[1, 2], [2, 1]])


def test_rejects_more_work_than_the_limit():
    with work_limit(1000), rejected("the limit on work"):
        Enumerator([[1]]).within(Fraction(10**6), [0])


def test_skips_just_the_points_with_a_given_end():
    ball = Enumerator([[2, 1, 0], [1, 2, 1], [0, 1, 2]])
    kept = ball.within(Fraction(6), [0] * 3, skips=lambda end: end in {(1,), (1, 0), (1, 0, 0)})
    every = ball.within(Fraction(6), [0] * 3)
    assert kept == [(n, d) for n, d in every if n[2] != 1 and n[1:] != (1, 0) and n != (1, 0, 0)]


def test_rejects_more_points_than_the_limit(monkeypatch):
    monkeypatch.setattr("certcheck.algebra.enumeration.MAX_POINTS", 5)
    assert len(Enumerator([[1]]).within(Fraction(4), [0])) == 5
    with rejected("the limit on points in a ball is 5"):
        Enumerator([[1]]).within(Fraction(9), [0])

from itertools import product
from random import Random

import sympy

from certcheck.algebra.linear import Span, dot, inverse, solutions, triangular_form
from tests.kernel_examples import rejected


def random_matrices(count=80):
    random = Random(0)
    for _ in range(count):
        size = random.randint(1, 5)
        yield [[random.choice([-2, -1, 0, 0, 1, 3]) for _ in range(size)] for _ in range(size)]


def test_inverse_agrees_with_sympy():
    for rows in random_matrices():
        if sympy.Matrix(rows).det():
            above, below = inverse(rows, "singular")
            assert below > 0
            assert sympy.Matrix(above) / below == sympy.Matrix(rows).inv()
        else:
            with rejected("singular"):
                inverse(rows, "singular")


def test_definiteness_agrees_with_sympy():
    for rows in random_matrices():
        gram = sympy.Matrix(rows) + sympy.Matrix(rows).T + 4 * sympy.eye(len(rows))
        integers = [list(map(int, row)) for row in gram.tolist()]
        assert (triangular_form(integers) is not None) == gram.is_positive_definite


def test_spans_agree_with_sympy():
    for rows in random_matrices():
        span, size = Span(rows), len(rows)
        assert span.rank == sympy.Matrix(rows).rank()
        assert span == Span([*rows[::-1], list(map(sum, zip(*rows, strict=True)))])
        if span.rank == size:
            whole = Span([int(i == j) for j in range(size)] for i in range(size))
            assert span.index_in(whole) == abs(sympy.Matrix(rows).det())


def test_solutions_of_a_congruence_and_an_equation():
    span = solutions([[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[1, 1], [2, -1], [3, 2]], [4, 0])
    for x in product(range(-3, 4), repeat=3):
        assert (x in span) == (dot(x, (1, 2, 3)) % 4 == 0 and dot(x, (1, -1, 2)) == 0)


def test_a_span_equals_only_a_span():
    assert Span([(1, 0)]) == Span([(-1, 0)])
    assert Span([(1, 0)]) != [(1, 0)]

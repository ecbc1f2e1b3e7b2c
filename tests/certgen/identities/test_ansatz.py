import pytest

from certgen.identities.ansatz import solve
from certgen.identities.terms import Equation, conj, norm, product, real, some, symbols

p, q = symbols("quaternion", "p q")
x, y = symbols("vector", "x y")


@pytest.mark.parametrize(
    ("left", "right", "text"),
    [
        (conj(p * q), some(conj(p) * conj(q), conj(q) * conj(p)), "conj(q)*conj(p)"),
        (real(p) * 3 - 2, some(p, conj(p), 1), "3*p/2 + 3*conj(p)/2 - 2"),
        (p - p, some(p, q), "0"),
        (q - p, some(p - q), "-(p - q)"),
        (norm(y - x), norm(x + some(y)), "norm(x - y)"),
    ],
)
def test_finds_the_coefficients(left, right, text):
    assert solve(Equation("example", left, right)).right.text() == text


def test_uses_the_given_products():
    equation = Equation("example", product(y, x), some(1), given=((x, y, -3),))
    assert solve(equation).right.text() == "-3"


@pytest.mark.parametrize("right", [some(q * p), q * p])
def test_refuses_a_shape_that_cannot_be_true(right):
    with pytest.raises(ValueError, match="no coefficients make the equation true"):
        solve(Equation("example", p * q, right))


def test_refuses_candidates_that_are_dependent():
    with pytest.raises(ValueError, match="does not determine"):
        solve(Equation("example", p, some(p, conj(p), real(p))))

from fractions import Fraction

import numpy
import pytest
from sympy import Add, Float, I, Integer, Matrix, Quaternion, Rational, Symbol, exp, oo, pi, sqrt

from certgen import InputError
from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, RINGS
from certgen.api.numbers import matrix, scalar, to_matrix, to_sympy, vector

OMEGA = exp(2 * pi * I / 3)
HALF = Rational(1, 2)


@pytest.mark.parametrize(
    ("ring", "value", "spelled"),
    [
        (GAUSSIAN, 3, "3"),
        (GAUSSIAN, numpy.int64(-3), "-3"),
        (GAUSSIAN, Fraction(1, 2), "1/2"),
        (GAUSSIAN, (1 + I) ** 3, "-2+2i"),
        (GAUSSIAN, 1 / (1 + I), "(1-i)/2"),
        (GAUSSIAN, "1 + I", "1+i"),
        (EISENSTEIN, sqrt(-3), "1+2w"),
        (EISENSTEIN, OMEGA, "w"),
        (EISENSTEIN, 3 / (1 - OMEGA), "2+w"),
        (EISENSTEIN, Integer(-1) ** Rational(1, 3), "1+w"),
        (EISENSTEIN, r"\bar\omega", "-1-w"),
        (HURWITZ, Quaternion(HALF, -HALF, HALF, 3 * HALF), "(1-i+j+3k)/2"),
        (HURWITZ, Add(Quaternion(0, 1, 0, 0), Quaternion(0, 0, 0, 2), 1), "1+i+2k"),
        (HURWITZ, 2 - I, "2-i"),
        (RINGS["sqrt-2"], 1 - sqrt(-8), "1-2t"),
        (RINGS["sqrt-7"], (1 + I * sqrt(7)) / 2, "t"),
        (RINGS["sqrt-7"], 4 / (1 + sqrt(-7)), "1-t"),
        (RINGS["sqrt-163"], sqrt(-163) / 3, "(-1+2t)/3"),
    ],
)
def test_reads_numbers_and_reads_back_what_it_returns(ring, value, spelled):
    number = scalar(value, ring, "x")
    assert str(number) == spelled
    assert scalar(to_sympy(number), ring, "x") == number


@pytest.mark.parametrize(
    ("ring", "value", "cause"),
    [
        (GAUSSIAN, 1.0, "floating-point"),
        (GAUSSIAN, 1 + 2j, "floating-point"),
        (GAUSSIAN, numpy.float32(1), "floating-point"),
        (GAUSSIAN, Float(2) * I, "floating-point"),
        (HURWITZ, Quaternion(0.5, 0.5, 0.5, 0.5), "floating-point"),
        (GAUSSIAN, True, "not of type bool"),
        (GAUSSIAN, None, "not of type NoneType"),
        (GAUSSIAN, OMEGA, "not a number of the gaussian ring"),
        (EISENSTEIN, I, "not a number of the eisenstein ring"),
        (RINGS["sqrt-7"], I, "not a number of the sqrt-7 ring"),
        (RINGS["sqrt-7"], sqrt(7), "not a number of the sqrt-7 ring"),
        (GAUSSIAN, oo, "not a number of the gaussian ring"),
        (EISENSTEIN, 1 + Symbol("w"), "symbol"),
        (GAUSSIAN, Quaternion(0, 0, 1, 0), "is a quaternion, but the ring is gaussian"),
        (HURWITZ, Quaternion(sqrt(2), 0, 1, 0), "rational coefficients"),
    ],
)
def test_refuses_with_place_and_cause(ring, value, cause):
    with pytest.raises(InputError, match=f"entry 2 of row 1 of gram .*{cause}"):
        matrix([[1, value]], ring, "gram")


def test_a_string_is_never_run(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        scalar(f"open({str(tmp_path / 'ran')!r}, 'w')", GAUSSIAN, "x")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "given", [Matrix([[2, I], [0, 1]]), [(2, "i"), "0, 1"], "[2, I; 0, 1]", "[[2, E(4)], [0, 1]]"]
)
def test_a_matrix_may_be_sympy_lists_or_pasted_text(given):
    assert to_matrix(matrix(given, GAUSSIAN, "gram")) == Matrix([[2, I], [0, 1]])


@pytest.mark.parametrize("given", [Matrix([[1, 0], [0, 1]]), {1, 2}, {1: 2}, 5])
def test_refuses_what_is_no_vector(given):
    with pytest.raises(InputError, match="the root must be"):
        vector(given, GAUSSIAN, "the root")

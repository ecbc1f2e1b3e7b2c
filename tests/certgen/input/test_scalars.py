import random
from fractions import Fraction

import pytest

from certgen.errors import InputError
from certgen.input.scalars import parse_scalar
from certgen.rings import GAUSSIAN, HURWITZ, RINGS


@pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)
def test_reads_back_the_one_spelling(ring):
    rng = random.Random(1)
    for _ in range(100):
        x = ring.element(Fraction(rng.randint(-3, 3), rng.randint(1, 2)) for _ in ring.basis)
        assert parse_scalar(str(x), ring) == x


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        (" 1 - 2 * i ", "1-2i"),
        ("1 -2i", "1-2i"),
        ("1 + -2 i", "1-2i"),
        ("+i+1", "1+i"),
        ("−1", "-1"),
        ("010", "10"),
        ("2.0", "2"),
        ("j*i", "-k"),
        ("(1+i)(1+j)", "1+i+j+k"),
        ("w", "(-1+i+j+k)/2"),
        ("-ω^2", "(1+i+j+k)/2"),
        ("theta", "i+j+k"),
        ("1/2 + 1/2 i + j/2 - 0.5k", "(1+i+j-k)/2"),
        ("2i**2", "-2"),
        ("-10^3", "-1000"),
    ],
)
def test_reads_what_people_type(text, spelling):
    assert str(parse_scalar(text, HURWITZ)) == spelling


def test_reads_any_number_of_digits_and_brackets():
    assert parse_scalar("1" + "0" * 5000, GAUSSIAN) == 10**5000
    assert parse_scalar("(" * 5000 + "2" + ")" * 5000, GAUSSIAN) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("1 -2", "comma"),
        ("2 +1-i", "comma"),
        ("1 2", "comma"),
        ("1+i 2", "comma"),
        ("1+w", "gaussian ring has no 'w'"),
        ("1e+30", "floating-point"),
        ("1_0", "missing before 0"),
        ("٣", "no meaning"),
        ("(1+i", "ends too soon"),
        ("1+i)", "out of place"),
        ("1/0", "by zero"),
        ("2/(1+i)", "must be rational"),
        ("2^0.5", "whole number"),
        ("(9^9999)^9999", "too large"),
    ],
)
def test_refuses_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_scalar(text, GAUSSIAN)

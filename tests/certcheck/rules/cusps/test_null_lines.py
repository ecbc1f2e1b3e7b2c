from random import Random

import pytest

from certcheck.algebra.matrices import apply, times
from certcheck.algebra.numbers import rational
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.kernel.cusp import Cusp
from certcheck.rules.cusps.null_lines import NullLines, with_trace
from tests.group_examples import HEXAGONAL, hexagonal_descent
from tests.kernel_examples import lorentzian, random_number, rejected, vector

SPACES = [
    lorentzian(HURWITZ, "2 1+i; 1-i 2", "1 1-j; 1+j 0"),
    lorentzian(HURWITZ, "3", "0 1-i-j; 1+i+j 0"),
    lorentzian(GAUSSIAN, "1", "1 1; 1 0"),
    lorentzian(EISENSTEIN, "3", "0 -1-2w; 1+2w 0"),
]


@pytest.mark.parametrize("space", SPACES)
def test_a_class_is_unchanged_by_scalars_and_translations(space):
    random, cusp, ring = Random(1), Cusp(space), space.ring
    lines, fifth = NullLines(cusp), rational(5).inverse()
    point = tuple(random_number(random, ring) * fifth for _ in range(space.rank - 2))
    null = lines.vector(point, random_number(random, ring).imaginary() * fifth)
    line = lines.class_of(null)
    assert space.norm(null) == 0
    assert lines.class_of(lines.representative(line)) == line
    for row in cusp.period.basis:
        x = cusp.definite.vector(row)
        nu = with_trace(ring, cusp.g, -cusp.definite.norm(x) * cusp.g.norm())
        z = (nu * cusp.g.inverse()).imaginary() + ring.number(cusp.central_translations.basis[-1])
        space.require_automorphism(translation := cusp.translation(x, z))
        assert lines.class_of(times(apply(translation, null), ring.basis[-1] + cusp.g)) == line
    assert lines.class_of((*null[:-1], null[-1] + ring.basis[1].imaginary() * fifth)) != line


def test_one_line_remains_over_each_deep_hole():
    lines = NullLines(Cusp(HEXAGONAL))
    expected = {lines.class_of(vector(f"{x} 1-w 1+2w")) for x in (1, -1)}
    assert len(expected) == 2
    assert set(lines.remaining(hexagonal_descent())) == expected


def test_other_tight_values_leave_other_lines(monkeypatch):
    descent, lines = hexagonal_descent(), NullLines(Cusp(HEXAGONAL))
    usual = set(lines.remaining(descent))
    other = (number("(1+2w)/2"),)
    monkeypatch.setattr("certcheck.rules.cusps.null_lines.tight_values", lambda row: other)
    moved = set(lines.remaining(descent))
    assert moved and moved.isdisjoint(usual)


def test_rejects_a_covering_with_another_period():
    with rejected("the covering's period is not the lattice of translations"):
        list(NullLines(Cusp(SPACES[-1])).remaining(hexagonal_descent()))

from fractions import Fraction
from random import Random

import pytest
import sympy

from certcheck.algebra.linear import dots, inverse
from certcheck.kernel.balls import Frame
from certcheck.kernel.pairings import Simplex, _FrameTest


def independent(random, size, bound):
    while True:
        rows = [tuple(random.randint(-bound, bound) for _ in range(size)) for _ in range(size)]
        if sympy.Matrix(rows).det():
            return rows


def simplex_of(positions):
    return Simplex(tuple(range(len(positions))), *inverse(list(zip(*positions, strict=True)), ""))


def preserves(frame, simplex, images):
    """The same question, in plain fractions."""
    for row in frame.rows:
        weights = [Fraction(x, simplex.denominator) for x in dots(simplex.dual, row)]
        image = dots(zip(*images, strict=True), weights)
        if any((x / frame.denominator).denominator > 1 for x in dots(frame.dual, image)):
            return False
    return True


@pytest.mark.parametrize("bound", [2, 5, 10**12])
def test_the_packed_test_agrees_with_fractions(bound):
    random, answers = Random(bound), []
    for _ in range(150):
        d = random.randint(1, 3)
        frame = Frame(tuple(random.randint(-2, 2) for _ in range(d)), independent(random, d, 2))
        sources = independent(random, d + 1, bound)
        # A map that is integral in the frame, then perhaps spoilt in one entry.
        inside = [[random.randint(-3, 3) for _ in range(d + 1)] for _ in range(d + 1)]
        coordinates = [list(dots(inside, dots(frame.dual, source))) for source in sources]
        coordinates[random.randint(0, d)][random.randint(0, d)] += random.choice([0, 0, 1, -1])
        positions = [tuple(frame.denominator * x for x in source) for source in sources]
        simplex, images = simplex_of(positions), [dots(frame.columns, c) for c in coordinates]
        test = _FrameTest(frame, positions + images, [simplex])
        answers.append(test.is_preserved(simplex, range(d + 1, 2 * d + 2)))
        assert answers[-1] == preserves(frame, simplex, images)
    assert 30 < sum(answers) < 120


def test_digits_that_cancel_modulo_the_denominator_do_not_pass():
    # For some of these the packed sum is a multiple of 3 although no digit is.
    frame, sources = Frame((0,), [(1,)]), [(1, 0), (1, 3)]
    simplex = simplex_of(sources)
    for a in range(-5, 6):
        for b in range(-5, 6):
            test = _FrameTest(frame, [*sources, (1 + a, b)], [simplex])
            assert test.is_preserved(simplex, [0, 2]) == (a % 3 == b % 3 == 0)

import random

import pytest

from certgen.algebra.gcd import common_factor, gather, on_left, on_right
from certgen.algebra.rings import RINGS
from certgen.algebra.spans import Span

every_ring = pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)


def integer(ring, rng, reach):
    return ring.element(rng.randint(-reach, reach) for _ in range(ring.degree))


def module(rows, side):
    basis = rows[0][0].ring.basis
    return Span(
        [c for x in row for c in side(x, e).coordinates] for row in rows for e in basis
    ).basis


@every_ring
@pytest.mark.parametrize("side", [on_left, on_right])
@pytest.mark.parametrize("reach", [3, 10**30])
def test_gathering_keeps_the_module_and_leaves_one_entry(ring, side, reach):
    rng = random.Random(1)
    for _ in range(5):
        rows = [[integer(ring, rng, reach) for _ in range(3)] for _ in range(3)]
        pivot, others = gather(rows, 1, side)
        assert [row[1] for row in others] == [0, 0]
        assert module([pivot, *others], side) == module(rows, side)


@every_ring
def test_the_common_factor_generates_the_left_ideal(ring):
    rng = random.Random(2)
    for _ in range(30):
        factor = integer(ring, rng, 5)
        entries = [integer(ring, rng, 9) * factor for _ in range(2)]
        ideal = module([[x] for x in entries], on_left)
        assert module([[common_factor(entries)]], on_left) == ideal


def test_finds_a_factor_where_division_gains_nothing():
    ring = RINGS["sqrt-19"]
    t = ring.basis[1]
    assert (t - 2 * ring.nearest(t / 2)).norm > 4
    assert common_factor([t, ring.scalar(2)]).norm == 1
    assert common_factor([ring.zero, ring.zero]) == 0

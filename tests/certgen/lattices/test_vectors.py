from fractions import Fraction

import pytest

from certgen.algebra.rings import GAUSSIAN, HURWITZ
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.lattices.vectors import close_vectors, counts, minimal_norm, short_vectors
from tests.scrambling import scramble


def test_short_vectors_come_sorted_and_in_the_given_basis():
    lattice = scramble(lookup("H2"), seed=1, digits=40)
    vectors = short_vectors(lattice, 2)
    assert [lattice.norm(vector) for vector in vectors] == [1] * 48 + [2] * 624
    assert vectors[:48] == sorted(set(vectors[:48]))


def test_close_vectors_of_a_deep_hole_far_from_the_origin():
    lattice = lookup("H")
    hole = (10**30 + Fraction(1, 2), Fraction(1, 2), 0, 0)
    assert len(close_vectors(lattice, hole, Fraction(1, 2))) == 8
    assert close_vectors(lattice, hole, Fraction(49, 100)) == []


def test_close_vectors_come_nearest_first():
    assert close_vectors(lookup("G"), (Fraction(2, 3), 0), Fraction(1, 2)) == [(1, 0), (0, 0)]


def test_minimal_norm_is_exact_when_huge():
    size = 10**40
    lattice = Lattice(GAUSSIAN, [[2 * size, size + 1], [size + 1, 2 * size]])
    assert minimal_norm(lattice) == 2 * size - 2


def test_counts_in_a_very_skew_lattice():
    assert counts(diagonal(HURWITZ, [1, 10**30])) == {1: 24, 2: 24, 3: 96}


def test_too_many_vectors_are_out_of_reach():
    with pytest.raises(OutOfReach):
        short_vectors(lookup("G"), 10**20)


def test_rank_zero_has_only_the_origin():
    nothing = lookup("H0")
    assert (short_vectors(nothing, 1), close_vectors(nothing, (), 0)) == ([], [()])
    assert counts(nothing, 1) == {1: 0}

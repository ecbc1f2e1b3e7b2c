import itertools
import random
from fractions import Fraction

import numpy as np
import pytest

from certgen.algebra.enumeration import close_vectors, short_vectors
from certgen.errors import OutOfReach

A2 = [[2, -1], [-1, 2]]
D4 = [[2, -1, 0, 0], [-1, 2, -1, -1], [0, -1, 2, 0], [0, -1, 0, 2]]


def test_counts_the_short_vectors_of_d4():
    assert [len(short_vectors(D4, bound)) for bound in (-1, 0, 1, 2, 4)] == [0, 0, 0, 24, 48]


@pytest.mark.parametrize("seed", range(10))
def test_close_vectors_agree_with_a_search_of_a_box(seed):
    rng = random.Random(seed)
    gram = np.array([[3, 1, -1], [1, 4, Fraction(1, 2)], [-1, Fraction(1, 2), 5]])
    centre = [Fraction(rng.randint(-6, 6), rng.randint(3, 6)) for _ in range(3)]
    box = np.array(list(itertools.product(range(-5, 6), repeat=3)))
    norms = ((box - centre) @ gram * (box - centre)).sum(axis=1)
    bound = sorted(norms)[rng.randrange(20)]
    assert close_vectors(gram.tolist(), centre, bound).tolist() == box[norms <= bound].tolist()


def test_tells_apart_norms_that_floats_cannot():
    big = 10**60
    assert short_vectors([[big, 0], [0, big + 1]], big).tolist() == [[-1, 0], [1, 0]]


def test_takes_entries_beyond_the_range_of_floats():
    assert short_vectors([[1, 0], [0, 10**400]], 1).tolist() == [[-1, 0], [1, 0]]


def test_takes_a_far_centre():
    assert close_vectors(A2, [10**30, 0], 1).tolist() == [[10**30, 0]]


def test_dimension_zero_has_only_the_origin():
    assert close_vectors([], [], 0).shape == (1, 0)
    assert short_vectors([], 3).shape == (0, 0)


@pytest.mark.parametrize("bound", [100, 10**30, 10**400])
def test_raises_past_the_limit(bound):
    with pytest.raises(OutOfReach):
        short_vectors(D4, bound, limit=100)

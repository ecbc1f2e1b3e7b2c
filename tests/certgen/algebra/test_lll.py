import random
from fractions import Fraction

import numpy as np
import pytest

from certgen.algebra.lll import lll
from certgen.errors import InputError


@pytest.mark.parametrize("seed", range(3))
def test_recovers_an_orthonormal_basis_from_huge_entries(seed):
    rng = random.Random(seed)
    basis = np.eye(6, dtype=object)
    while np.abs(basis).max() < 10**30:
        i, j = rng.sample(range(6), 2)
        basis[i] += rng.randint(-9, 9) * basis[j]
    gram = basis @ basis.T
    transform = np.array(lll(gram.tolist()), dtype=object)
    assert (transform @ gram @ transform.T == np.eye(6)).all()


def test_leaves_a_reduced_basis_alone():
    assert lll([[1, Fraction(-1, 2)], [Fraction(-1, 2), 1]]) == ((1, 0), (0, 1))
    assert lll([]) == ()


def test_refuses_an_indefinite_form():
    with pytest.raises(InputError, match="not positive definite"):
        lll([[1, 2], [2, 1]])

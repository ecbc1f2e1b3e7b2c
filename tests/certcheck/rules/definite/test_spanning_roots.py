import pytest

from certcheck.algebra.rings import GAUSSIAN
from certcheck.claims.wording import claims_of
from certcheck.rules.definite.spanning_roots import spanning_roots
from tests.kernel_examples import lattice, matrix, rejected


@pytest.mark.parametrize(
    ("gram", "roots", "even", "norms", "index"),
    [
        ("1 0; 0 1", "1 0; 1 1", False, (1, 2), 1),
        ("1 0; 0 1", "1 1; 1 -1", False, (2,), 4),
        ("2 1-i; 1+i 2", "1 0; 0 1", True, (2,), 1),
    ],
)
def test_finds_parity_norms_and_index(gram, roots, even, norms, index):
    (claim,) = claims_of(spanning_roots(lattice(GAUSSIAN, gram), matrix(roots)))
    assert [claim.keys[key] for key in ("even", "norms", "at_most")] == [even, norms, index]


@pytest.mark.parametrize(
    ("gram", "roots", "message"),
    [
        ("4", "1/2", "the roots are not in the lattice"),
        ("", "", "the roots are not in the lattice"),
        ("3", "1", "a root's norm is not 1 or 2"),
        ("1 0; 0 1", "1 0; i 0", "the roots do not span"),
        ("0 1; 1 0", "1 1; 1 1+i", "the lattice is not positive definite"),
    ],
)
def test_rejects_faulty_roots(gram, roots, message):
    with rejected(message):
        spanning_roots(lattice(GAUSSIAN, gram), matrix(roots))

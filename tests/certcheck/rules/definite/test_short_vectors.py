import pytest

from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.claims.wording import claims_of
from certcheck.rules.definite.short_vectors import short_vectors
from tests.kernel_examples import lattice, rejected


@pytest.mark.parametrize(
    ("ring", "gram", "expected"),
    [
        (EISENSTEIN, "1", [True, False, 1, (6, 0, 6)]),
        (HURWITZ, "2 1-i; 1+i 2", [False, True, 2, (0, 240, 0)]),
        (GAUSSIAN, "9 7; 7 9", [False, False, 4, (0, 0, 0)]),
    ],
)
def test_finds_the_invariants(ring, gram, expected):
    (claim,) = claims_of(short_vectors(lattice(ring, gram)))
    assert [claim.keys[key] for key in ("selfdual", "even", "min_norm", "counts")] == expected


@pytest.mark.parametrize(
    ("gram", "message"), [("-1", "not positive definite"), ("", "no nonzero vector")]
)
def test_rejects_a_lattice_without_a_minimal_norm(gram, message):
    with rejected(message):
        short_vectors(lattice(GAUSSIAN, gram))

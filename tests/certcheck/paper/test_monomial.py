from dataclasses import replace

import pytest

from certcheck.algebra.rings import GAUSSIAN, HURWITZ
from certcheck.claims.wording import claims_of
from certcheck.paper.monomial import monomial
from certcheck.rules.definite.finite_groups import finite_group
from tests.definite_examples import plane_group, reflection_words
from tests.kernel_examples import lattice, rejected

ONE, TWO = (
    finite_group(reflection_words(lattice(GAUSSIAN, "1"), {"r": ("1", "i")}), ("r",), 4),
    plane_group(),
)


def test_two_instances_give_every_rank():
    (claim,) = claims_of(monomial(GAUSSIAN, (ONE, TWO)))
    assert claim.keys == {"ring": "gaussian"}


@pytest.mark.parametrize(
    ("ring", "groups", "n"),
    [
        (GAUSSIAN, (TWO,), 1),
        (GAUSSIAN, (ONE,), 2),
        (GAUSSIAN, (ONE, replace(TWO, reflections=())), 2),
        (HURWITZ, (ONE, TWO), 1),
    ],
)
def test_rejects_a_missing_instance(ring, groups, n):
    with rejected(f"generate the group for n = {n}"):
        monomial(ring, groups)

import pytest

from certcheck.kernel.matrices import power, scalar_matrix
from certcheck.kernel.numbers import EISENSTEIN, GAUSSIAN, HURWITZ, ONE
from certcheck.paper.projective import projective_reflections
from tests.kernel_examples import lattice, matrix, rejected


@pytest.mark.parametrize(
    ("ring", "even", "orders"),
    [(EISENSTEIN, False, (2, 6)), (GAUSSIAN, False, (2, 4)), (GAUSSIAN, True, (2,))],
)
def test_the_orders_of_primitive_reflections(ring, even, orders):
    assert projective_reflections(ring, even).orders == orders


@pytest.mark.parametrize(
    ("ring", "even", "message"), [(HURWITZ, False, "not commutative"), (EISENSTEIN, True, "even")]
)
def test_rejects(ring, even, message):
    with rejected(message):
        projective_reflections(ring, even)


def test_rank_two_has_a_projective_reflection_of_order_three():
    rotation = matrix("0 i; i 1")
    lattice(GAUSSIAN, "0 1; 1 0").require_automorphism(rotation)
    assert power(rotation, 3) == scalar_matrix(-ONE, 2)

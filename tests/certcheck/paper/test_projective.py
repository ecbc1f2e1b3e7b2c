import pytest

from certcheck.algebra.matrices import power, scalar_matrix
from certcheck.algebra.numbers import ONE
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN
from certcheck.paper.projective import projective_reflections
from tests.kernel_examples import lattice, matrix, rejected


@pytest.mark.parametrize(
    ("ring", "even", "orders"),
    [(EISENSTEIN, False, (2, 6)), (GAUSSIAN, False, (2, 4)), (GAUSSIAN, True, (2,))],
)
def test_the_orders_of_primitive_reflections(ring, even, orders):
    assert projective_reflections(ring, even).orders == orders


def test_rejects_an_even_eisenstein_lattice():
    with rejected("even"):
        projective_reflections(EISENSTEIN, even=True)


def test_rank_two_has_a_projective_reflection_of_order_three():
    rotation = matrix("0 i; i 1")
    lattice(GAUSSIAN, "0 1; 1 0").require_automorphism(rotation)
    assert power(rotation, 3) == scalar_matrix(-ONE, 2)

import pickle
from fractions import Fraction

import pytest
from flint import fmpz_mat

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.lattices.hermitian import Lattice, apply, diagonal, hyperbolic_plane

ONE, I, J, W = HURWITZ.basis  # noqa: E741
LATTICE = Lattice(HURWITZ, [[1, W + J], [(W + J).conjugate(), -2]])
U = LATTICE.vector([1 + I, W * 3 - J])
V = LATTICE.vector([J / 2 - W, (2 + I) / 3])


def test_product_is_x_star_g_y():
    x, y, gram = LATTICE.entries(U), LATTICE.entries(V), LATTICE.gram
    terms = [x[a].conjugate() * gram[a][b] * y[b] for a in range(2) for b in range(2)]
    assert LATTICE.product(U, V) == sum(terms)


def test_scalars_act_on_the_right():
    product = LATTICE.product(LATTICE.times(U, W), LATTICE.times(V, J))
    assert product == W.conjugate() * LATTICE.product(U, V) * J


def test_real_gram_gives_the_real_part():
    terms = [U[a] * LATTICE.real_gram[a][b] * V[b] for a in range(8) for b in range(8)]
    assert sum(terms) == LATTICE.product(U, V).real


def test_matrices_act_on_the_left():
    rows = ((I, W), (1 + J, ONE))
    linear_map = LATTICE.matrix(rows)
    x, y = LATTICE.entries(V)
    assert LATTICE.entries(apply(linear_map, V)) == (I * x + W * y, (1 + J) * x + y)
    assert LATTICE.matrix_entries(linear_map) == rows
    images = [LATTICE.vector([I, 1 + J]), LATTICE.vector([W, 1])]
    assert LATTICE.map_from_images(images) == linear_map


def test_reflection_multiplies_its_root_by_the_unit():
    root = LATTICE.vector([J, 0])
    reflection = LATTICE.reflection(root, W)
    assert apply(reflection, root) == LATTICE.times(root, W)
    assert LATTICE.is_isometry(reflection)
    assert LATTICE.inverse(reflection) == LATTICE.reflection(root, W.conjugate())


def test_no_reflection_where_the_lattice_is_not_preserved():
    lattice = diagonal(HURWITZ, [1, 1])
    assert lattice.reflection(lattice.vector([1, J]), W) is None
    assert lattice.reflection(lattice.vector([1, J]), -1) is not None


def test_an_isometry_preserves_the_form_and_is_linear_over_the_ring():
    lattice = diagonal(HURWITZ, [1])
    assert lattice.is_isometry(fmpz_mat(W.left_matrix()))
    assert not lattice.is_isometry(fmpz_mat(W.right_matrix()))
    assert not lattice.is_isometry(lattice.matrix([[2]]))


@pytest.mark.parametrize(
    ("lattice", "signature", "selfdual", "even"),
    [
        (hyperbolic_plane(HURWITZ), (1, 1), True, False),
        (hyperbolic_plane(GAUSSIAN), (1, 1), True, True),
        (hyperbolic_plane(GAUSSIAN, c=1), (1, 1), True, False),
        (hyperbolic_plane(HURWITZ, g=1 + I), (1, 1), False, True),
        (diagonal(EISENSTEIN, [2, 0, -2, 4]), (2, 1), False, True),
        (diagonal(GAUSSIAN, [2, Fraction(1, 2)]), (2, 0), False, False),
        (diagonal(HURWITZ, []), (0, 0), True, True),
    ],
)
def test_invariants(lattice, signature, selfdual, even):
    assert (lattice.signature, lattice.is_selfdual, lattice.is_even) == (signature, selfdual, even)


def test_rank_zero_works_like_any_other():
    nothing = diagonal(HURWITZ, [])
    assert nothing.norm(()) == 0
    assert apply(nothing.inverse(nothing.identity()), ()) == ()
    assert nothing.is_isometry(nothing.matrix([]))
    assert nothing.direct_sum(LATTICE) == LATTICE


def test_a_summand_is_the_sublattice_on_its_basis():
    total = hyperbolic_plane(HURWITZ).direct_sum(LATTICE)
    assert total.sublattice([total.basis_vector(2), total.basis_vector(3)]) == LATTICE


def test_pickles_after_use():
    assert not LATTICE.is_definite
    assert {pickle.loads(pickle.dumps(LATTICE))} == {LATTICE}


def test_refuses_a_matrix_that_is_not_hermitian():
    with pytest.raises(ValueError, match="not Hermitian"):
        Lattice(HURWITZ, [[1, I], [I, 1]])

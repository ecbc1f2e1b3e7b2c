import random

import pytest
from sympy import Matrix, Quaternion, eye, latex

import certgen
from certgen.algebra.rings import HURWITZ
from certgen.api.numbers import to_matrix, to_sympy
from certgen.lattices.hermitian import diagonal

SPACE = diagonal(HURWITZ, [1, 1, 1])
_, i, j, w = map(to_sympy, HURWITZ.basis)
k = Quaternion(0, 0, 0, 1)


def random_rows(rng):
    entries = [HURWITZ.element(rng.randint(-1, 1) for _ in range(4)) for _ in range(9)]
    entries[rng.randrange(9)] = HURWITZ.scalar(rng.randint(0, 2))
    return [entries[:3], entries[3:6], entries[6:]]


@pytest.mark.parametrize("seed", range(3))
def test_products_of_matrices_keep_the_order_of_their_factors(seed):
    rng = random.Random(seed)
    rows = [random_rows(rng) for _ in range(3)]
    a, b, c = map(to_matrix, rows)
    x, y, z = map(SPACE.matrix, rows)
    assert a * b * c == to_matrix(SPACE.matrix_entries(x * y * z))
    assert Matrix(a) @ Matrix(b) - c == to_matrix(SPACE.matrix_entries(x * y - z))
    assert a**5 == to_matrix(SPACE.matrix_entries(x**5))
    assert (a * b).H == b.H * a.H
    assert a * b != b * a


def test_a_scalar_multiplies_a_matrix_on_the_side_where_it_stands():
    column = to_matrix([[HURWITZ.basis[1]], [HURWITZ.one]])
    assert column * j == Matrix([k, j])
    assert j * column == Matrix([-k, j])


def test_entries_mix_with_the_quaternions_of_sympy():
    assert isinstance(i, Quaternion)
    assert (i * j, j * i, k * i, i * k) == (k, -k, j, -j)
    assert len({i * j, k}) == 1
    assert (w**3, w**-1, i / j, 1 - i, i - i) == (1, w * w, -k, Quaternion(1, -1, 0, 0), 0)


def test_a_reflection_has_its_order_and_preserves_the_form():
    lattice = certgen.lattice("I_2_1-H")
    root = to_matrix([[x] for x in HURWITZ.basis[1:]])
    matrix = certgen.reflection(lattice, root, "w")
    assert matrix * root == root * w != w * root
    assert matrix.H * lattice.gram * matrix == lattice.gram
    assert matrix**3 == eye(3)
    assert lattice.gram.inv() * matrix.H * lattice.gram == matrix**2


def test_what_needs_commuting_entries_fails_rather_than_misleads():
    matrix = certgen.reflection(certgen.lattice("I_2_1-H"), "i, j, w", "w")
    with pytest.raises(Exception, match="commutative"):
        matrix.inv()


def test_zero_terms_are_not_printed():
    assert (str(-i), str(w), latex(1 - 2 * j)) == ("-i", "-1/2 + i/2 + j/2 + k/2", "1 - 2 j")

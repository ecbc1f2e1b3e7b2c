from fractions import Fraction

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.errors import InputError
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.lattices.reduction import kernel, module_basis, reduce_basis
from certgen.lattices.vectors import minimal_norm
from tests.scrambling import scramble, scrambled_basis

ONE, I, J, W = HURWITZ.basis  # noqa: E741
SPACE = diagonal(HURWITZ, [1, 1, 1])


def norms(lattice):
    return [row[k] for k, row in enumerate(lattice.gram)]


@pytest.mark.parametrize("name", CATALOGUE)
def test_finds_a_basis_of_minimal_vectors(name):
    lattice = scramble(CATALOGUE[name], seed=1, digits=30)
    reduced, basis = reduce_basis(lattice)
    assert lattice.sublattice(basis) == reduced
    assert abs(lattice.map_from_images(basis).det()) == 1
    assert set(norms(reduced)) == {minimal_norm(CATALOGUE[name])}


def test_shortens_a_basis_that_lll_leaves_alone():
    assert norms(reduce_basis(CATALOGUE["Coxeter-Todd"])[0]) == [2] * 6


def test_keeps_a_long_vector_where_the_minimal_ones_span_a_sublattice():
    # Z^5 with the centre of its cube, scaled by 2.
    gram = [[4 * (a == b) for b in range(4)] + [2] for a in range(4)] + [[2, 2, 2, 2, 5]]
    lattice = scramble(Lattice(EISENSTEIN, gram), seed=1, digits=4)
    assert norms(reduce_basis(lattice)[0]) == [4, 4, 4, 4, 5]


@pytest.mark.parametrize(
    "entries", [[1, 10**30], [10**400, 10**400 + 1], [Fraction(1, 3), Fraction(1, 2)], []]
)
def test_recovers_an_orthogonal_basis_at_any_scale(entries):
    lattice = diagonal(HURWITZ, entries)
    assert reduce_basis(scramble(lattice, seed=2, digits=10))[0] == lattice


def test_refuses_an_indefinite_lattice():
    with pytest.raises(InputError, match="not positive definite"):
        reduce_basis(hyperbolic_plane(GAUSSIAN))


def test_module_basis_of_a_redundant_spanning_set():
    vectors = scrambled_basis(SPACE, seed=3, digits=6)
    spanning = [SPACE.times(v, scalar) for v in vectors for scalar in (1 + I, 1 + I + J)]
    assert abs(SPACE.map_from_images(module_basis(HURWITZ, spanning)).det()) == 1


def test_module_basis_spans_on_the_right():
    vector = SPACE.vector([I / 2, J, W])
    (generator,) = module_basis(HURWITZ, [SPACE.times(vector, 2 * W), SPACE.times(vector, 3 * J)])
    assert generator in [SPACE.times(vector, unit) for unit in HURWITZ.units]
    assert module_basis(HURWITZ, []) == module_basis(HURWITZ, [(0, 0, 0, 0)]) == ()


def test_kernel_is_the_whole_orthogonal_complement():
    vector = SPACE.vector([1 + I, W, 2 * J - W])
    form = [SPACE.product(vector, SPACE.basis_vector(k)) / 3 for k in range(3)]
    basis = kernel(HURWITZ, [form])
    assert [SPACE.product(vector, member) for member in basis] == [0, 0]
    # In a selfdual lattice, the complement of a primitive vector has its norm as determinant.
    (a, b), (_, c) = SPACE.sublattice(basis).gram
    assert a * c - b.norm == SPACE.norm(vector)

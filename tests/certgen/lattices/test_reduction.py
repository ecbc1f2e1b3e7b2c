from fractions import Fraction

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.errors import InputError
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.lattices.reduction import reduce_basis
from certgen.lattices.vectors import minimal_norm
from certgen.paper.lattices import FIFTEEN
from tests.certgen.lattices.samples import every_ring, random_form
from tests.scrambling import scramble


def norms(lattice):
    return [row[k] for k, row in enumerate(lattice.gram)]


@pytest.mark.parametrize("name", FIFTEEN)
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


@every_ring
@pytest.mark.parametrize("entries", [[1] * 6, [1, 2, 50]])
def test_recovers_an_orthogonal_basis_over_each_ring(ring, entries):
    lattice = diagonal(ring, entries)
    assert reduce_basis(scramble(lattice, seed=1, digits=30))[0] == lattice


@every_ring
def test_a_reduced_basis_is_as_short_as_the_one_that_was_scrambled(ring):
    for seed in range(3):
        original = random_form(ring, 3, seed)
        lattice = scramble(original, seed, digits=20)
        reduced, basis = reduce_basis(lattice)
        assert abs(lattice.map_from_images(basis).det()) == 1
        assert norms(reduced)[-1].real <= max(x.real for x in norms(original))

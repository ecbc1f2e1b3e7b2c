import pytest

from certgen.algebra.gcd import common_factor
from certgen.descent.isotropy import basis_near, null_vectors
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import apply, diagonal
from tests.certgen.lattices.samples import every_ring, random_form
from tests.scrambling import scramble, scrambled_basis


def assert_has_a_primitive_null(lattice):
    null = next(null_vectors(lattice))
    assert lattice.norm(null) == 0
    assert all(x.denominator == 1 for x in null)
    assert common_factor(lattice.entries(null)).norm == 1


@every_ring
def test_finds_a_null_vector_in_a_scrambled_basis(ring):
    for seed in range(4):
        lattice = random_form(ring, 3 + seed % 2, seed, negative=1)
        assert_has_a_primitive_null(scramble(lattice, seed, digits=20))


@every_ring
@pytest.mark.parametrize("prime", [100_003, 100_019, 100_043, 100_049])
def test_finds_a_null_vector_though_an_inert_prime_spoils_the_small_planes(ring, prime):
    assert_has_a_primitive_null(diagonal(ring, [2 * 163, prime, -prime * 1009]))


@every_ring
def test_a_plane_has_a_null_vector_exactly_if_its_determinant_is_a_norm(ring):
    for n in range(1, 50 if ring.is_commutative else 8):
        plane = diagonal(ring, [1, -n])
        if ring.elements_of_norm(n):
            assert_has_a_primitive_null(plane)
        else:
            with pytest.raises(OutOfReach, match="compact"):
                next(null_vectors(plane))


@every_ring
def test_the_basis_near_a_point_is_small(ring):
    standard = diagonal(ring, [1, 1, 1, -1])
    basis = scrambled_basis(standard, seed=1, digits=40)
    lattice = standard.sublattice(basis)
    point = apply(standard.inverse(standard.map_from_images(basis)), standard.basis_vector(3))
    gram = lattice.sublattice(basis_near(lattice, point)).gram
    assert sum(entry.norm for row in gram for entry in row) == 4

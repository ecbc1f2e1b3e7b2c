import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.algebra.spans import invert
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.runs.budget import CapHit
from certgen.words.obstructions import Obstruction, find_obstruction, finite_orbit


def reflections(lattice, unit, *roots):
    return [lattice.reflection(lattice.vector(root), unit) for root in roots]


def test_the_determinant_comes_first():
    lattice, i = diagonal(GAUSSIAN, [1, 1, -1]), GAUSSIAN.basis[1]
    listed = reflections(lattice, -1, [1, 0, 0], [1, 1, 0])
    candidates = [listed[0], *reflections(lattice, i, [1, 0, 0])]
    assert find_obstruction(lattice, listed, candidates) == Obstruction(1)


def test_triflections_are_trivial_modulo_theta_and_a_biflection_is_not():
    lattice, w = diagonal(EISENSTEIN, [1, 1, 1, 1, -1]), EISENSTEIN.basis[1]
    listed = reflections(lattice, w, [1, 0, 0, 0, 0], [0, 1, 0, 0, 0], [1, 1, 0, 0, 1])
    # This has determinant 1, so only the modulus tells it.
    first, second = reflections(lattice, -1, [1, 0, 0, 0, 0], [0, 1, 0, 0, 0])
    found = find_obstruction(lattice, listed, [listed[0] * listed[2], first * second])
    assert (found.candidate, found.modulus, len(found.vectors)) == (1, 3, 1)


def test_the_whole_basis_tells_an_odd_permutation_where_no_one_vector_does():
    lattice = diagonal(GAUSSIAN, [1, 1, 1, -1])
    swap, other = reflections(lattice, -1, [1, -1, 0, 0], [0, 1, -1, 0])
    listed = [swap * other, *reflections(lattice, -1, [1, 0, 0, 0])]
    found = find_obstruction(lattice, listed, [swap])
    assert (found.modulus, len(found.vectors)) == (2, 4)


def test_works_over_the_quaternions():
    lattice, (_, i, j, w) = diagonal(HURWITZ, [1, 1, -1]), HURWITZ.basis
    listed = [g for unit in (i, j) for g in reflections(lattice, unit, [1, 0, 0], [w, j, i])]
    candidates = [listed[1] * listed[2], *reflections(lattice, w, [1, 0, 0])]
    found = find_obstruction(lattice, listed, candidates)
    assert (found.candidate, found.modulus) == (1, 2)


@pytest.mark.parametrize("ring", [GAUSSIAN, EISENSTEIN, HURWITZ], ids=repr)
def test_finds_nothing_against_members(ring):
    lattice, unit = hyperbolic_plane(ring, 1), ring.basis[-1]
    a, b = reflections(lattice, unit, [1, 0], [1, ring.imaginary_basis()[-1]])
    with pytest.raises(CapHit, match="no congruence shows the matrix to be outside"):
        find_obstruction(lattice, [a, b], [a * b, b * a * lattice.inverse(b)])


def test_with_nothing_listed_every_reflection_is_outside():
    lattice = diagonal(HURWITZ, [1, -1])
    assert find_obstruction(lattice, [], reflections(lattice, -1, [1, 0])).modulus == 3


def test_a_reflection_that_leaves_a_finite_orbit_is_outside():
    lattice = diagonal(HURWITZ, [1, 1, -1])
    listed = reflections(lattice, -1, [1, 0, 0], [1, 1, 0])
    (vector,) = finite_orbit(lattice, listed)
    assert lattice.entries(vector)[:2] == (0, 0)
    # This is trivial modulo 2, 3 and 5.
    far = reflections(lattice, -1, [1, 30, 30])[0] * listed[0]
    assert find_obstruction(lattice, listed, [far]).modulus > 5


def test_a_vector_that_is_multiplied_by_units_has_a_finite_orbit():
    lattice = diagonal(GAUSSIAN, [1, 1, -1])
    a, b, c = reflections(lattice, -1, [0, 1, 0], [0, 3, 2 + 2 * GAUSSIAN.basis[1]], [1, 0, 0])
    # No column of g − 1 lies on the first axis, once the basis is sheared.
    shear = lattice.matrix([[1, 0, 0], [1, 1, 0], [0, 0, 1]])
    sheared = lattice.sublattice([lattice.vector(v) for v in ([1, 1, 0], [0, 1, 0], [0, 0, 1])])
    assert len(finite_orbit(sheared, [invert(shear) * a * b * c * shear])) == 2


def test_a_group_of_finite_index_has_no_finite_orbit():
    lattice = diagonal(EISENSTEIN, [1, 1, -1])
    listed = reflections(lattice, -EISENSTEIN.basis[1], [1, 0, 0], [0, 1, 0], [1, 1, 1])
    assert finite_orbit(lattice, listed) is None

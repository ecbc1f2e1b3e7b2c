import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.runs.budget import CapHit
from certgen.words.obstructions import Obstruction, find_obstruction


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
    assert (found.candidate, found.modulus.norm, len(found.vectors)) == (1, 3, 1)


def test_the_whole_basis_tells_an_odd_permutation_where_no_one_vector_does():
    lattice = diagonal(GAUSSIAN, [1, 1, 1, -1])
    swap, other = reflections(lattice, -1, [1, -1, 0, 0], [0, 1, -1, 0])
    listed = [swap * other, *reflections(lattice, -1, [1, 0, 0, 0])]
    found = find_obstruction(lattice, listed, [swap])
    assert (found.modulus.norm, len(found.vectors)) == (2, 4)


def test_works_over_the_quaternions():
    lattice, (_, i, j, w) = diagonal(HURWITZ, [1, 1, -1]), HURWITZ.basis
    listed = [g for unit in (i, j) for g in reflections(lattice, unit, [1, 0, 0], [w, j, i])]
    candidates = [listed[1] * listed[2], *reflections(lattice, w, [1, 0, 0])]
    found = find_obstruction(lattice, listed, candidates)
    assert (found.candidate, found.modulus.norm) == (1, 2)


@pytest.mark.parametrize("ring", [GAUSSIAN, EISENSTEIN, HURWITZ], ids=repr)
def test_finds_nothing_against_members(ring):
    lattice, unit = hyperbolic_plane(ring, 1), ring.basis[-1]
    a, b = reflections(lattice, unit, [1, 0], [1, ring.imaginary_basis()[-1]])
    with pytest.raises(CapHit, match="no congruence shows a reflection to be outside"):
        find_obstruction(lattice, [a, b], [a * b, b * a * lattice.inverse(b)])


def test_with_nothing_listed_every_reflection_is_outside():
    lattice = diagonal(HURWITZ, [1, -1])
    assert find_obstruction(lattice, [], reflections(lattice, -1, [1, 0])).modulus.norm == 3

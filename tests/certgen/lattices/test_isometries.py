import pytest

from certgen.algebra.rings import HURWITZ
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.lattices.isometries import find_isometry, isometries_among
from certgen.lattices.vectors import short_vectors
from tests.certgen.lattices.samples import every_ring, pulled_back, random_form
from tests.scrambling import scramble


def test_finds_an_isometry_over_the_quaternions():
    j = HURWITZ.basis[2]
    source, target = Lattice(HURWITZ, [[1, j], [-j, 2]]), lookup("H2")
    matrix = next(isometries_among(source, target, short_vectors(target, 2)))
    images = [target.vector(column) for column in zip(*target.matrix_entries(matrix), strict=True)]
    assert target.sublattice(images) == source


def test_says_when_there_is_none():
    target = lookup("E8-G")
    assert not list(isometries_among(lookup("G4"), target, short_vectors(target, 2)))


@every_ring
@pytest.mark.parametrize("rank", [0, 1, 2, 3])
def test_finds_an_isometry_between_scrambled_bases(ring, rank):
    source, target = (scramble(random_form(ring, rank, seed=5), seed, 12) for seed in (1, 2))
    assert pulled_back(target, find_isometry(source, target)) == source


@every_ring
def test_tells_apart_lattices_of_one_determinant(ring):
    assert find_isometry(diagonal(ring, [1, 4]), scramble(diagonal(ring, [2, 2]), 1, 8)) is None

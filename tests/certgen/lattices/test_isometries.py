import pytest

from certgen.algebra.rings import HURWITZ
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice
from certgen.lattices.isometries import find_isometry
from certgen.lattices.vectors import short_vectors


def test_finds_an_isometry_over_the_quaternions():
    j = HURWITZ.basis[2]
    source, target = Lattice(HURWITZ, [[1, j], [-j, 2]]), lookup("H2")
    matrix = find_isometry(source, target, short_vectors(target, 2))
    images = [target.vector(column) for column in zip(*target.matrix_entries(matrix), strict=True)]
    assert target.sublattice(images) == source


def test_says_when_there_is_none():
    target = lookup("E8-G")
    with pytest.raises(OutOfReach, match="no isometry"):
        find_isometry(lookup("G4"), target, short_vectors(target, 2))

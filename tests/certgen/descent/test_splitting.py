from itertools import islice

import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.splitting import diagonalise, ideal_norm, random_nulls, split
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply, diagonal


def pulled_back(lattice, matrix):
    return lattice.sublattice([apply(matrix, lattice.basis_vector(k)) for k in range(lattice.rank)])


@pytest.mark.parametrize("name", ["G", "E2", "H2"])
def test_a_selfdual_lattice_splits_at_every_null_vector(name):
    cusp = Cusp.standard(lookup(name))
    for null in islice(random_nulls(cusp), 3):
        found = split(cusp.lattice, null)
        assert ideal_norm(cusp.lattice, null) == 1
        assert pulled_back(cusp.lattice, found.matrix) == found.cusp.lattice
        assert (abs(found.matrix.det()), apply(found.matrix, found.cusp.rho)) == (1, null)


@pytest.mark.parametrize("name", ["E2", "H"])
def test_finds_an_orthonormal_basis(name):
    cusp = Cusp.standard(lookup(name))
    standard = diagonal(cusp.ring, [1] * (cusp.lattice.rank - 1) + [-1])
    assert pulled_back(cusp.lattice, diagonalise(cusp)) == standard

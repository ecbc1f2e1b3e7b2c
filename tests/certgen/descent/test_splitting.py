from itertools import islice

import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.splitting import diagonalise, random_nulls, split
from certgen.lattices.catalogue import lookup
from certgen.lattices.frames import ideal_norm
from certgen.lattices.hermitian import apply, diagonal
from tests.certgen.lattices.samples import every_ring, pulled_back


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


@every_ring
def test_splits_over_each_ring(ring):
    cusp = Cusp.standard(diagonal(ring, [1, 1]))
    for null in islice(random_nulls(cusp), 3):
        found = split(cusp.lattice, null)
        assert pulled_back(cusp.lattice, found.matrix) == found.cusp.lattice
        assert abs(found.matrix.det()) == 1

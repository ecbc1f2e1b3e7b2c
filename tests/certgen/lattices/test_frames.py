from itertools import islice

import pytest

from certgen.algebra.rings import GAUSSIAN
from certgen.algebra.spans import Span
from certgen.descent.isotropy import null_vectors
from certgen.lattices.frames import find_frame, ideal_norm
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.lattices.reduction import reduce_basis
from tests.certgen.lattices.samples import every_ring, random_form
from tests.scrambling import scramble


@every_ring
@pytest.mark.parametrize("rank", [3, 4])
def test_a_frame_is_a_basis_with_a_triangular_gram_matrix(ring, rank):
    lattice = scramble(random_form(ring, rank, seed=rank, negative=1), seed=1, digits=6)
    for null in islice(null_vectors(lattice), 2):
        frame = find_frame(lattice, null)
        assert frame.basis[-1] == null
        assert abs(lattice.map_from_images(frame.basis).det()) == 1
        assert lattice.sublattice(frame.basis).gram[-1] == (*[0] * (rank - 2), frame.g, 0)
        assert frame.g.norm == ideal_norm(lattice, null)
        quotient = lattice.sublattice(frame.quotient)
        assert quotient.gram[0][0] == reduce_basis(quotient)[0].gram[0][0]


@every_ring
def test_a_plane_has_an_empty_quotient(ring):
    g = 2 + ring.basis[-1]
    plane = hyperbolic_plane(ring, 1, g)
    frame = find_frame(plane, plane.basis_vector(1))
    assert frame.quotient == ()
    assert frame.g.coordinates in Span((g * x).coordinates for x in ring.basis)
    assert frame.g.norm == g.norm


@pytest.mark.parametrize("entries", [[2, 2], [1, 0], [0, 0]])
def test_refuses_a_vector_that_is_not_primitive_and_null(entries):
    lattice = diagonal(GAUSSIAN, [1, -1])
    with pytest.raises(ValueError, match="primitive and null"):
        find_frame(lattice, lattice.vector(entries))

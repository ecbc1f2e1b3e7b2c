"""Charts and atlases for the tests of the search for horoballs."""

from functools import cache

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, RINGS
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.charts import Chart
from certgen.lattices.frames import find_frame
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from tests.small_lattices import small_lattice


def with_plane(ring, norm):
    return diagonal(ring, [norm]).direct_sum(hyperbolic_plane(ring))


def framed(ring, first, p, c, g):
    """The lattice of rank 3 whose own basis is a frame with these entries."""
    return Lattice(ring, [[first, p, 0], [p.conjugate(), c, g.conjugate()], [0, g, 0]])


def last_chart(lattice):
    """That of the last basis vector."""
    return Chart(lattice, find_frame(lattice, lattice.basis_vector(lattice.rank - 1)))


@cache
def atlas_of(name):
    return find_atlas(small_lattice(name))


_, _I, _J, _ = map(HURWITZ.element, HURWITZ.axes)
FRAMED = {
    "hurwitz": framed(HURWITZ, 2, _J, 1, 1 + _I),
    "hurwitz-split": with_plane(HURWITZ, 1),
    "gaussian": framed(GAUSSIAN, 2, GAUSSIAN.one, 1, 2 + GAUSSIAN.basis[1]),
    "eisenstein": framed(EISENSTEIN, 3, EISENSTEIN.basis[1], 1, EISENSTEIN.scalar(2)),
    "sqrt-7": with_plane(RINGS["sqrt-7"], 1),
}

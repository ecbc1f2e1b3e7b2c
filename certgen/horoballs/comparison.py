"""Deciding whether two Lorentzian lattices are isometric: one cusp against all of the other's."""

from flint import fmpz_mat

from certgen.descent.isotropy import null_vectors
from certgen.horoballs.atlas import Atlas, divided_form, reduced_frame
from certgen.horoballs.charts import View
from certgen.horoballs.matching import matches
from certgen.lattices.frames import find_frame
from certgen.lattices.hermitian import Lattice


def some_cusp(lattice: Lattice) -> View:
    """Of a lattice with a null vector. Like a chart, it sees the form without its factor."""
    _, plain = divided_form(lattice)
    return View(plain, reduced_frame(plain, find_frame(plain, next(null_vectors(plain)))))


def isometry_to_atlas(lattice: Lattice, atlas: Atlas) -> fmpz_mat | None:
    """An isometry onto the lattice that the atlas was found for, or None if there is none.

    The lattice must have the atlas's ring, and a null vector.
    """
    other = atlas.lattice
    if (lattice.rank, divided_form(lattice)[0]) != (other.rank, divided_form(other)[0]):
        return None
    view = some_cusp(lattice)
    for cusp in atlas.cusps:
        for match in matches(view, cusp.chart):
            return atlas.basis * match.matrix(view, cusp.chart)
    return None

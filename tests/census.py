"""The lattices of signature (2,1) that are no integer multiple of another, found by frames."""

from itertools import product
from math import gcd

from certgen.descent.cusp import trace_modulus
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.charts import View
from certgen.horoballs.matching import matches, residues
from certgen.lattices.frames import find_frame
from certgen.lattices.hermitian import Lattice


def framed(ring, determinant):
    """Each has a frame with determinant −Λ·|g|². Only p modulo g and c modulo m(g) matter."""
    for norm in (n for n in range(1, determinant + 1) if determinant % n == 0):
        corners = {
            min((g * u for u in ring.units), key=_plainness) for g in ring.elements_of_norm(norm)
        }
        for g in sorted(corners, key=_plainness):
            classes = residues([(x * g).coordinates for x in ring.basis], ring.degree).tolist()
            for p, c in product(map(ring.element, classes), range(trace_modulus(g))):
                first = determinant // norm
                if gcd(first, c, *p.numerators, *g.numerators) == 1:
                    yield Lattice(
                        ring, [[first, p, 0], [p.conjugate(), c, g.conjugate()], [0, g, 0]]
                    )


def _plainness(number):
    return len(str(number)), str(number)


def isometry_classes(ring, determinant):
    """Two lattices are isometric when a frame of one matches that of some cusp of the other."""
    charts = []
    for lattice in framed(ring, determinant):
        view = View(lattice, find_frame(lattice, lattice.basis_vector(2)))
        if not any(match for chart in charts for match in matches(view, chart)):
            charts += [cusp.chart for cusp in find_atlas(lattice).cusps]
            yield lattice

from collections import Counter

import pytest

from certgen.algebra.rings import GAUSSIAN, RINGS
from certgen.classification.classes import framed, isometry_classes, members
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.charts import View
from certgen.horoballs.matching import matches
from certgen.lattices.discriminant import determinant
from certgen.lattices.frames import find_frame
from tests.small_lattices import small_lattice

COUNTS = {
    "gaussian": [1, 3, 1, 6, 1, 3, 1, 8, 2, 3, 1, 6],
    "eisenstein": [1, 1, 3, 2, 1, 3, 1, 2, 5, 1, 1, 6],
}


@pytest.mark.parametrize("ring", COUNTS)
def test_lists_the_known_number_of_lattices_of_each_determinant(ring):
    listed = list(members(RINGS[ring], 12))
    assert list(Counter(determinant(x.lattice) for x in listed).values()) == COUNTS[ring]
    assert [x.lattice for x in listed] == [small_lattice(x.name) for x in listed]


def test_a_name_does_not_depend_on_the_bound():
    assert list(members(GAUSSIAN, 3)) == list(members(GAUSSIAN, 4))[:5]


def classes_by_frames(ring, size):
    """Two lattices are isometric when a frame of one matches that of some cusp of the other."""
    charts = []
    for lattice in framed(ring, size):
        view = View(lattice, find_frame(lattice, lattice.basis_vector(2)))
        if not any(match for chart in charts for match in matches(view, chart)):
            charts += [cusp.chart for cusp in find_atlas(lattice).cusps]
            yield lattice


LIMITS = {"gaussian": 16, "eisenstein": 12, "sqrt-2": 8, "sqrt-7": 8, "sqrt-11": 4}


@pytest.mark.parametrize(
    ("ring", "size"),
    [
        pytest.param(ring, size, marks=() if size == 2 and most > 4 else pytest.mark.slow)
        for ring, most in LIMITS.items()
        for size in range(1, most + 1)
    ],
)
def test_matching_frames_gives_the_same_classes_as_local_invariants(ring, size):
    assert isometry_classes(RINGS[ring], size) == list(classes_by_frames(RINGS[ring], size))

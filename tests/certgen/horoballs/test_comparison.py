from itertools import product

import pytest

from certgen.algebra.rings import RINGS
from certgen.classification.classes import framed
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.comparison import isometry_to_atlas
from certgen.lattices.genus import find_difference
from tests.isometry_examples import parsed
from tests.scrambling import scramble
from tests.small_lattices import small_lattice


@pytest.mark.parametrize("name", ["gaussian-diag-1-1-5", "not-split", "picard-7"])
def test_the_map_goes_between_the_bases_that_were_given(name):
    target = scramble(small_lattice(name), 0, 4)
    atlas = find_atlas(target)
    for source in (scramble(small_lattice(name), seed, 4) for seed in (1, 2, 3)):
        columns = zip(*target.matrix_entries(isometry_to_atlas(source, atlas)), strict=True)
        assert target.sublattice(list(map(target.vector, columns))) == source


def test_a_multiple_or_another_rank_is_not_isometric():
    plane, double = parsed("hurwitz", "[[0, 1], [1, 0]]"), parsed("hurwitz", "[[0, 2], [2, 0]]")
    wider = parsed("hurwitz", "[[1, 0, 0], [0, 0, 1], [0, 1, 0]]")
    for source, target in product((plane, double, wider), (plane, double)):
        assert (isometry_to_atlas(source, find_atlas(target)) is not None) == (source == target)


@pytest.mark.parametrize(("ring", "determinant"), [("gaussian", 4), ("eisenstein", 3)])
def test_the_cusps_and_the_invariants_sort_frames_into_the_same_classes(ring, determinant):
    atlases = []
    for lattice in framed(RINGS[ring], determinant):
        alike = [isometry_to_atlas(lattice, atlas) is not None for atlas in atlases]
        assert alike == [find_difference(lattice, atlas.lattice) is None for atlas in atlases]
        if not any(alike):
            atlases.append(find_atlas(lattice))
    assert len(atlases) > 1

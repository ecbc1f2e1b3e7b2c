import random

import pytest

from certgen.algebra.rings import HURWITZ
from certgen.horoballs.atlas import find_atlas
from tests.chart_examples import atlas_of, with_plane


@pytest.mark.parametrize("name", ["hurwitz", "not-split", "picard-7"])
def test_descent_spells_a_random_automorphism(name):
    atlas = find_atlas(with_plane(HURWITZ, 1)) if name == "hurwitz" else atlas_of(name)
    alphabet, chooser = atlas.alphabet, random.Random(0)
    for _ in range(5):
        matrix = alphabet.value([(chooser.choice(list(alphabet.names)), 1) for _ in range(12)])
        assert alphabet.value(atlas.spell(matrix)) == matrix

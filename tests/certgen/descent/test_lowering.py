from itertools import islice

import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.lowering import line_class, lowerings
from certgen.descent.search import find_descent
from certgen.descent.splitting import random_nulls
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply
from certgen.lattices.modules import primitive
from certgen.words.holes import find_holes


@pytest.mark.parametrize("name", ["E", "H"])
def test_each_lowering_has_the_factor_that_it_says(name):
    cusp = Cusp.standard(lookup(name))
    descent = find_descent(cusp, "Reflec_0")
    for null in islice(random_nulls(cusp), 5):
        found = lowerings(descent, null)
        assert found
        for each in found:
            image = apply(cusp.lattice.reflection(each.root, each.unit), null)
            assert cusp.height(image).norm == each.factor * cusp.height(null).norm
            assert each.factor < 1


def test_scalars_and_translations_keep_the_class_of_a_line():
    cusp = Cusp.standard(lookup("H"))
    null, scalar = next(random_nulls(cusp)), 1 + 2 * cusp.ring.basis[2]
    multiple = cusp.lattice.times(null, scalar)
    assert cusp.height(primitive(cusp.lattice, multiple)).norm == cusp.height(null).norm
    moved = apply(cusp.lift(cusp.period[1]), multiple)
    assert line_class(cusp, moved)[0] == line_class(cusp, null)[0]


def test_nothing_lowers_the_lines_over_holes():
    cusp = Cusp.standard(lookup("D3-theta"))
    descent = find_descent(cusp, "Reflec_0")
    lines = find_holes(descent).lines
    assert lines
    assert all(cusp.lattice.norm(v) == 0 and not lowerings(descent, v) for v in lines)

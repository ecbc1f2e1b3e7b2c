"""Steps about two lattices, and lattices to try them on."""

from certgen.algebra.rings import RINGS
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, diagonal
from tests.scrambling import scrambled_basis
from tests.soundness.committed import data, derive


def told_apart(rule, ring, source, target, keys=""):
    pair = f"source: {{ring: {ring}, gram: {source}}}, target: {{ring: {ring}, gram: {target}}}"
    return derive(f"rule: {rule}, {pair}, {keys}")


def parsed(ring, gram):
    return Lattice(RINGS[ring], [[parse_scalar(x, RINGS[ring]) for x in row] for row in data(gram)])


def written(lattice):
    return {"ring": lattice.ring.name, "gram": [list(map(str, row)) for row in lattice.gram]}


def random_lattice(ring, rank, random, last=-1):
    """A sublattice of small index in diag(1, …, 1, last), which is seldom diagonal."""
    whole = diagonal(RINGS[ring], [1] * (rank - 1) + [last])
    small = [x for norm in (2, 3, 4) for x in whole.ring.elements_of_norm(norm)]
    first, *others = scrambled_basis(whole, random.random(), 1)
    return whole.sublattice([whole.times(first, random.choice(small)), *others])

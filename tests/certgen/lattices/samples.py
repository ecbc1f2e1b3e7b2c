"""Seeded lattices over any ring."""

import random

import pytest

from certgen.algebra.rings import RINGS
from certgen.lattices.hermitian import Lattice

every_ring = pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)


def random_form(ring, rank, seed, negative=0):
    """A form with small entries and this many negative directions."""
    rng = random.Random(seed)
    reach = 2 + int(ring.basis[-1].norm ** 0.5)
    while True:
        gram = [
            [ring.scalar(rng.randint(-negative * reach, 3 * reach))] * rank for _ in range(rank)
        ]
        for a in range(rank):
            for b in range(a):
                gram[a][b] = ring.element(rng.randint(-1, 1) for _ in range(ring.degree))
                gram[b][a] = gram[a][b].conjugate()
        if (lattice := Lattice(ring, gram)).signature == (rank - negative, negative):
            return lattice


def pulled_back(lattice, matrix):
    columns = zip(*lattice.matrix_entries(matrix), strict=True)
    return lattice.sublattice(list(map(lattice.vector, columns)))

"""Products of as few reflections as the rank of M − 1, which no product can beat.

Each factor of such a product lowers that rank, and has its root in the image of M − 1.
"""

import random
from collections.abc import Iterator

import numpy as np
from flint import fmpz_mat, nmod_mat

from certgen.algebra.enumeration import Integers
from certgen.algebra.randomness import pick
from certgen.algebra.spans import invert
from certgen.descent.search import SHORT_ROOTS
from certgen.lattices.hermitian import Lattice
from certgen.lattices.reflections import Reflection, as_reflection
from certgen.runs.budget import spend

_PRIME = 2**22 - 3
_DEAD_ENDS = 60


def least_length(lattice: Lattice, matrix: fmpz_mat) -> int:
    return int((matrix - lattice.identity()).rank()) // lattice.ring.degree


def reflection_of(lattice: Lattice, group: str, matrix: fmpz_mat) -> Reflection | None:
    """The reflection of the group that the matrix is, if it is one."""
    found = as_reflection(lattice, matrix)
    return None if found and group == SHORT_ROOTS and lattice.norm(found.root) > 1 else found


def lowering_factors(
    lattice: Lattice, group: str, pool: Integers, matrix: fmpz_mat
) -> list[fmpz_mat] | None:
    """Depth first. All the factors but the last are from the pool."""
    chooser, dead_ends = random.Random(0), set[str]()
    probe = np.array([pick(chooser, range(_PRIME)) for _ in range(lattice.dimension)])
    changes = pool - np.eye(lattice.dimension, dtype=np.int64)
    roots = changes @ probe % _PRIME

    def lowering(rest: fmpz_mat) -> Iterator[fmpz_mat]:
        """C lowers the rank of N just if C = N·X for some X, and then C·X = C."""
        spend(300 + 3 * lattice.dimension**2 + pool.size // 200)
        sources, is_in_image = _solve(rest - lattice.identity(), roots)
        places = np.flatnonzero(is_in_image)
        images = np.einsum("kab,kb->ka", changes[places], sources[places]) % _PRIME
        return (fmpz_mat(pool[k].tolist()) for k in places[(images == roots[places]).all(axis=1)])

    def factors(rest: fmpz_mat) -> list[fmpz_mat] | None:
        spend(50 + lattice.dimension**2)
        if least_length(lattice, rest) == 1:
            if reflection_of(lattice, group, rest):
                return [rest]
        elif str(rest) not in dead_ends:
            for first in lowering(rest):
                if len(dead_ends) >= _DEAD_ENDS:
                    break
                if others := factors(invert(first) * rest):
                    return [first, *others]
        dead_ends.add(str(rest))
        return None

    return factors(matrix)


def _solve(matrix: fmpz_mat, targets: Integers) -> tuple[Integers, Integers]:
    """Modulo the prime, for each row of `targets`: a preimage, and whether there is one."""
    size = matrix.nrows()
    rows = [
        [*map(int, row), *(int(a == b) for b in range(size))]
        for a, row in enumerate(matrix.tolist())
    ]
    reduced = nmod_mat(fmpz_mat(rows), _PRIME).rref()[0]
    echelon = np.array(list(map(int, reduced.entries()))).reshape(size, 2 * size)
    pivots = [int(np.flatnonzero(row)[0]) for row in echelon[:, :size] if row.any()]
    values = targets @ echelon[:, size:].T % _PRIME
    sources = np.zeros_like(targets)
    sources[:, pivots] = values[:, : len(pivots)]
    return sources, ~values[:, len(pivots) :].any(axis=1)

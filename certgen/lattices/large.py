"""The Leech and Barnes-Wall lattices over the rings, in bases of minimal vectors.

In the Leech lattices each basis vector is as near as can be to the span of those before it. An
enumeration of the 196,560 minimal vectors then meets few dead ends.
"""

from collections.abc import Mapping

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar
from certgen.lattices.hermitian import Lattice, diagonal


def _with_products(ring: Ring, norm: int, above: Mapping[tuple[int, int], Scalar | int]) -> Lattice:
    """From the entries above the diagonal that are not 0."""
    places = range(1 + max(column for _, column in above))
    entries = {place: ring.scalar(entry) for place, entry in above.items()}
    entries |= {(b, a): entry.conjugate() for (a, b), entry in entries.items()}
    return Lattice(ring, [[entries.get((a, b), norm * (a == b)) for b in places] for a in places])


def eisenstein_leech() -> Lattice:
    w = EISENSTEIN.basis[1]
    x, y, theta = 1 - w, 2 + w, 1 + 2 * w
    above: dict[tuple[int, int], Scalar | int] = {
        (0, 1): 2 * x, (0, 3): 2 * x, (0, 6): theta, (0, 9): theta, (1, 2): 2 * x, (1, 4): x,
        (2, 6): 3, (2, 9): x, (3, 6): y, (3, 8): x, (4, 5): 2 * x, (4, 7): x, (4, 8): x,
        (5, 6): x, (5, 11): theta, (6, 9): 3, (6, 10): y, (7, 10): 3, (7, 11): -2 * theta,
        (9, 10): 3,
    }  # fmt: skip
    return _with_products(EISENSTEIN, 6, above)


def hurwitz_leech() -> Lattice:
    i, j = HURWITZ.basis[1:3]
    above: dict[tuple[int, int], Scalar | int] = {
        (0, 1): 2 - 2 * i, (0, 3): 2, (0, 4): 1 - i, (1, 2): 2, (1, 3): i + j, (2, 5): 1 - j,
        (3, 4): 2, (3, 5): 2,
    }  # fmt: skip
    return _with_products(HURWITZ, 4, above)


def gaussian_barnes_wall() -> Lattice:
    """The rows of the third tensor power of [[1, 1], [0, 1+i]], with half the standard form."""
    square = [[GAUSSIAN.one, GAUSSIAN.one], [GAUSSIAN.zero, 1 + GAUSSIAN.basis[1]]]
    rows = square
    for _ in range(2):
        rows = [[x * y for x in row for y in other] for row in rows for other in square]
    space = diagonal(GAUSSIAN, [1] * len(rows))
    gram = space.sublattice(list(map(space.vector, rows))).gram
    return Lattice(GAUSSIAN, [[entry / 2 for entry in row] for row in gram])

"""Real forms of the paper's lattices, and their systems of balls."""

from fractions import Fraction
from math import gcd

import numpy as np

from certgen.coverings import BallSystem, Family


def quaternion(a, b=0, c=0, d=0):
    """The matrix of right multiplication by a + bi + cj + dk, on rows."""
    rows = [[a, b, c, d], [-b, a, -d, c], [-c, d, a, -b], [-d, -c, b, a]]
    return np.array(rows, dtype=object) * Fraction(1)


ONE, I, J = quaternion(1), quaternion(0, 1), quaternion(0, 0, 1)  # noqa: E741
W = quaternion(-1, 1, 1, 1) / 2
THETA = ONE + 2 * W
GAUSSIAN, EISENSTEIN, HURWITZ = (ONE, I), (ONE, W), (ONE, I, J, W)


def real_form(ring, gram):
    """The Gram matrix of Re<x|y>."""
    entries = [[x * ONE if isinstance(x, int) else x for x in row] for row in gram]
    return tuple(
        tuple((u.T @ entry @ v)[0, 0] for entry in row for v in ring)
        for row in entries
        for u in ring
    )


def diagonal(size, entry=1):
    return tuple(tuple(entry * (i == j) for j in range(size)) for i in range(size))


def root_family(ring, rank, height, norm, radius_squared=None):
    """The balls under the roots of one height and norm."""
    size = (height @ height.T)[0, 0]
    products = np.array([[(u.T @ v)[0, 0] for v in ring] for u in ring])
    images = np.array([[((u @ height.T).T @ v)[0, 0] for v in ring] for u in ring])
    block = np.rint(images.astype(float) @ np.linalg.inv(products.astype(float))).astype(int)
    basis = np.kron(np.eye(rank, dtype=int), block).astype(object) / size
    modulus = gcd(*(int(2 * (height.T @ u)[0, 0]) for u in ring))
    radius_squared = radius_squared or 1 / size
    return Family(tuple(map(tuple, basis)), radius_squared, None, size, modulus, norm % modulus)


def short_root_system(ring, gram, heights):
    families = tuple(root_family(ring, len(gram), height, 1) for height in heights)
    return BallSystem(real_form(ring, gram), diagonal(len(ring) * len(gram)), families)


def table_system(ring, rank):
    """All the Eisenstein or Hurwitz rows of Table 5.1, over the standard lattice."""
    if ring is EISENSTEIN:
        short, long = (ONE, THETA, 2 * ONE, 2 * THETA), (ONE, THETA)
    else:
        short, long = (ONE, ONE + I, 2 * ONE), (ONE,)
    families = [root_family(ring, rank, height, 1) for height in short]
    families += [root_family(ring, rank, height, 2) for height in long]
    return BallSystem(real_form(ring, diagonal(rank)), diagonal(len(ring) * rank), tuple(families))


D4 = [[2, ONE - I], [ONE + I, 2]]
D6 = [[2, ONE - I, 0], [ONE + I, 2, -1], [0, -1, 2]]
E8 = [[2, ONE + I, 0, 1], [ONE - I, 2, -1, 0], [0, -1, 2, 0], [1, 0, 0, 2]]
D3_THETA = [[2, -W, ONE + W], [ONE + W, 2, -1], [-W, -1, 2]]
COXETER_TODD = [
    [3, THETA, 0, 0, 0, 1],
    [-THETA, 2, -1, 0, 0, 0],
    [0, -1, 2, -1, 0, 0],
    [0, 0, -1, 2, -1, 0],
    [0, 0, 0, -1, 2, 0],
    [1, 0, 0, 0, 0, 2],
]
COVERING_RADII = {
    "G": (GAUSSIAN, [[1]], Fraction(1, 2)),
    "2G": (GAUSSIAN, [[2]], 1),
    "D4": (GAUSSIAN, D4, 1),
    "D6": (GAUSSIAN, D6, Fraction(3, 2)),
    "E8": (GAUSSIAN, E8, 1),
    "E": (EISENSTEIN, [[1]], Fraction(1, 3)),
    "E^2": (EISENSTEIN, diagonal(2), Fraction(2, 3)),
    "E^3": (EISENSTEIN, diagonal(3), 1),
    "D3(theta)": (EISENSTEIN, D3_THETA, 1),
    "H": (HURWITZ, [[1]], Fraction(1, 2)),
    "2H": (HURWITZ, [[2]], 1),
    "H^2": (HURWITZ, diagonal(2), 1),
    "Hurwitz E8": (HURWITZ, D4, 1),
}

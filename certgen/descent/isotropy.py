"""Null vectors of a Lorentzian lattice that is given in any basis."""

import random
from collections.abc import Iterator

from certgen.algebra.randomness import pick
from certgen.algebra.rationals import over_common_denominator
from certgen.algebra.rings import EISENSTEIN, HURWITZ, Ring, Scalar
from certgen.algebra.spans import add, combine
from certgen.descent.lowering import primitive
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.lll import lll

_TRIALS = 400


def _negative_vector(lattice: Lattice) -> Vector:
    """By Gram-Schmidt, which must meet a vector that is not positive."""
    basis = list(map(lattice.basis_vector, range(lattice.rank)))
    rest = basis
    while (norm := lattice.norm(first := rest[0])) > 0:
        rest = [
            add(v, lattice.times(first, lattice.product(first, v) / norm), -1) for v in rest[1:]
        ]
    if norm < 0:
        return first
    other = next(e for e in basis if lattice.product(first, e))
    step = lattice.times(first, lattice.product(other, first).inverse())
    return add(other, step, -(lattice.norm(other) + 1) / 2)


def basis_near(lattice: Lattice, negative: Vector) -> tuple[Vector, ...]:
    """A basis that is short as seen from a point of hyperbolic space.

    It is reduced for the definite form that changes the sign along the point's line.
    """
    point, _ = over_common_denominator(negative)
    along = [lattice.product(point, lattice.basis_vector(k)) for k in range(lattice.rank)]
    depth = -lattice.norm(point)
    majorant = [
        [entry * depth + 2 * x.conjugate() * y for entry, y in zip(row, along, strict=True)]
        for row, x in zip(lattice.gram, along, strict=True)
    ]
    return lll(Lattice(lattice.ring, majorant))[1]


def _with_norm(ring: Ring, norm: int) -> Scalar | None:
    """An integer of the ring that has this norm."""
    # sympy takes long to import, and most lattices show a null vector without it.
    from sympy.solvers.diophantine.diophantine import diop_DN, sum_of_four_squares

    i = ring.basis[1]
    if ring is HURWITZ:
        a, b, c, d = map(int, sum_of_four_squares(norm))
        return a + b * i + (c + d * i) * ring.basis[2]
    square, root = (3, 1 + 2 * i) if ring is EISENSTEIN else (1, i)
    return next((int(x) + int(y) * root for x, y in sorted(diop_DN(-square, norm))), None)


def _null_in_plane(lattice: Lattice, u: Vector, v: Vector) -> Vector | None:
    """u(α − b) + va has norm a(|α|² − D), for a = u², b = <u|v> and D = |b|² − a·v²."""
    a, b = lattice.norm(u), lattice.product(u, v)
    if a == 0:
        return u
    discriminant = int(b.norm - a * lattice.norm(v))
    alpha = _with_norm(lattice.ring, discriminant) if discriminant > 0 else None
    return None if alpha is None else add(lattice.times(u, alpha - b), v, a)


def null_vectors(lattice: Lattice) -> Iterator[Vector]:
    """Some primitive null vectors, the simplest first. Raises OutOfReach if none is found."""
    basis = basis_near(lattice, _negative_vector(lattice))
    steps = [lattice.times(v, x) for v in basis for x in lattice.ring.basis]
    chooser, seen = random.Random(0), set()

    def small() -> Vector:
        return combine([pick(chooser, (0, 0, 0, 1, -1)) for _ in steps], steps)

    for trial in range(_TRIALS):
        u, v = (basis[trial], basis[trial - 1]) if trial < len(basis) else (small(), small())
        found = _null_in_plane(lattice, u, v) if any(u) else None
        if found and any(found) and (null := primitive(lattice, found)) not in seen:
            seen.add(null)
            yield null
    if not seen:
        cause = ", so the quotient is compact and has no cusp" if lattice.rank == 2 else ""
        raise OutOfReach(f"no null vector was found{cause}")

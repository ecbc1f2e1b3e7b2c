"""Null vectors of a Lorentzian lattice that is given in any basis."""

import random
from collections.abc import Iterator, Sequence
from math import gcd, isqrt, lcm, prod

from certgen.algebra.randomness import pick
from certgen.algebra.rationals import over_common_denominator
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import add, combine
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, diagonal
from certgen.lattices.modules import combination, primitive
from certgen.lattices.reduction import lll
from certgen.runs.budget import Cap, spend

_SMALL_PLANES = 400
_PLANES = Cap("planes searched for a null vector", 50_000)


def _orthogonal_basis(lattice: Lattice, basis: Sequence[Vector]) -> Iterator[Vector]:
    """By Gram-Schmidt, which stops after a null vector."""
    while basis:
        first, *rest = basis
        yield first
        if not (norm := lattice.norm(first)):
            return
        basis = [add(v, lattice.times(first, lattice.product(first, v) / norm), -1) for v in rest]


def negative_vector(lattice: Lattice) -> Vector:
    basis = list(map(lattice.basis_vector, range(lattice.rank)))
    first = next(v for v in _orthogonal_basis(lattice, basis) if lattice.norm(v) <= 0)
    if lattice.norm(first) < 0:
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

    spend(2000 + norm.bit_length() ** 2)
    if not ring.is_commutative:
        return ring.element(combine(list(map(int, sum_of_four_squares(norm))), ring.axes))
    # An integer's coordinates along the axes are whole, or else halves.
    for denominator in range(1, len(ring.cosets) + 1):
        for solution in sorted(diop_DN(-ring.norm(ring.axes[1]), norm * denominator**2)):
            return ring.element(combine(list(map(int, solution)), ring.axes)) / denominator
    return None


def _null_in_plane(lattice: Lattice, u: Vector, v: Vector) -> Vector | None:
    """u(α − b) + va has norm a(|α|² − D), for a = u², b = <u|v> and D = |b|² − a·v²."""
    spend(50 * lattice.dimension)
    a, b = lattice.norm(u), lattice.product(u, v)
    if a == 0:
        return u
    discriminant = int(b.norm - a * lattice.norm(v))
    alpha = _with_norm(lattice.ring, discriminant) if discriminant > 0 else None
    return None if alpha is None else add(lattice.times(u, alpha - b), v, a)


def null_vectors(lattice: Lattice) -> Iterator[Vector]:
    """Some primitive null vectors, the simplest first. Only in rank 2 can there be none,
    and then this raises OutOfReach."""
    basis = basis_near(lattice, negative_vector(lattice))
    steps = [lattice.times(v, x) for v in basis for x in lattice.ring.basis]
    chooser, seen = random.Random(0), set()

    def small() -> Vector:
        return combine([pick(chooser, (0, 0, 0, 1, -1)) for _ in steps], steps)

    for trial in range(_SMALL_PLANES):
        u, v = (basis[trial], basis[trial - 1]) if trial < len(basis) else (small(), small())
        found = _null_in_plane(lattice, u, v) if any(u) else None
        if found and any(found) and (null := primitive(lattice, found)) not in seen:
            seen.add(null)
            yield null
        if not seen and lattice.rank == 2:
            # The first plane was the whole lattice.
            raise OutOfReach("no null vector was found, so the quotient is compact and has no cusp")
    if not seen:
        yield primitive(lattice, _null_in_diagonal_form(lattice, basis))


def _null_in_diagonal_form(lattice: Lattice, basis: tuple[Vector, ...]) -> Vector:
    """In rank 3 or more, where a prime can stand in the way of every small plane.

    In diag(a, b, −c), the plane of (y, −1, 0) and (z, 0, −1) has D = bc + ac|y|² − ab|z|². If a, b
    and c are coprime, that is often a prime, and half of those are norms.
    """
    from sympy import isprime

    ring, chooser = lattice.ring, random.Random(0)
    axes = list(_orthogonal_basis(lattice, basis))
    if lattice.norm(axes[-1]) == 0:
        return axes[-1]
    axes.sort(key=lattice.norm)
    axes, (a, b, c) = _coprime_axes(lattice, [axes[1], axes[2], axes[0]])
    form = diagonal(ring, [a, b, -c])

    def random_integer() -> Scalar:
        return ring.element(pick(chooser, range(100)) for _ in range(ring.degree))

    for _ in range(_PLANES.size):
        z = random_integer()
        y = random_integer() + isqrt(b * int(z.norm) // c)
        discriminant = int(b * c + a * c * y.norm - a * b * z.norm)
        spend(100 + discriminant.bit_length())
        if isprime(discriminant):
            null = _null_in_plane(form, form.vector([y, -1, 0]), form.vector([z, 0, -1]))
            if null is not None:
                return combination(lattice, axes, form.entries(null))
    raise _PLANES.hit("no null vector was found")


def _coprime_axes(lattice: Lattice, axes: list[Vector]) -> tuple[list[Vector], list[int]]:
    """Multiples of three orthogonal vectors, and coprime integers proportional to their norms,
    without sign. No ramified prime divides these."""
    ring = lattice.ring
    sizes = list(over_common_denominator([abs(lattice.norm(v)) for v in axes])[0])
    while lcm(*sizes) != prod(sizes):
        for k in range(3):
            # Dividing the form by a factor of two sizes moves that factor to the third.
            common = gcd(sizes[k - 1], sizes[k - 2])
            axes[k] = lattice.times(axes[k], common)
            sizes[k] *= common**2
            sizes = [size // common for size in sizes]
    for prime in (ring.element(ring.axes[1]), *ring.elements_of_norm(2)[:1]):
        for k in range(3):
            while prime.norm > 1 and sizes[k] % prime.norm == 0:
                axes[k], sizes[k] = lattice.times(axes[k], prime.inverse()), sizes[k] // prime.norm
    return axes, sizes

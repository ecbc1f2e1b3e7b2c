"""Mirrors of RH⁴, seen as Hermitian matrices on which the Hurwitz II(1,1)'s group acts."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from flint import fmpz_mat

from certgen.algebra.rings import Rational, Scalar
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.paper.polygons import small_vectors


@dataclass(frozen=True)
class Hermitian:
    """[[a, q], [q̄, b]] with q imaginary, of norm |q|² − ab."""

    a: Rational
    q: Scalar
    b: Rational

    @classmethod
    def of_null(cls, lattice: Lattice, vector: Vector) -> "Hermitian":
        """v·v*, the point of the boundary."""
        mu, nu = lattice.entries(vector)
        return cls(mu.norm, mu * nu.conjugate(), nu.norm)

    def product(self, other: "Hermitian") -> Fraction:
        return -(self.q * other.q).real - Fraction(self.a * other.b + self.b * other.a, 2)

    def reflected(self, mirror: "Hermitian") -> "Hermitian":
        step = -2 * self.product(mirror) / mirror.product(mirror)
        return Hermitian(
            self.a + step * mirror.a, self.q + mirror.q * step, self.b + step * mirror.b
        )


def cubical_chamber(lattice: Lattice) -> list[Hermitian]:
    """A mirror that misses ρ, and those through ρ at angle π/3 to it, in parallel pairs."""
    ring = lattice.ring
    corners = [ring.zero, *(x * sign for x in ring.imaginary_basis() for sign in (1, -1))]
    small = itertools.starmap(Hermitian, itertools.product((1, 0), corners, (0, 1, -1)))
    mirrors = [x for x in small if x.product(x) == 1]
    sphere = next(x for x in mirrors if x.a)
    return [sphere, *(x for x in mirrors if not x.a and x.product(sphere) == Fraction(-1, 2))]


def lift_rotation(lattice: Lattice, mirrors: Sequence[Hermitian]) -> fmpz_mat:
    """An automorphism that acts as the reflections in `mirrors`, one after another."""
    nulls = [v for v in small_vectors(lattice, 1) if any(v) and not lattice.norm(v)]

    def image(vector: Vector) -> Hermitian:
        point = Hermitian.of_null(lattice, vector)
        for mirror in mirrors:
            point = point.reflected(mirror)
        return point

    targets = [image(lattice.basis_vector(k)) for k in range(2)]
    columns = ([v for v in nulls if Hermitian.of_null(lattice, v) == x] for x in targets)
    for g in map(lattice.map_from_images, itertools.product(*columns)):
        moves = (Hermitian.of_null(lattice, apply(g, v)) == image(v) for v in nulls)
        if lattice.is_isometry(g) and all(moves):
            return g
    raise OutOfReach("no automorphism with small entries acts as this product of reflections")

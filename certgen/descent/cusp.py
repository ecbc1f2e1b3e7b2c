"""L = Λ ⊕ [[c, ḡ], [g, 0]], with its null vector ρ and the maps that fix ρ's line."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from math import gcd

from flint import fmpz_mat

from certgen.algebra.lll import lll
from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.algebra.spans import Span, combine, vanishing
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, diagonal, hyperbolic_plane


def trace_modulus(height: Scalar) -> int:
    """The positive generator of the traces of h̄R."""
    return gcd(*(int(2 * (height.conjugate() * x).real) for x in height.ring.basis))


@dataclass(frozen=True)
class Cusp:
    definite: Lattice
    plane: Lattice

    @classmethod
    def standard(cls, definite: Lattice) -> "Cusp":
        """Λ ⊕ II_{1,1}."""
        return cls(definite, hyperbolic_plane(definite.ring))

    @property
    def ring(self) -> Ring:
        return self.plane.ring

    @property
    def c(self) -> int:
        return int(self.plane.gram[0][0].real)

    @property
    def g(self) -> Scalar:
        return self.plane.gram[1][0]

    @cached_property
    def lattice(self) -> Lattice:
        return self.definite.direct_sum(self.plane)

    @cached_property
    def rho(self) -> Vector:
        return self.lattice.basis_vector(self.lattice.rank - 1)

    @property
    def origin(self) -> Vector:
        return (0,) * self.definite.dimension

    def vector(self, part: Sequence[Rational], mu: Scalar | int, nu: Scalar | int) -> Vector:
        """(λ; μ, ν)."""
        return (*part, *self.plane.vector([mu, nu]))

    def parts(self, vector: Vector) -> tuple[Vector, Scalar, Scalar]:
        mu, nu = self.plane.entries(vector[self.definite.dimension :])
        return vector[: self.definite.dimension], mu, nu

    def height(self, vector: Vector) -> Scalar:
        return self.g * self.parts(vector)[1]

    def point(self, vector: Vector) -> Vector:
        """Where a vector of nonzero height lies over."""
        return self.definite.times(self.parts(vector)[0], self.height(vector).inverse())

    def over(self, point: Vector, height: Scalar, norm: int) -> Vector | None:
        """A lattice vector of this height and norm over `point`, if there is one."""
        part, mu = self.definite.times(point, height), self.g.inverse() * height
        if not mu.is_integral or any(x.denominator != 1 for x in part):
            return None
        shortfall = norm - self.definite.norm(part) - self.c * mu.norm
        if shortfall % trace_modulus(height):
            return None
        return self.vector(part, mu, with_trace(height, shortfall))

    def translation(self, x: Vector, z: Scalar) -> fmpz_mat:
        """T_{x,z}, which must preserve the lattice."""
        definite = self.definite
        units = map(definite.basis_vector, range(definite.rank))
        images = [self.vector(e, 0, -definite.product(x, e)) for e in units]
        corner = (z - definite.norm(x) / 2) * self.g
        images += [self.vector(definite.times(x, self.g), 1, corner), self.rho]
        return self.lattice.map_from_images(images)

    def lift(self, x: Vector) -> fmpz_mat:
        """A translation by the period x."""
        # z − x²/2 = ν·g⁻¹ for an integer ν, and 2·Re(ν·ḡ) = 2·Re(ḡ·ν).
        nu = with_trace(self.g, -self.definite.norm(x) * self.g.norm)
        return self.translation(x, (nu * self.g.inverse()).imaginary)

    def extend(self, automorphism: fmpz_mat) -> fmpz_mat:
        """An automorphism of Λ, acting as the identity on the plane."""
        matrix = self.lattice.identity()
        for a, row in enumerate(automorphism.tolist()):
            for b, entry in enumerate(row):
                matrix[a, b] = entry
        return matrix

    def on_plane(self, unit: Scalar) -> fmpz_mat:
        """The map that fixes Λ and multiplies ρ by `unit`."""
        twisted = self.g.inverse() * unit * self.g
        if not twisted.is_integral:
            raise OutOfReach(f"the unit {unit} does not act on the plane with g = {self.g}")
        images = [self.lattice.basis_vector(k) for k in range(self.definite.rank)]
        images += [self.vector(self.origin, twisted, 0), self.vector(self.origin, 0, unit)]
        return self.lattice.map_from_images(images)

    @cached_property
    def central(self) -> list[Scalar]:
        """A basis of the z for which T_{0,z} preserves the lattice."""
        multiples = [x * self.g.inverse() for x in self.ring.basis]
        basis = vanishing([x.coordinates for x in multiples], [[x.real] for x in multiples], 0)
        return [self.ring.element(z) for z in short_basis(diagonal(self.ring, [1]), basis)]

    @cached_property
    def period(self) -> list[Vector]:
        """A short basis of the x for which some T_{x,z} preserves the lattice."""
        definite = self.definite
        units = [definite.basis_vector(k) for k in range(definite.rank)]
        basis = [definite.times(e, x * self.g.inverse()) for e in units for x in self.ring.basis]
        products = [[c for e in units for c in definite.product(e, x).coordinates] for x in basis]
        basis = vanishing(basis, products, 1)
        norms = [[definite.norm(x) * self.g.norm] for x in basis]
        return short_basis(definite, vanishing(basis, norms, trace_modulus(self.g)))

    @cached_property
    def period_span(self) -> Span:
        return Span(self.period)

    @cached_property
    def central_span(self) -> Span:
        return Span(z.coordinates for z in self.central)


@cache
def _imaginary_basis(height: Scalar) -> tuple[Scalar, ...]:
    return height.ring.imaginary_basis(height)


def short_basis(lattice: Lattice, basis: list[Vector]) -> list[Vector]:
    """Another basis over Z of the same group, short in a definite lattice."""
    if not basis:
        return []
    gram = [[lattice.product(u, v).real for v in basis] for u in basis]
    return [combine(row, basis) for row in lll(gram)]


def with_trace(height: Scalar, trace: Fraction) -> Scalar:
    """A small integer ν with 2·Re(h̄ν) = trace."""
    ring, modulus = height.ring, trace_modulus(height)
    if trace % modulus:
        raise ValueError("no integer has this trace")
    # Euclid's algorithm on the traces of the basis finds an element of the least trace.
    pairs = [(int(2 * (height.conjugate() * x).real), x) for x in ring.basis]
    while len(pairs := sorted((p for p in pairs if p[0]), key=lambda p: abs(p[0]))) > 1:
        (least, x), *others = pairs
        pairs = [(least, x), *((t % least, y - x * (t // least)) for t, y in others)]
    least, x = pairs[0]
    nu = x * int(trace // least)
    # What is imaginary in h̄ν is free to change by the imaginary elements of h̄R.
    for step in _imaginary_basis(height.conjugate()):
        quotient = round((step.conjugate() * height.conjugate() * nu).real / step.norm)
        nu -= height.conjugate().inverse() * step * quotient
    return nu

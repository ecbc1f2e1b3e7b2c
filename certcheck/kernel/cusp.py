"""A Lorentzian lattice seen from its cusp ρ: heights, translations and the stabiliser."""

from dataclasses import dataclass
from functools import cached_property

from certcheck.algebra.conditions import require
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Span, solutions
from certcheck.algebra.matrices import Matrix, Vector, conjugate, identity, times
from certcheck.algebra.numbers import ONE, ZERO, Number, rational, sum_of_products
from certcheck.algebra.rings import Ring

EVEN_PLANE: Matrix = ((ZERO, ONE), (ONE, ZERO))


def imaginary_elements(ring: Ring, generators: list[Number]) -> Span:
    """The imaginary members of the group that `generators` span, in the ring's coordinates."""
    real_parts = [[x.real()] for x in generators]
    return solutions([ring.coordinates(x) for x in generators], real_parts, [0])


@dataclass(frozen=True)
class Translation:
    """T_{x,z}, with z imaginary."""

    x: Vector
    z: Number


@dataclass(frozen=True)
class Cusp:
    """L = Λ ⊕ [[c, ḡ], [g, 0]] with Λ definite, and ρ its last basis vector."""

    lattice: Lattice

    def __post_init__(self) -> None:
        gram, n = self.lattice.gram, self.lattice.rank - 2
        require(
            n >= 0 and not gram[-1][-1] and not any(x for row in gram[n:] for x in row[:n]),
            "the lattice does not end in a plane [[c, conj(g)], [g, 0]] orthogonal to the rest",
        )
        require(self.definite.is_definite, "the lattice before the plane is not positive definite")

    @cached_property
    def definite(self) -> Lattice:
        return Lattice(self.lattice.ring, tuple(row[:-2] for row in self.lattice.gram[:-2]))

    @property
    def c(self) -> Number:
        return self.lattice.gram[-2][-2]

    @property
    def g(self) -> Number:
        return self.lattice.gram[-1][-2]

    @property
    def rho(self) -> Vector:
        return identity(self.lattice.rank)[-1]

    def height(self, vector: Vector) -> Number:
        return self.g * vector[-2]

    def is_fixed_by(self, matrix: Matrix) -> bool:
        """Whether `matrix` fixes the line of ρ."""
        return not any(row[-1] for row in matrix[:-1])

    def translation(self, x: Vector, z: Number) -> Matrix:
        """(λ; μ, ν) ↦ (λ + xgμ; μ, ν − <x|λ> + (z − x²/2)gμ)."""
        corner = (z - rational(self.definite.norm(x) / 2)) * self.g
        rows = zip(identity(len(x)), times(x, self.g), strict=True)
        return (
            *((*row, shift, ZERO) for row, shift in rows),
            (*(ZERO for _ in x), ONE, ZERO),
            (*times(self.definite.products_with(x), -ONE), corner, ONE),
        )

    def as_translation(self, matrix: Matrix) -> Translation | None:
        inverse = self.g.inverse()
        x = tuple(row[-2] * inverse for row in matrix[:-2])
        z = (matrix[-1][-2] * inverse).imaginary()
        return Translation(x, z) if matrix == self.translation(x, z) else None

    @cached_property
    def central_translations(self) -> Span:
        return central_periods(self.lattice.ring, self.g)

    @cached_property
    def period(self) -> Span:
        return periods(self.definite, self.g, (ZERO,) * self.definite.rank)


def central_periods(ring: Ring, g: Number) -> Span:
    """The z for which T_{0,z} preserves L: the imaginary elements of R·g⁻¹."""
    return imaginary_elements(ring, [x * g.inverse() for x in ring.basis])


def periods(definite: Lattice, g: Number, p: Vector) -> Span:
    """The x for which some T_{x,z} preserves L, where p has the products of Λ with (0; 1, 0).
    They have a = xg in Λ, <x|Λ> in R, and a² + 2·Re(a*p) a multiple of the trace modulus of g."""
    candidates = [times(v, g.inverse()) for v in definite.real_basis]
    products = [definite.coordinates(conjugate(definite.products_with(x))) for x in candidates]
    dual = solutions(list(map(definite.coordinates, candidates)), products, [1] * len(products))
    # On these x, 2·Re<a|a'> is itself such a multiple, so the last condition is additive.
    shifts = [times(definite.vector(x), g) for x in dual.basis]
    norms = [[definite.norm(a) + 2 * sum_of_products(conjugate(a), p).real()] for a in shifts]
    return solutions(dual.basis, norms, [definite.ring.trace_modulus(g)])

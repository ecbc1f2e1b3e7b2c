"""Bases of a Lorentzian lattice that are adapted to a primitive null vector σ."""

from dataclasses import dataclass

from certgen.algebra.gcd import Row, Side, common_factor, gather, on_left, on_right
from certgen.algebra.rings import Scalar
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.modules import combination, kernel
from certgen.lattices.reduction import reduce_basis


@dataclass(frozen=True)
class Frame:
    """A basis of L with the Gram matrix [[Λ, p, 0], [p*, c, ḡ], [0, g, 0]].

    With σ, `quotient` spans σ⊥, and it gives a reduced basis of Λ = σ⊥/σ. The product
    g = <σ|partner> generates the right ideal <σ|L>. Neither p nor c is reduced.
    """

    quotient: tuple[Vector, ...]
    partner: Vector
    null: Vector
    g: Scalar

    @property
    def basis(self) -> tuple[Vector, ...]:
        return (*self.quotient, self.partner, self.null)


def find_frame(lattice: Lattice, null: Vector) -> Frame:
    """A frame that ends in this primitive null vector."""
    g, partner = _generator(_products(lattice, null), on_right)
    return Frame(tuple(quotient_basis(lattice, null)), lattice.vector(partner), null, g)


def quotient_basis(lattice: Lattice, null: Vector) -> list[Vector]:
    """Vectors of σ⊥ that give a reduced basis of σ⊥/σ."""
    # A form that is a unit on σ cuts out a complement of its line.
    value, form = _generator(lattice.entries(null), on_left)
    if value.norm != 1 or not value.is_integral or lattice.norm(null):
        raise ValueError("the vector is not primitive and null")
    basis = kernel(lattice.ring, [_products(lattice, null), form])
    if not basis:
        return []
    reduced, change = reduce_basis(lattice.sublattice(basis))
    return [combination(lattice, basis, reduced.entries(vector)) for vector in change]


def ideal_norm(lattice: Lattice, null: Vector) -> int:
    """The norm of a generator of <σ|L>."""
    return int(common_factor([x.conjugate() for x in _products(lattice, null)]).norm)


def _products(lattice: Lattice, vector: Vector) -> list[Scalar]:
    return [lattice.product(vector, lattice.basis_vector(k)) for k in range(lattice.rank)]


def _generator(values: Row, side: Side) -> tuple[Scalar, Row]:
    """A generator of the ideal of the values, and the factors that combine them to it."""
    ring, places = values[0].ring, range(len(values))
    rows = [[values[k], *(ring.scalar(int(j == k)) for j in places)] for k in places]
    (generator, *factors), _ = gather(rows, 0, side)
    return generator, factors

"""From a null vector of a Lorentzian lattice to a cusp: L = Λ ⊕ plane in a new basis."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from flint import fmpz_mat

from certgen.algebra.randomness import pick
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, add, combine
from certgen.descent.cusp import Cusp, trace_modulus, with_trace
from certgen.descent.lowering import primitive
from certgen.descent.rows import up_to_units
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, diagonal, hyperbolic_plane
from certgen.lattices.reduction import kernel, reduce_basis
from certgen.lattices.vectors import counts

COUNTED_NORM = 2
_DIAGONAL_TRIALS = 200


@dataclass(frozen=True)
class Splitting:
    """`matrix` is an isometry from the cusp's lattice to the one that was split."""

    cusp: Cusp
    matrix: fmpz_mat


def _partner(lattice: Lattice, null: Vector) -> tuple[Vector, Scalar]:
    """A vector w for which g = <v|w> generates <v|L>, by Euclid's algorithm."""
    ring = lattice.ring
    partner: Vector = (0,) * lattice.dimension
    g = ring.zero
    for other in map(lattice.basis_vector, range(lattice.rank)):
        value = lattice.product(null, other)
        while value:
            quotient = ring.nearest(value.inverse() * g)
            partner, other = other, add(partner, lattice.times(other, quotient), -1)
            g, value = value, g - value * quotient
    return partner, g


def ideal_norm(lattice: Lattice, null: Vector) -> int:
    """The norm of a generator of <v|L>."""
    return int(_partner(lattice, null)[1].norm)


def combination(lattice: Lattice, vectors: list[Vector], entries: tuple[Scalar, ...]) -> Vector:
    """The sum of the vectors, each multiplied on the right by its entry."""
    terms = [lattice.times(vector, x) for vector, x in zip(vectors, entries, strict=True)]
    return combine([1] * len(terms), terms)


def quotient_basis(lattice: Lattice, null: Vector) -> list[Vector]:
    """Vectors of v⊥ that give a reduced basis of v⊥/v, for a primitive null v."""
    ring, units = lattice.ring, [lattice.basis_vector(k) for k in range(lattice.rank)]
    # A form that is 1 on v cuts out a complement of its line.
    form, value = [ring.zero] * lattice.rank, ring.zero
    for k, entry in enumerate(lattice.entries(null)):
        other = [ring.scalar(int(j == k)) for j in range(lattice.rank)]
        while entry:
            quotient = ring.nearest(value * entry.inverse())
            form, other = other, [x - quotient * y for x, y in zip(form, other, strict=True)]
            value, entry = entry, value - quotient * entry
    basis = list(kernel(ring, [[lattice.product(null, e) for e in units], form]))
    if not basis:
        return []
    reduced, change = reduce_basis(lattice.sublattice(basis))
    return [combination(lattice, basis, reduced.entries(vector)) for vector in change]


def line_invariants(lattice: Lattice, null: Vector) -> tuple[int, tuple[int, ...]]:
    """What Aut L preserves of a primitive v: the norm of <v|L>, and counts of vectors in v⊥/v."""
    quotient = lattice.sublattice(quotient_basis(lattice, null))
    return ideal_norm(lattice, null), tuple(counts(quotient, COUNTED_NORM).values())


def split(lattice: Lattice, null: Vector) -> Splitting | None:
    """None if no plane through the primitive null vector is an orthogonal summand."""
    ring, quotient = lattice.ring, quotient_basis(lattice, null)
    partner, g = _partner(lattice, null)
    if g.norm <= 100:
        usual = set(up_to_units(ring, int(g.norm)))
        unit = next(unit for unit in ring.units if g * unit in usual)
        partner, g = lattice.times(partner, unit), g * unit
    # Change w by a vector of v⊥ until its products with v⊥ lie in ḡR, and its norm is a trace.
    steps = [lattice.times(vector, x) for vector in quotient for x in ring.basis]

    def products(vector: Vector) -> Vector:
        values = (g.conjugate().inverse() * lattice.product(vector, other) for other in quotient)
        return tuple(c for value in values for c in value.coordinates)

    whole = [tuple(int(a == b) for b in range(len(steps))) for a in range(len(steps))]
    coefficients = (
        Span([*map(products, steps), *whole]).coefficients(products(partner)) if steps else []
    )
    if coefficients is None:
        return None
    if steps:
        partner = add(partner, combine(coefficients[: len(steps)], steps), -1)
    modulus = trace_modulus(g)
    options = [
        partner,
        *(add(partner, s) for s in steps if all(c.denominator == 1 for c in products(s))),
    ]
    partner = min(options, key=lambda w: lattice.norm(w) % modulus)
    c = int(lattice.norm(partner) % modulus)
    partner = add(partner, lattice.times(null, with_trace(g, c - lattice.norm(partner))))
    basis = [
        add(v, lattice.times(null, g.conjugate().inverse() * lattice.product(partner, v)), -1)
        for v in quotient
    ]
    cusp = Cusp(lattice.sublattice(basis), hyperbolic_plane(ring, c, g))
    return Splitting(cusp, lattice.map_from_images([*basis, partner, null]))


def random_nulls(cusp: Cusp) -> Iterator[Vector]:
    """Primitive null vectors of small height, without end."""
    chooser, definite = random.Random(0), cusp.definite
    heights = [cusp.g * mu for norm in range(2, 8) for mu in up_to_units(cusp.ring, norm)]
    while True:
        height = pick(chooser, heights)
        part = tuple(pick(chooser, (0, 0, 1, -1)) for _ in range(definite.dimension))
        if null := cusp.over(definite.times(part, height.inverse()), height, 0):
            yield primitive(cusp.lattice, null)


def diagonalise(cusp: Cusp) -> fmpz_mat:
    """An isometry from I_{n,1} to the cusp's lattice, through a cusp whose Λ is R^(n−1)."""
    lattice, standard = cusp.lattice, diagonal(cusp.ring, [1] * cusp.definite.rank)
    for null in islice(chain([cusp.rho], random_nulls(cusp)), _DIAGONAL_TRIALS):
        found = split(lattice, null)
        if found is None or found.cusp.definite != standard or found.cusp.g != 1:
            continue
        other, basis = found.cusp, list(map(lattice.basis_vector, range(lattice.rank)))
        if short := other.over(other.origin, cusp.ring.one, 1):
            frame = [*basis[: standard.rank], short]
            forms = [[other.lattice.product(v, e) for e in basis] for v in frame]
            return found.matrix * lattice.map_from_images([*frame, *kernel(cusp.ring, forms)])
    raise OutOfReach("no orthonormal basis was found")

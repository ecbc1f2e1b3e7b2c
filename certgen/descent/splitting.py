"""From a null vector of a Lorentzian lattice to a cusp: L = Λ ⊕ plane in a new basis."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from flint import fmpz_mat

from certgen.algebra.randomness import pick
from certgen.algebra.spans import Span, add, combine
from certgen.descent.cusp import Cusp, trace_modulus, with_trace
from certgen.descent.rows import up_to_units
from certgen.lattices.frames import find_frame, ideal_norm, quotient_basis
from certgen.lattices.hermitian import Lattice, Vector, diagonal, hyperbolic_plane
from certgen.lattices.modules import kernel, primitive
from certgen.lattices.vectors import count_up_to, norm_divisor
from certgen.runs.budget import Cap, spend

_DIAGONAL_TRIALS = Cap("cusps tried", 200)
_FAR_PRIME = 17
_MISSES = Cap("misses in a row for a null vector of small height", 10_000)


@dataclass(frozen=True)
class Splitting:
    """`matrix` is an isometry from the cusp's lattice to the one that was split."""

    cusp: Cusp
    matrix: fmpz_mat


def counted_norm(lattice: Lattice) -> int:
    return max(2, norm_divisor(lattice))


def line_invariants(lattice: Lattice, null: Vector) -> tuple[int, tuple[int, ...]]:
    """What Aut L preserves of a primitive v: the norm of <v|L>, and the numbers of vectors of v⊥/v
    below the counted norm and at it."""
    quotient, bound = lattice.sublattice(quotient_basis(lattice, null)), counted_norm(lattice)
    below, within = (count_up_to(quotient, norm) for norm in (bound - 1, bound))
    return ideal_norm(lattice, null), (below, within - below)


def split(lattice: Lattice, null: Vector) -> Splitting | None:
    """None if no plane through the primitive null vector is an orthogonal summand."""
    ring, frame = lattice.ring, find_frame(lattice, null)
    quotient, partner, g = frame.quotient, frame.partner, frame.g
    spend(50 * lattice.dimension**2)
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
    """Primitive null vectors of small height, without end unless there seem to be none."""
    chooser, definite = random.Random(0), cusp.definite
    # The norms reach past that of the last basis element, so that not all the heights are real.
    norms = range(2, 7 + int(cusp.ring.basis[-1].norm))
    heights = [cusp.g * mu for norm in norms for mu in up_to_units(cusp.ring, norm)]
    misses = 0
    while misses < _MISSES.size:
        spend(100 + 20 * definite.dimension)
        misses += 1
        height = pick(chooser, heights)
        part = tuple(pick(chooser, (0, 0, 1, -1)) for _ in range(definite.dimension))
        if null := cusp.over(definite.times(part, height.inverse()), height, 0):
            misses = 0
            yield primitive(cusp.lattice, null)


def far_nulls(cusp: Cusp) -> Iterator[Vector]:
    """Of a large prime height, so that v⊥/v is about as good as a random lattice of its genus."""
    chooser, definite, height = random.Random(0), cusp.definite, cusp.g * _FAR_PRIME
    for _ in range(_MISSES.size):
        spend(100 + 20 * definite.dimension)
        part = tuple(pick(chooser, range(_FAR_PRIME)) for _ in range(definite.dimension))
        if null := cusp.over(definite.times(part, height.inverse()), height, 0):
            yield primitive(cusp.lattice, null)


def diagonalise(cusp: Cusp) -> fmpz_mat:
    """An isometry from I_{n,1} to the cusp's lattice, through a cusp whose Λ is R^(n−1)."""
    lattice, standard = cusp.lattice, diagonal(cusp.ring, [1] * cusp.definite.rank)
    for null in islice(chain([cusp.rho], random_nulls(cusp)), _DIAGONAL_TRIALS.size):
        found = split(lattice, null)
        if found is None or found.cusp.definite != standard or found.cusp.g != 1:
            continue
        other, basis = found.cusp, list(map(lattice.basis_vector, range(lattice.rank)))
        if short := other.over(other.origin, cusp.ring.one, 1):
            positive = [*basis[: standard.rank], short]
            forms = [[other.lattice.product(v, e) for e in basis] for v in positive]
            return found.matrix * lattice.map_from_images([*positive, *kernel(cusp.ring, forms)])
    raise _DIAGONAL_TRIALS.hit("no orthonormal basis was found")

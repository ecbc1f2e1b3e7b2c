"""What the further rules ask about a lattice and its vectors. The kernel needs none of it."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations
from math import gcd

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import foresee, spend
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, Point, Rationals, Span, combination
from certcheck.algebra.matrices import Vector, times
from certcheck.algebra.rings import Ring


def is_selfdual(lattice: Lattice) -> bool:
    return lattice.is_integral(lattice.gram_inverse)


def norm_divisor(lattice: Lattice) -> int:
    """The greatest common divisor of all norms."""
    rows = lattice.trace_form
    return gcd(*(x for row in rows for x in row), *(row[k] // 2 for k, row in enumerate(rows)))


def vectors_up_to(lattice: Lattice, norm: int) -> list[tuple[Integers, Fraction]]:
    """The real coordinates and norm of each vector of at most this norm, 0 included."""
    return Enumerator(lattice.real_gram).within(Fraction(norm), [0] * lattice.dimension)


def real_span(lattice: Lattice, vectors: Iterable[Vector]) -> Span:
    """The real form of the R-span of `vectors`."""
    return Span(lattice.coordinates(times(v, x)) for v in vectors for x in lattice.ring.basis)


def is_primitive(ring: Ring, vector: Vector) -> bool:
    """Whether integral entries have no common right factor but the units."""
    return ideal_norm(ring, vector) == 1


def residue_classes(span: Span, generators: Sequence[Rationals], size: int) -> list[Point]:
    """The canonical member of each coset of `span` that `generators`, of length `size`, reach."""
    cost = 10 * size * len(generators)
    foresee(cost * span.index_in(Span([*span.basis, *generators])))

    def moved(point: Point) -> list[Point]:
        spend(cost)
        return sorted(span.reduce(combination([1, 1], [point, step])) for step in generators)

    return list(closure([span.reduce([0] * size)], moved))


def ideal_norm(ring: Ring, numbers: Vector) -> Fraction:
    """The least positive norm in the left ideal that some integers generate. As the ideal is
    principal, that is the greatest common divisor of all its norms."""
    common = gcd(*(int(number.norm()) for number in numbers))
    for first, second in combinations(numbers, 2):
        if common != 1:
            product = first * second.conjugate()
            common = gcd(common, *(int(2 * (x * product).real()) for x in ring.basis))
    return Fraction(common)

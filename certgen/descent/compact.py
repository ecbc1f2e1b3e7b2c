"""Isometries between complex lattices of signature (1, 1) that have no null vector.

A primitive vector of norm −n starts a basis whose Gram matrix is canonical. Each lattice is
explored from one such vector to those near it, the least n first, until the two share a matrix.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import islice

from flint import fmpz_mat

from certgen.algebra.enumeration import short_vectors
from certgen.algebra.spans import Span, add, invert
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.modules import primitive
from certgen.lattices.reduction import lll, scaled_norms
from certgen.runs.budget import Cap, spend

_CLASSES = Cap("classes of negative vectors", 50_000)
_NEAREST = 6


def compact_isometry(source: Lattice, target: Lattice) -> fmpz_mat:
    """Raises at a cap if it finds none, which does not show that there is none."""
    mine: dict[Lattice, fmpz_mat] = {}
    theirs: dict[Lattice, fmpz_mat] = {}
    pairs = zip(_canonical_bases(source), _canonical_bases(target), strict=True)
    for (form, basis), (other, other_basis) in islice(pairs, _CLASSES.size):
        mine[form], theirs[other] = basis, other_basis
        for shared in (form, other):
            if shared in mine and shared in theirs:
                return theirs[shared] * invert(mine[shared])
    raise _CLASSES.hit("there is no null vector, and no two negative vectors were found alike")


def _canonical_bases(lattice: Lattice) -> Iterator[tuple[Lattice, fmpz_mat]]:
    """Ever more Gram matrices, without end, each with the map from its basis to the lattice's."""
    (a, b), _ = lattice.gram
    start = primitive(lattice, lattice.vector([1, 0] if a.real < 0 else [-b, a]))
    form, basis = _canonical(lattice, start)
    bases, waiting = {form: basis}, [(0, 0, 1, form)]
    yield form, basis
    visits = 0
    while True:
        *_, reach, form = heappop(waiting)
        # It is visited again later with twice the reach, so the search never runs dry.
        found = [(form, 2 * reach)]
        for vector in _negative_vectors(form, _NEAREST * reach):
            other, change = _canonical(form, primitive(form, vector))
            if other not in bases:
                bases[other] = bases[form] * change
                found.append((other, 1))
                yield other, bases[other]
        for each, reach in found:
            visits += 1
            heappush(waiting, (int(-each.gram[0][0].real) * reach, visits, reach, each))


def _canonical(lattice: Lattice, first: Vector) -> tuple[Lattice, fmpz_mat]:
    """The second basis vector is unique up to units and multiples of the first."""
    spend(1000)
    ring, norm, (x, y) = lattice.ring, lattice.norm(first), lattice.entries(first)
    determinants = [(factor * t).coordinates for factor in (-y, x) for t in ring.basis]
    second = tuple(Span(determinants).coefficients(ring.one.coordinates) or ())
    options = []
    for vector in (lattice.times(second, unit) for unit in ring.units):
        multiple = ring.element(c // norm for c in lattice.product(first, vector).coordinates)
        options.append(add(vector, lattice.times(first, multiple), -1))
    basis = [first, min(options, key=lambda vector: lattice.product(first, vector).coordinates)]
    return lattice.sublattice(basis), lattice.map_from_images(basis)


def _negative_vectors(lattice: Lattice, count: int) -> list[Vector]:
    """Of those that are short as seen from the first basis vector, so many of the least size,
    up to units."""
    (a, b), (_, c) = lattice.gram
    majorant = [[a * a, a * b], [a * b.conjugate(), 2 * b.norm - a * c]]
    reduced, basis = lll(Lattice(lattice.ring, majorant))
    own, units = lattice.sublattice(basis), len(lattice.ring.units)
    bound = reduced.gram[0][0].real
    while True:
        vectors = short_vectors(reduced.real_gram, bound)
        norms = scaled_norms(own, vectors)[0].tolist()
        negative = sorted((-n, v) for n, v in zip(norms, vectors.tolist(), strict=True) if n < 0)
        if len(negative) >= 4 * units * count:
            break
        bound *= 2
    change = lattice.map_from_images(basis)
    lines: dict[Vector, None] = {}
    for _, vector in negative:
        lines[min(own.times(vector, unit) for unit in lattice.ring.units)] = None
        if len(lines) == count:
            break
    return [apply(change, vector) for vector in lines]

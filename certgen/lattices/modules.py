"""Bases over the ring of submodules, whether or not the ring is Euclidean."""

from collections.abc import Iterable, Sequence

from certgen.algebra.gcd import Row, common_factor, gather, remainder
from certgen.algebra.rationals import over_common_denominator
from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.algebra.spans import combine
from certgen.lattices.hermitian import Lattice, Vector, diagonal


def primitive(lattice: Lattice, vector: Vector) -> Vector:
    """A primitive lattice vector on the line of a nonzero rational one, unique up to units."""
    whole, _ = over_common_denominator(vector)
    return lattice.times(whole, common_factor(lattice.entries(whole)).inverse())


def combination(lattice: Lattice, vectors: Sequence[Vector], entries: Row) -> Vector:
    """The sum of the vectors, each multiplied on the right by its entry."""
    terms = [lattice.times(vector, x) for vector, x in zip(vectors, entries, strict=True)]
    return combine([1] * len(terms), terms)


def module_basis(ring: Ring, vectors: Iterable[Sequence[Rational]]) -> tuple[Vector, ...]:
    """A basis over the ring, in echelon form, of the span of rational vectors."""
    starts = list(vectors)
    if not starts:
        return ()
    space = diagonal(ring, [1] * (len(starts[0]) // ring.degree))
    return tuple(map(space.vector, _echelon([space.entries(vector) for vector in starts])))


def kernel(ring: Ring, forms: Sequence[Sequence[Scalar]]) -> tuple[Vector, ...]:
    """A basis over the ring of the integral v with Σ f_k v_k = 0 for each of one or more f."""
    space = diagonal(ring, [1] * len(forms[0]))
    # The graph of the forms, values first, so that its echelon basis ends with the kernel.
    graph = [(*values, *space.gram[k]) for k, values in enumerate(zip(*forms, strict=True))]
    count = len(forms)
    return tuple(space.vector(v[count:]) for v in _echelon(graph) if not any(v[:count]))


def _echelon(rows: Sequence[Row]) -> list[Row]:
    """By right multiples. Dividing all the rows by the least at once keeps their entries small."""
    basis: list[Row] = []
    for place in range(len(rows[0]) if rows else 0):
        active = [row for row in rows if row[place]]
        rows = [row for row in rows if not row[place]]
        while len(active) > 1:
            pivot, *others = sorted(active, key=lambda row: row[place].norm)
            others = [remainder(row, pivot, place) for row in others]
            if all(row[place].norm >= pivot[place].norm for row in others):
                pivot, (others[0],) = gather([pivot, others[0]], place)
            active = [pivot, *(row for row in others if row[place])]
            rows += [row for row in others if any(row) and not row[place]]
        if active:
            basis = [remainder(row, active[0], place) for row in basis] + active
    return basis

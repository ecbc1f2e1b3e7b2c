"""Good bases over the ring: short ones for definite lattices, and echelon ones for submodules."""

import random
from collections.abc import Iterable, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from certgen.algebra import enumeration
from certgen.algebra.rationals import clear_denominators
from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.lll import lll

_CANDIDATE_LIMIT = 200_000
_SIDEWAYS_MOVES = 60


def reduce_basis(lattice: Lattice) -> tuple[Lattice, tuple[Vector, ...]]:
    """A definite lattice in a short basis, and that basis in the old coordinates.

    After LLL, basis vectors are exchanged for shorter ones, as far as those can be enumerated.
    The basis is sorted by norm.
    """
    reduced, lll_basis = lll(lattice)
    basis = [reduced.basis_vector(k) for k in range(reduced.rank)]
    for norm in sorted(set(map(reduced.norm, basis))):
        if all(reduced.norm(vector) < norm for vector in basis):
            break
        try:
            candidates = vectors_shorter_than(reduced, norm, limit=_CANDIDATE_LIMIT)
        except OutOfReach:
            break
        if len(candidates):
            basis = _exchange(reduced, basis, candidates)
    basis.sort(key=reduced.norm)
    to_old = lattice.map_from_images(lll_basis)
    return reduced.sublattice(basis), tuple(apply(to_old, vector) for vector in basis)


def vectors_shorter_than(
    reduced: Lattice, norm: Fraction, *, limit: int = enumeration.DEFAULT_LIMIT
) -> NDArray[np.int64]:
    """The nonzero vectors of an LLL-reduced lattice that are shorter than one of this norm."""
    _, denominator = clear_denominators(reduced.real_gram)
    bound = norm - Fraction(1, denominator)
    return enumeration.short_vectors(reduced.real_gram, bound, limit=limit)


def scaled_norms(lattice: Lattice, vectors: NDArray[np.int64]) -> tuple[NDArray[np.int64], int]:
    """The exact norms of the rows of `vectors`, as numerators and their denominator."""
    form, denominator = clear_denominators(lattice.real_gram)
    reach = int(np.abs(vectors).max(initial=1))
    largest = sum(abs(entry) for row in form for entry in row) * reach**2
    kind = np.int64 if largest < 2**62 else object
    rows = vectors.astype(kind)
    return (rows @ np.array(form, dtype=kind) * rows).sum(axis=1), denominator


def _exchange(lattice: Lattice, basis: list[Vector], candidates: NDArray[np.int64]) -> list[Vector]:
    """Shorten the basis: a candidate may replace a vector on which its coefficient is a unit."""
    basis = list(basis)
    norms, denominator = scaled_norms(lattice, candidates)
    order = np.argsort(norms, kind="stable")
    candidates, norms = candidates[order], norms[order]
    chooser = random.Random(0)
    sideways_moves = 0
    while True:
        current = np.array([int(lattice.norm(vector) * denominator) for vector in basis], object)
        # Comparing places in the sorted list keeps huge norms out of the large arrays.
        places = np.arange(len(norms))[:, None]
        shorter = places < np.searchsorted(norms, current, side="left")
        no_longer = places < np.searchsorted(norms, current, side="right")
        sizes = _coefficient_norms(lattice, basis, candidates)
        moves = np.argwhere(shorter & (sizes == 1))[:1]
        if not len(moves):
            # Shorter vectors that are in no basis with these ones may be in one with others.
            moves = np.argwhere(no_longer & (sizes == 1))
            promising = len(moves) and (shorter & (sizes > 0)).any()
            if not promising or sideways_moves == _SIDEWAYS_MOVES:
                return basis
            sideways_moves += 1
        candidate, place = moves[int(chooser.random() * len(moves))]
        basis[place] = tuple(candidates[candidate].tolist())


def _coefficient_norms(
    lattice: Lattice, basis: list[Vector], vectors: NDArray[np.int64]
) -> NDArray[np.int64]:
    """For each of the vectors, the norm of its coefficient on each member of the basis."""
    inverse = lattice.inverse(lattice.map_from_images(basis))
    change = np.array([[int(entry) for entry in row] for row in inverse.tolist()])
    coefficients = (vectors @ change.T).reshape(-1, lattice.ring.degree)
    norms, denominator = scaled_norms(diagonal(lattice.ring, [1]), coefficients)
    return (norms // denominator).reshape(len(vectors), lattice.rank)


def module_basis(ring: Ring, vectors: Iterable[Sequence[Rational]]) -> tuple[Vector, ...]:
    """A basis over the ring, in echelon form, of the span of rational vectors."""
    starts = list(vectors)
    if not starts:
        return ()
    space = diagonal(ring, [1] * (len(starts[0]) // ring.degree))
    echelon = _echelon(ring, [space.entries(vector) for vector in starts])
    return tuple(map(space.vector, echelon))


def kernel(ring: Ring, forms: Sequence[Sequence[Scalar]]) -> tuple[Vector, ...]:
    """A basis over the ring of the integral v with Σ f_k v_k = 0 for each of one or more f."""
    space = diagonal(ring, [1] * len(forms[0]))
    # The graph of the forms, values first, so that its echelon basis ends with the kernel.
    graph = [(*values, *space.gram[k]) for k, values in enumerate(zip(*forms, strict=True))]
    count = len(forms)
    return tuple(space.vector(v[count:]) for v in _echelon(ring, graph) if not any(v[:count]))


def _echelon(ring: Ring, vectors: Sequence[Sequence[Scalar]]) -> list[Sequence[Scalar]]:
    """Euclid's algorithm on each entry in turn, by right multiples."""
    basis: list[Sequence[Scalar]] = []
    for place in range(len(vectors[0]) if vectors else 0):
        active = [vector for vector in vectors if vector[place]]
        vectors = [vector for vector in vectors if not vector[place]]
        while len(active) > 1:
            pivot, *others = sorted(active, key=lambda vector: vector[place].norm)
            remainders = [_remainder(ring, vector, pivot, place) for vector in others]
            active = [pivot, *(vector for vector in remainders if vector[place])]
            vectors += [vector for vector in remainders if any(vector) and not vector[place]]
        if active:
            basis = [_remainder(ring, vector, active[0], place) for vector in basis] + active
    return basis


def _remainder(
    ring: Ring, vector: Sequence[Scalar], pivot: Sequence[Scalar], place: int
) -> Sequence[Scalar]:
    quotient = ring.nearest(pivot[place].inverse() * vector[place])
    return [x - y * quotient for x, y in zip(vector, pivot, strict=True)]

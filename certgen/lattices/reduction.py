"""Short bases over the ring for definite lattices."""

import random
from fractions import Fraction

import numpy as np
from flint import fmpq_mat, fmpz_mat
from numpy.typing import NDArray

from certgen.algebra import enumeration
from certgen.algebra.lll import hermitian_lll
from certgen.algebra.lll import lll as real_lll
from certgen.algebra.rationals import clear_denominators
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.modules import combination, module_basis
from certgen.runs.budget import remembered, spend

_CANDIDATE_LIMIT = 200_000
_SIDEWAYS_MOVES = 60


@remembered
def lll(lattice: Lattice) -> tuple[Lattice, tuple[Vector, ...]]:
    """A definite lattice in an LLL-reduced basis, and that basis in the old coordinates."""
    ring = lattice.ring
    if ring.is_euclidean or not lattice.rank:
        basis = tuple(map(lattice.vector, hermitian_lll(ring, lattice.gram)))
    else:
        start = _basis_along_short_vectors(lattice)
        change = hermitian_lll(ring, lattice.sublattice(start).gram)
        basis = tuple(combination(lattice, start, entries) for entries in change)
    return lattice.sublattice(basis), basis


def _basis_along_short_vectors(lattice: Lattice) -> list[Vector]:
    """A basis whose first k members span the same space as k short vectors, for each k.

    Its orthogonal vectors are no longer than theirs. Over Z, LLL finds those whatever the ring.
    """
    ring = lattice.ring
    generators = sorted(real_lll(lattice.real_gram), key=lattice.norm)
    short: list[Vector] = []
    multiples: list[list[int]] = []
    for vector in generators:
        if fmpz_mat([*multiples, list(vector)]).rank() > len(multiples):
            short.insert(0, vector)
            multiples += [list(map(int, lattice.times(vector, x))) for x in ring.basis]
    # In terms of the short vectors, the longest first, an echelon basis has the shape wanted.
    inverse, denominator = fmpq_mat(lattice.map_from_images(short)).inv().numer_denom()
    echelon = module_basis(ring, [apply(inverse, vector) for vector in generators])
    rows = ([x / int(denominator) for x in lattice.entries(v)] for v in reversed(echelon))
    return [tuple(map(int, combination(lattice, short, row))) for row in rows]


def reduce_basis(lattice: Lattice) -> tuple[Lattice, tuple[Vector, ...]]:
    """A definite lattice in a short basis, and that basis in the old coordinates.

    After LLL, basis vectors are exchanged for shorter ones, as far as those can be enumerated.
    The basis is sorted by norm.
    """
    reduced, lll_basis = lll(lattice)
    basis = [reduced.basis_vector(k) for k in range(reduced.rank)]
    if basis and not lattice.ring.is_euclidean:
        basis = _exchange(reduced, basis, np.array(real_lll(reduced.real_gram)))
    for norm in sorted(set(map(reduced.norm, basis))):
        if all(reduced.norm(vector) < norm for vector in basis):
            break
        try:
            candidates = vectors_shorter_than(reduced, norm, limit=_CANDIDATE_LIMIT)
        except OutOfReach:
            spend(0)  # Work that has run out is no reason to settle for this basis.
            break
        if len(candidates):
            basis = _exchange(reduced, basis, candidates)
    basis.sort(key=reduced.norm)
    to_old = lattice.map_from_images(lll_basis)
    return reduced.sublattice(basis), tuple(apply(to_old, vector) for vector in basis)


def vectors_shorter_than(
    reduced: Lattice, norm: Fraction, *, limit: enumeration.Limit = enumeration.DEFAULT_LIMIT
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
        spend(500 * lattice.rank + candidates.size // 20)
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

"""The congruence classes in which the roots of one kind of reflection can lie."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import gcd

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.gcd import common_factor
from certgen.algebra.rings import Scalar
from certgen.lattices.hermitian import Lattice, Vector


@dataclass(frozen=True)
class Roots:
    """The roots of one norm and multiplier. `basis` is the echelon one of their `root_module`."""

    lattice: Lattice
    norm: int
    unit: Scalar
    basis: Sequence[Vector]

    def sides(self, steps: Sequence[Vector]) -> list[int]:
        """Of a box of coefficients that meets each class once. `steps` are in echelon form."""
        return [int(steps[k][k] // row[k]) for k, row in enumerate(self.basis)]

    def classes(self, steps: Sequence[Vector]) -> NDArray[np.object_]:
        """A member of each class modulo `steps` that could hold a primitive vector of this norm."""
        lattice, moves = self.lattice, np.array(steps, object)
        form = np.array([[int(2 * x) for x in row] for row in lattice.real_gram], object)
        box = np.array(list(itertools.product(*map(range, self.sides(steps)))), object)
        vectors: NDArray[np.object_] = box @ np.array(self.basis, object)
        paired, gram = vectors @ form, moves @ form @ moves.T
        changes = np.gcd.reduce(paired @ moves.T + gram.diagonal() // 2, axis=1)
        misses = (paired * vectors).sum(axis=1) // 2 - self.norm
        vectors = vectors.compress(misses % np.gcd(changes, gcd(*gram.flat)) == 0, axis=0)
        shared = common_factor(list({x: None for v in steps for x in lattice.entries(v)}))
        if shared.norm == 1:
            return vectors
        entries = (vectors % int(shared.norm)).reshape(-1, lattice.rank, lattice.ring.degree)
        sets = [frozenset(map(tuple, v)) for v in entries.tolist()]
        is_coprime = {each: _are_coprime(shared, each) for each in set(sets)}
        return vectors.compress([is_coprime[each] for each in sets], axis=0)

    def maps(self, vectors: NDArray[np.object_]) -> Iterator[fmpz_mat]:
        """v ↦ v − r(1 − unit)<r|v>/norm for each r, whatever its own norm."""
        lattice, ring = self.lattice, self.lattice.ring
        one, gram, size = lattice.identity(), lattice.matrix(lattice.gram), lattice.dimension
        # The real matrices of the column r(1 − unit) and of the row r* are linear in r.
        lefts = np.array([(x * (1 - self.unit)).left_matrix() for x in ring.basis], object)
        stars = np.array([x.conjugate().left_matrix() for x in ring.basis], object)
        entries = vectors.reshape(-1, lattice.rank, ring.degree)
        columns = np.tensordot(entries, lefts, 1).reshape(-1, size, ring.degree)
        rows = np.tensordot(entries, stars, 1).swapaxes(1, 2).reshape(-1, ring.degree, size)
        for column, row in zip(columns.tolist(), rows.tolist(), strict=True):
            yield one - fmpz_mat(column) * (fmpz_mat(row) * gram) / self.norm


def _are_coprime(scalar: Scalar, others: frozenset[tuple[int, ...]]) -> bool:
    return common_factor([scalar, *map(scalar.ring.element, sorted(others))]).norm == 1

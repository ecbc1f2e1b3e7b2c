"""Automorphisms and isometries of definite lattices, by backtracking on the images of a basis.

The basis should be reduced: every vector as long as a basis vector is a candidate for its image.
"""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra import enumeration
from certgen.algebra.rings import Scalar
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection

Generator = Reflection | fmpz_mat
Vectors = NDArray[np.int64]
"""One vector in each row."""

_VECTOR_LIMIT = 500_000
_REFLECTION_TRIALS = 5000


@dataclass(frozen=True)
class AutomorphismGroup:
    """For each k, the generators that fix the first k basis vectors generate their stabiliser."""

    order: int
    generators: tuple[Generator, ...]

    @property
    def matrices(self) -> list[fmpz_mat]:
        return [_matrix(generator) for generator in self.generators]


def automorphism_group(lattice: Lattice, deadline: float | None = None) -> AutomorphismGroup:
    """Raises OutOfReach at `deadline`, a value of time.monotonic(), or with too many vectors."""
    if lattice.rank == 0:
        return AutomorphismGroup(1, ())
    search = _ImageSearch(lattice, lattice, deadline)
    generators: list[Generator] = []
    order = 1
    for level in reversed(range(lattice.rank)):
        order *= _complete_level(search, level, generators)
    return AutomorphismGroup(order, tuple(generators))


def find_isometry(
    source: Lattice, target: Lattice, deadline: float | None = None
) -> fmpz_mat | None:
    """A map from the coordinates of `source` to those of `target`, if they are isometric."""
    if source.ring is not target.ring or source.rank != target.rank:
        return None
    if source.rank == 0:
        return source.identity()
    if _determinant(source) != _determinant(target):
        return None
    search = _ImageSearch(source, target, deadline)
    if list(map(len, search.shells)) != list(map(len, search.own_candidates[0])):
        return None
    images = search.extend(0, search.shells)
    return None if images is None else target.map_from_images(images)


def _orbit(start: Vector, matrices: Sequence[fmpz_mat], at_most: int | None = None) -> set[Vector]:
    """The orbit of a lattice vector under a finite group. `at_most` bounds its size, if known."""
    maps = [np.array(matrix.transpose().tolist(), dtype=np.int64) for matrix in matrices]
    found, frontier = {start}, {start}
    while frontier and len(found) != at_most:
        rows = np.array(list(frontier), dtype=np.int64)
        frontier = {tuple(image) for each in maps for image in (rows @ each).tolist()} - found
        found |= frontier
    return found


class _ImageSearch:
    """Chooses, in `target`, an image for each basis vector of `source` in turn."""

    def __init__(self, source: Lattice, target: Lattice, deadline: float | None) -> None:
        self.source, self.target, self._deadline = source, target, deadline
        self._forms, self.shells = _forms(target), _shells(target, source)
        # What is left for each later vector when the basis of `source` goes to itself. Any
        # isometry leaves as many candidates, so other counts end a branch.
        self.own_candidates = [self.shells if target is source else _shells(source, source)]
        forms = _forms(source)
        for level in range(source.rank):
            vector, later = source.basis_vector(level), self.own_candidates[-1][1:]
            self.own_candidates.append(self._narrow(forms, level, vector, later))

    def _narrow(
        self, forms: Vectors, level: int, image: Vector, later: Sequence[Vectors]
    ) -> list[Vectors]:
        if self._deadline is not None and time.monotonic() >= self._deadline:
            raise OutOfReach("the search for automorphisms ran out of time")
        covectors = (np.array(image, dtype=forms.dtype) @ forms).T
        wanted = self.source.gram[level][level + 1 :]
        return [
            vectors[(vectors @ covectors == np.array(x.coordinates, forms.dtype)).all(axis=1)]
            for vectors, x in zip(later, wanted, strict=True)
        ]

    def extend(self, level: int, candidates: Sequence[Vectors]) -> list[Vector] | None:
        """The first choice of images from `level` on, one from each list of candidates."""
        if not candidates:
            return []
        for image in map(tuple, candidates[0].tolist()):
            later = self._narrow(self._forms, level, image, candidates[1:])
            if list(map(len, later)) == list(map(len, self.own_candidates[level + 1])):
                rest = self.extend(level + 1, later)
                if rest is not None:
                    return [image, *rest]
        return None


def _complete_level(search: _ImageSearch, level: int, generators: list[Generator]) -> int:
    """From the stabiliser of one more basis vector, reach all its images. Return their number."""
    lattice = search.source
    start, (candidates, *later) = lattice.basis_vector(level), search.own_candidates[level]
    fixed = [lattice.basis_vector(k) for k in range(level)]

    def orbit_of(vector: Vector) -> set[Vector]:
        return _orbit(vector, [_matrix(each) for each in generators], len(candidates))

    reached, refuted = orbit_of(start), set[Vector]()
    images = _by_distance(lattice, start, candidates)
    # A reflection that enlarges the group takes `start` to a new image, which determines it.
    for image in images[:_REFLECTION_TRIALS]:
        if image not in reached and (reflection := _reflection_between(lattice, start, image)):
            generators.append(reflection)
            reached = orbit_of(start)
    for image in images:
        if image not in reached and image not in refuted:
            rest = search.extend(level, [np.array([image]), *later])
            if rest is None:
                refuted |= orbit_of(image)
            else:
                generators.append(lattice.map_from_images(fixed + rest))
                reached = orbit_of(start)
    return len(reached)


def _by_distance(lattice: Lattice, start: Vector, candidates: Vectors) -> list[Vector]:
    """The nearest to `start` first, and of those the shortest to write."""
    forms = _forms(lattice)
    real_parts = np.array(lattice.ring.traces) @ (np.array(start, dtype=forms.dtype) @ forms)
    keys = zip(
        (-(candidates @ real_parts)).tolist(),
        np.abs(candidates - np.array(start)).sum(axis=1).tolist(),
        map(tuple, candidates.tolist()),
        strict=True,
    )
    return [vector for _, _, vector in sorted(keys)]


def _reflection_between(lattice: Lattice, start: Vector, image: Vector) -> Reflection | None:
    """The reflection of the lattice that takes `start` to another vector of its norm, if any."""
    difference = tuple(x - y for x, y in zip(start, image, strict=True))
    divisor = _right_divisor(lattice.entries(difference))
    root = lattice.times(difference, divisor.inverse())
    # start − image = root·(1 − unit)·<root|start> / root².
    unit = 1 - divisor * lattice.product(root, start).inverse() * lattice.norm(root)
    if not unit.is_integral or lattice.reflection(root, unit) is None:
        return None
    return Reflection.of(lattice, root, unit)


def _right_divisor(entries: Sequence[Scalar]) -> Scalar:
    """The greatest s with every entry in R·s, by Euclid's algorithm."""
    divisor = entries[0]
    for entry in entries[1:]:
        while entry and divisor.norm != 1:
            divisor, entry = entry, divisor - entry.ring.nearest(divisor * entry.inverse()) * entry
    return divisor


def _matrix(generator: Generator) -> fmpz_mat:
    return generator.matrix if isinstance(generator, Reflection) else generator


def _determinant(lattice: Lattice) -> int:
    return int(fmpz_mat([[int(2 * x) for x in row] for row in lattice.real_gram]).det())


@lru_cache(maxsize=4)
def _forms(lattice: Lattice) -> Vectors:
    """Matrices F_c for which x·F_c·y is coordinate c of <x|y>."""
    basis = lattice.ring.basis
    blocks = {
        entry: [[(x.conjugate() * entry * y).coordinates for y in basis] for x in basis]
        for entry in {entry for row in lattice.gram for entry in row}
    }
    products = np.array([[blocks[entry] for entry in row] for row in lattice.gram], dtype=object)
    forms = products.transpose(4, 0, 2, 1, 3).reshape(-1, lattice.dimension, lattice.dimension)
    return forms.astype(np.int64) if np.abs(forms).max() < 2**16 else forms


def _shells(lattice: Lattice, source: Lattice) -> list[Vectors]:
    """For each basis vector of `source`, the vectors of `lattice` that have its norm."""
    norms = [int(row[k].real) for k, row in enumerate(source.gram)]
    vectors = enumeration.short_vectors(lattice.real_gram, max(norms), limit=_VECTOR_LIMIT)
    if np.abs(vectors).max(initial=0) >= 2**14:
        raise OutOfReach("the basis is too far from reduced to search for automorphisms")
    # A norm is real, so it is its own first coordinate.
    found = (vectors @ _forms(lattice)[0] * vectors).sum(axis=1)
    return [vectors[found == norm] for norm in norms]

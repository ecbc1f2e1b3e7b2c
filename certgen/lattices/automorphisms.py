"""The automorphism group of a definite integral lattice, by a chain of stabilisers.

The basis should be reduced: every vector as long as a basis vector is a candidate for its image.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from flint import fmpz_mat

from certgen.algebra.gcd import common_factor
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.isometries import ImageSearch, Vectors, coordinate_forms, own_candidates
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import spend

Generator = Reflection | fmpz_mat

# Past these, a generator is whichever automorphism the search finds.
_REFLECTION_TRIALS = 5000


@dataclass(frozen=True)
class AutomorphismGroup:
    """For each k, the generators that fix the first k basis vectors generate their stabiliser."""

    order: int
    generators: tuple[Generator, ...]

    @property
    def matrices(self) -> list[fmpz_mat]:
        return [_matrix(generator) for generator in self.generators]


def automorphism_group(lattice: Lattice) -> AutomorphismGroup:
    """Generators and the order. Raises OutOfReach if there are too many candidates."""
    if lattice.rank == 0:
        return AutomorphismGroup(1, ())
    left = own_candidates(lattice)
    search = ImageSearch.between(lattice, lattice, left)
    generators: list[Generator] = []
    order = 1
    for level in reversed(range(lattice.rank)):
        order *= _complete_level(lattice, search, left[level], generators)
    return AutomorphismGroup(order, tuple(generators))


def _orbit(start: Vector, matrices: Sequence[fmpz_mat], at_most: int | None = None) -> set[Vector]:
    """The orbit of a lattice vector under a finite group. `at_most` bounds its size, if known."""
    maps = [np.array(matrix.transpose().tolist(), dtype=np.int64) for matrix in matrices]
    found, frontier = {start}, {start}
    while frontier and len(found) != at_most:
        spend(len(maps) * (10 + 2 * len(frontier)))
        rows = np.array(list(frontier), dtype=np.int64)
        frontier = {tuple(image) for each in maps for image in (rows @ each).tolist()} - found
        found |= frontier
    return found


def _complete_level(
    lattice: Lattice, search: ImageSearch, left: Sequence[Vectors], generators: list[Generator]
) -> int:
    """From the stabiliser of one more basis vector, reach all its images. Return their number."""
    level = lattice.rank - len(left)
    start, (candidates, *later) = lattice.basis_vector(level), left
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
            rest = next(search.extensions([np.array([image]), *later]), None)
            if rest is None:
                refuted |= orbit_of(image)
            else:
                generators.append(lattice.map_from_images(fixed + rest))
                reached = orbit_of(start)
    return len(reached)


def _by_distance(lattice: Lattice, start: Vector, candidates: Vectors) -> list[Vector]:
    """The nearest to `start` first, and of those the shortest to write."""
    forms = coordinate_forms(lattice)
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
    spend(100 * lattice.rank)
    entries = lattice.entries(difference)
    divisor = lattice.ring.one if any(x.norm == 1 for x in entries) else common_factor(entries)
    root = lattice.times(difference, divisor.inverse())
    # start − image = root·(1 − unit)·<root|start> / root².
    step = divisor * lattice.product(root, start).inverse()
    unit, basis = 1 - step * lattice.norm(root), map(lattice.basis_vector, range(lattice.rank))
    # As the root is primitive, this decides. It stops at the first fraction.
    if not (unit.is_integral and all((step * lattice.product(root, e)).is_integral for e in basis)):
        return None
    return Reflection.of(lattice, root, unit)


def _matrix(generator: Generator) -> fmpz_mat:
    return generator.matrix if isinstance(generator, Reflection) else generator

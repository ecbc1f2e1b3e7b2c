"""The null lines that descent leaves: over every hole, or over one from each orbit of P."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.spans import combine, invert, size
from certgen.coverings import arrays
from certgen.coverings.arrays import Array
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import lines_over, null_over
from certgen.descent.search import Descent
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.hermitian import Vector, apply
from certgen.runs import progress
from certgen.runs.budget import Cap, spend
from certgen.words.cosets import stabiliser_generators

_CLASSES = Cap("classes of points that lie in no open ball", 200_000)
# Up to this many holes, fewer moves are worth more than fewer lines.
_FEW = 1000

Residues = tuple[int, ...]
"""A point's coordinates in the basis of the period, times the modulus and modulo it."""


@dataclass(frozen=True)
class HoleOrbits:
    """`points` has one hole from each orbit of the `rotations`. `arrivals` has, for each other
    hole, the number of a rotation and the hole from which that leads to it."""

    points: Sequence[Vector]
    rotations: Sequence[fmpz_mat]
    arrivals: Mapping[Residues, tuple[int, Residues]]
    to_residues: Array
    modulus: int

    def carrier(self, point: Vector) -> fmpz_mat:
        """An element of P that takes this hole to a translate of a listed one."""
        (row,) = arrays.rational_product(arrays.rationals([point]), self.to_residues)
        here, outwards = tuple(int(x) % self.modulus for x in row), self.rotations[0] ** 0
        while here in self.arrivals:
            number, here = self.arrivals[here]
            outwards *= self.rotations[number]
        return invert(outwards)


@dataclass(frozen=True)
class Holes:
    """`lines` has a primitive vector from each class under translations, the smallest first.
    With `orbits`, it has only those over their points."""

    lines: Sequence[Vector] = ()
    orbits: HoleOrbits | None = None


def find_holes(descent: Descent) -> Holes:
    progress.report("listing the null lines that descent leaves")
    if not descent.has_holes:
        return Holes()
    numerators, below = descent.covering.tight_numerators(_CLASSES, descent.is_hole)
    orbits = _orbits(descent.cusp, numerators, below) if len(numerators) > _FEW else None
    points = orbits.points if orbits else map(tuple, arrays.quotient(numerators, below))
    lines = (line for point in points for line in lines_over(descent, point))
    return Holes(tuple(sorted(lines, key=lambda v: (size(v), v))), orbits)


def _orbits(cusp: Cusp, numerators: Array, below: int) -> HoleOrbits:
    generators = stabiliser_generators(cusp, automorphism_group(cusp.definite))
    rotations = [matrix for name, matrix in generators.items() if name[0] in "au"]
    spend(numerators.size * len(rotations))
    to_period = arrays.rational_inverse(arrays.rationals(cusp.period))
    above, more = arrays.split(to_period)
    modulus = below * more
    holes = arrays.remainders(arrays.product(numerators, above), modulus)

    def images_under(rotation: fmpz_mat) -> list[int]:
        """By number. An image that is no hole is left out, as the hole itself."""
        lines = (apply(rotation, null_over(cusp, x, cusp.ring.zero)) for x in cusp.period)
        moved = arrays.rational_product(arrays.rationals(list(map(cusp.point, lines))), to_period)
        rows = arrays.remainders(arrays.product(holes, arrays.split(moved)[0]), modulus).tolist()
        return [numbers.get(tuple(row), k) for k, row in enumerate(rows)]

    # The smallest of an orbit stands for it.
    signed = np.where(2 * holes > modulus, holes - modulus, holes)
    order = np.lexsort((*holes.T, np.abs(signed).sum(axis=1)))
    holes, signed = holes[order], signed[order]
    keys: list[Residues] = list(map(tuple, holes.tolist()))
    numbers = {key: k for k, key in enumerate(keys)}
    tables = list(map(images_under, rotations))
    arrivals: dict[Residues, tuple[int, Residues]] = {}
    points, reached = [], set[int]()

    def images(hole: int) -> Iterator[int]:
        for number, table in enumerate(tables):
            if (image := table[hole]) not in reached:
                reached.add(image)
                arrivals[keys[image]] = number, keys[hole]
                yield image

    for hole in (k for k in range(len(keys)) if k not in reached):
        reached.add(hole)
        reached.update(closure([hole], images))
        points.append(combine(arrays.quotient(signed[hole], modulus).tolist(), cusp.period))
    return HoleOrbits(points, rotations, arrivals, to_period * modulus, modulus)

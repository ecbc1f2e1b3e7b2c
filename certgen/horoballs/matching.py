"""The automorphisms that carry the null line of one frame to that of another.

From frame to frame such a map is [[S, a, 0], [0, μ, 0], [r, ν, u]]. Modulo translations there are
finitely many units u, isometries S and shifts a, and they decide whether r and ν can be integral.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.enumeration import Integers
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, invert
from certgen.descent.cusp import trace_modulus, with_trace
from certgen.horoballs.charts import Chart, View, as_array
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.isometries import coordinate_forms, find_isometry
from certgen.runs.budget import Cap, spend

_SYMMETRIES = Cap("automorphisms of the lattice at a cusp", 50_000)


@dataclass(frozen=True)
class Match:
    """The parts u, S, a and μ of a map. `images` has a row for each basis vector of the source."""

    unit: Scalar
    images: Integers
    shift: Vector
    mu: Scalar

    def matrix(self, source: View, target: View) -> fmpz_mat:
        own, zero = target.own, target.lattice.ring.zero
        height, partner = target.g * self.mu, target.vector(self.shift, self.mu, zero)
        columns = []
        for image, product in zip(self.images.tolist(), source.p, strict=True):
            excess = product - own.product(target.vector(image, zero, zero), partner)
            columns.append(target.vector(image, zero, (excess * height.inverse()).conjugate()))
        nu = with_trace(height, source.c - own.norm(partner))
        columns.append(target.vector(self.shift, self.mu, nu))
        columns.append(target.vector((0,) * len(self.shift), zero, self.unit))
        return target.matrix * own.map_from_images(columns) * invert(source.matrix)


def residues(vectors: Sequence[Vector], dimension: int) -> Integers:
    """A vector from each class of Z^dimension modulo the span of some of them, of full rank."""
    sides = [int(row[k]) for k, row in enumerate(Span(vectors).basis)]
    grid: Integers = np.indices(sides, np.int64).reshape(dimension, int(np.prod(sides))).T
    return grid - np.array(sides, np.int64) // 2


def partners(chart: Chart, mu: Scalar) -> tuple[Integers, Integers]:
    """In the frame's basis, (a; μ, 0) for an a from each class under translation, and its norm."""
    definite, zero = chart.definite, chart.lattice.ring.zero
    shifts = residues([definite.times(x, chart.g * mu) for x in chart.period], definite.dimension)
    ends = np.tile(np.array(chart.vector((), mu, zero), np.int64), (len(shifts), 1))
    vectors = np.hstack([shifts, ends])
    return vectors, (vectors @ coordinate_forms(chart.own)[0] * vectors).sum(axis=1)


@lru_cache(maxsize=16)
def _symmetries(definite: Lattice) -> Integers:
    """The real matrices of all of Aut Λ."""
    group = automorphism_group(definite)
    _SYMMETRIES.require(group.order)
    generators = list(map(as_array, group.matrices))
    one = np.eye(definite.dimension, dtype=np.int64)
    return np.array(list(closure([one], lambda m: (g @ m for g in generators), np.ndarray.tobytes)))


@lru_cache(maxsize=1024)
def _one_isometry(source: Lattice, target: Lattice) -> Integers | None:
    """The images of the basis, as columns."""
    found = find_isometry(source, target)
    return None if found is None else as_array(found)[:, :: source.ring.degree]


def matches(source: View, target: Chart) -> Iterator[Match]:
    """One for each u and S that some automorphism has. The identity's come first, if they do."""
    ring, size = target.lattice.ring, target.definite.dimension
    if source.g.norm != target.g.norm:
        return
    if (first := _one_isometry(source.definite, target.definite)) is None:
        return
    isometries = (_symmetries(target.definite) @ first).transpose(0, 2, 1)
    wanted = np.array([x.coordinates for x in source.p], np.int64).reshape(-1, ring.degree)
    spend(500 + 10 * isometries.size)
    for unit in ring.units:
        mu = target.g.inverse() * unit * source.g
        if not mu.is_integral:
            continue
        height, (vectors, norms) = target.g * mu, partners(target, mu)
        vectors = vectors[(source.c % (m := trace_modulus(height)) - norms) % m == 0]
        divide = np.array(height.conjugate().right_matrix(), np.int64)
        chosen = np.full(len(isometries), -1)
        for number, vector in enumerate(vectors):
            products = isometries @ (coordinate_forms(target.own) @ vector)[:, :size].T
            fits = ((wanted - products) @ divide.T % int(height.norm) == 0).all(axis=(1, 2))
            chosen[fits & (chosen < 0)] = number
        for place in np.flatnonzero(chosen >= 0):
            yield Match(unit, isometries[place], tuple(vectors[chosen[place], :size].tolist()), mu)

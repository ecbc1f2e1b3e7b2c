"""The primitive null vectors of each height, up to units and translations."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count
from math import isqrt

import numpy as np

from certgen.algebra.enumeration import Integers
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import Span
from certgen.coverings.arrays import product, row_products
from certgen.descent.cusp import trace_modulus, with_trace
from certgen.horoballs.charts import Chart, as_array
from certgen.horoballs.matching import partners, residues
from certgen.lattices.isometries import coordinate_forms
from certgen.runs.budget import Cap, spend

NEIGHBOURS = Cap("null vectors near one cusp", 1_500_000)
_HEIGHTS = Cap("norms of heights at one cusp", 3000)


@dataclass(frozen=True)
class Shell:
    """Rows of L whose heights have one norm, and the norm of the ideal <τ|L> of each."""

    height_norm: int
    vectors: Integers
    ideals: Integers


def shells(chart: Chart) -> Iterator[Shell]:
    """By increasing height, for as long as the cap on null vectors allows."""
    ring, listed = chart.lattice.ring, 0
    for norm in count(1):
        _HEIGHTS.require(norm)
        spend(50 + norm // 4)
        found = []
        for mu in _up_to_units(ring, norm):
            listed += _count(chart, mu)
            if listed > NEIGHBOURS.size:
                return
            found.append(_null_vectors(chart, mu))
        if found and len(vectors := np.concatenate(found)):
            spend(len(vectors))
            entries = vectors.reshape(len(vectors), -1, ring.degree)
            vectors = vectors[_ideal_norms(ring, entries, norm, on_right=False) == 1]
            if len(vectors):
                yield _shell(chart, int(chart.g.norm) * norm, vectors)


def _shell(chart: Chart, height_norm: int, vectors: Integers) -> Shell:
    ring = chart.lattice.ring
    forms = coordinate_forms(chart.own)[:, :, :: ring.degree]
    products = np.stack([product(vectors, form) for form in forms], axis=-1)
    ideals = _ideal_norms(ring, products, height_norm, on_right=True)
    return Shell(height_norm, product(vectors, as_array(chart.matrix).T), ideals)


@cache
def _up_to_units(ring: Ring, norm: int) -> list[Scalar]:
    """One integer of this norm from each class μ·unit."""
    # As in `Ring.elements_of_norm`, which is too slow for thousands of norms.
    reach = isqrt(4 * norm)
    box = np.indices([2 * reach + 1] * ring.degree).reshape(ring.degree, -1).T - reach
    rows = box[(box @ np.array(ring.trace_form) * box).sum(axis=1) == 2 * norm]
    elements = map(ring.element, rows.tolist())
    chosen, seen = [], set[Scalar]()
    for mu in sorted(elements, key=lambda x: (x.real, ring.terms(x)), reverse=True):
        if mu not in seen:
            chosen.append(mu)
            seen.update(mu * unit for unit in ring.units)
    return chosen


def _count(chart: Chart, mu: Scalar) -> int:
    """The number of classes of (a; μ) under translation."""
    spend(300)
    return int(Span(chart.definite.times(x, chart.g * mu) for x in chart.period).volume)


def _null_vectors(chart: Chart, mu: Scalar) -> Integers:
    """In the frame's basis, with this second last entry."""
    height, (vectors, norms) = chart.g * mu, partners(chart, mu)
    degree, modulus = height.ring.degree, trace_modulus(height)
    vectors, norms = vectors[norms % modulus == 0], norms[norms % modulus == 0]
    least = np.array(with_trace(height, Fraction(modulus)).numerators, np.int64)
    vectors[:, -degree:] = np.outer(-norms // modulus, least)
    # ν is free to change by what has no trace against the height, and T_{0,z} adds z·height.
    bar = height.conjugate()
    free = Span((bar.inverse() * x).coordinates for x in height.ring.imaginary_basis(bar))
    central = [tuple(free.coefficients((z * height).coordinates) or ()) for z in chart.central]
    changes = residues(central, free.rank) @ np.array(free.generators, np.int64)
    steps = np.pad(changes, ((0, 0), (vectors.shape[1] - degree, 0)))
    found: Integers = vectors[:, None, :] + steps
    return found.reshape(-1, vectors.shape[1])


def _ideal_norms(ring: Ring, entries: Integers, member: int, *, on_right: bool) -> Integers:
    """For each row of integers, the norm of the right or left ideal that they generate: the gcd
    of the norms in it. Each ideal has an element of norm `member`, and so holds that number."""
    form = np.array(ring.trace_form, np.int64)
    sides = [
        np.array(x.right_matrix() if on_right else x.left_matrix(), np.int64) for x in ring.basis
    ]
    columns = list((entries % member).astype(np.int64).transpose(1, 0, 2))
    values = [row_products(x @ form, x) // 2 for x in columns]
    for k, x in enumerate(columns):
        for side in sides:
            covector = x @ side.T @ form
            values += [row_products(covector, y) for y in columns[:k]]
    norms: Integers = np.gcd.reduce(values, initial=member).astype(np.int64)
    return norms

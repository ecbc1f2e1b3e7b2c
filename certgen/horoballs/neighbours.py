"""The primitive null vectors of each height, up to units and translations."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count

import numpy as np

from certgen.algebra.enumeration import Integers
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import Span
from certgen.descent.cusp import trace_modulus, with_trace
from certgen.horoballs.charts import Chart, as_array
from certgen.horoballs.matching import partners, residues
from certgen.lattices.isometries import coordinate_forms
from certgen.runs.budget import Cap, spend

NEIGHBOURS = Cap("null vectors near one cusp", 1_500_000)


@dataclass(frozen=True)
class Shell:
    """Rows of L whose heights have one norm, and the norm of the ideal <τ|L> of each."""

    height_norm: int
    vectors: Integers
    ideals: Integers


def shells(chart: Chart) -> Iterator[Shell]:
    """By increasing height, for as long as the cap allows."""
    ring, listed = chart.lattice.ring, 0
    for norm in count(1):
        spend(50)
        found = []
        for mu in _up_to_units(ring, norm):
            listed += _count(chart, mu)
            if listed > NEIGHBOURS.size:
                return
            found.append(_null_vectors(chart, mu))
        if found and len(vectors := np.concatenate(found)):
            spend(len(vectors))
            entries = vectors.reshape(len(vectors), -1, ring.degree)
            vectors = vectors[_ideal_norms(ring, entries, on_right=False) == 1]
            products = (vectors @ coordinate_forms(chart.own)[:, :, :: ring.degree]).transpose(
                1, 2, 0
            )
            ideals = _ideal_norms(ring, products, on_right=True)
            if len(vectors):
                yield Shell(int(chart.g.norm) * norm, vectors @ as_array(chart.matrix).T, ideals)


@cache
def _up_to_units(ring: Ring, norm: int) -> list[Scalar]:
    """One integer of this norm from each class μ·unit."""
    chosen, seen = [], set[Scalar]()
    for mu in ring.elements_of_norm(norm):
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


def _ideal_norms(ring: Ring, entries: Integers, *, on_right: bool) -> Integers:
    """For each row of integers, the norm of the right or left ideal that they generate: the gcd
    of the norms in it."""
    form = np.array(ring.trace_form, np.int64)
    sides = [
        np.array(x.right_matrix() if on_right else x.left_matrix(), np.int64) for x in ring.basis
    ]
    columns = list(entries.transpose(1, 0, 2))
    values = [(x @ form * x).sum(axis=1) // 2 for x in columns]
    for k, x in enumerate(columns):
        for side in sides:
            covector = x @ side.T @ form
            values += [(covector * y).sum(axis=1) for y in columns[:k]]
    norms: Integers = np.gcd.reduce(values)
    return norms

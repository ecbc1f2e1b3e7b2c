"""The mirrors of a system of balls, and a chamber that they bound.

A root v is a primitive vector of Zᵈ whose reflection is a symmetry. Its coroot is the integral
linear function α(x) = 2v·x/|v|², and its mirrors are where α is a multiple of the period.
"""

from dataclasses import dataclass
from math import gcd

import networkx as nx
import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import short_vectors
from certgen.algebra.lll import lll
from certgen.coverings import arrays
from certgen.coverings.arrays import Array, integers, product
from certgen.coverings.frame import Frame, Grid
from certgen.runs.budget import Cap

_LARGEST_TRIAL_FACTOR = 1000
_MOST_NORMS = 100
_CENTRES = Cap("centres of balls in a chamber", 300_000)

Row = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Chamber:
    """The x with y = x·`coroots`ᵀ >= 0 and y·m <= period for each row m of `marks`.

    `walls` are its sites, the d through the origin first. `reflections` are those of the first d.
    """

    coroots: Array
    marks: Array
    walls: Array
    reflections: list[Array]

    def inner_point(self, period: int) -> Array:
        inverse, denominator = arrays.inverse(self.coroots)
        steps = int(self.marks.sum(axis=1).max()) + 1
        return arrays.quotient(inverse.sum(axis=1), denominator * steps) * period

    def lattice_points(self, grid: Grid, period: int) -> Array:
        """The positions of the family's lattice points in the closed chamber."""
        offset, *basis = product(grid.lattice[:, 1:], self.coroots.T).tolist()
        triangular = arrays.from_flint(fmpz_mat(basis).hnf()).astype(object)
        points = np.array([offset], dtype=object)
        marks = self.marks.astype(object)
        for k, step in enumerate(triangular):
            (row,) = marks[marks[:, k] > 0]
            room = (period - points[:, :k] @ row[:k]) // row[k]
            lowest = -(points[:, k] // step[k])
            counts = np.maximum((room - points[:, k]) // step[k] - lowest + 1, 0)
            _CENTRES.require(counts.sum())
            counts = counts.astype(np.intp)
            parents = np.arange(len(points)).repeat(counts)
            multiples = np.arange(len(parents)) + (lowest + counts - counts.cumsum())[parents]
            points = points[parents] + multiples[:, None] * step
        inverse, denominator = arrays.inverse(self.coroots)
        centres = product(integers(points), inverse.T) // denominator
        return np.column_stack([np.ones(len(centres), dtype=np.int64), centres])


def find_chamber(frame: Frame) -> Chamber | None:
    """The chamber at the origin, or None if the mirrors bound no finite one."""
    roots = _positive_roots(frame)
    simple = [
        coroot
        for coroot in sorted(roots)
        if not any(
            tuple(x - y for x, y in zip(coroot, other, strict=True)) in roots for other in roots
        )
    ]
    if len(simple) < frame.dimension:
        return None
    coroots = integers(simple)
    normals = integers([roots[coroot] for coroot in simple])
    inverse, denominator = arrays.inverse(coroots)
    positive = sorted(roots)
    expansions = product(integers(positive), inverse) // denominator
    walls = [[0, *(-normal).tolist(), 0] for normal in normals]
    marks = []
    diagram = nx.from_numpy_array(product(coroots, normals.T) != 0)
    for node in sorted(min(part) for part in nx.connected_components(diagram)):
        highest = int((expansions.sum(axis=1) * (expansions[:, node] > 0)).argmax())
        normal = roots[positive[highest]]
        marks.append(expansions[highest].tolist())
        walls.append([0, *normal, frame.period * int(frame.norms(integers([normal]))[0])])
    reflections = [_reflection(roots[coroot], coroot)[1:, 1:] for coroot in simple]
    return Chamber(coroots, integers(marks), integers(walls), reflections)


def _positive_roots(frame: Frame) -> dict[Row, Row]:
    """The root of each lexicographically positive coroot."""
    form = frame.form.astype(object) // gcd(*frame.form.flat)
    exponent = arrays.inverse(form)[1]
    # A root's norm divides twice the exponent of the discriminant group. Its reflection moves some
    # basis vector by a multiple of the root, so it is at most twice as long as that vector.
    # The roots of any set of norms form a root system, so a norm that is missed does no harm.
    norms = {n for n in _some_divisors(2 * exponent) if n <= 4 * form.diagonal().max()}
    norms.update(n for n in form.diagonal() if 2 * exponent % n == 0)
    roots = {}
    for norm in sorted(norms):
        for root in _reflective_vectors(form, norm):
            coroot = tuple(2 * form @ root // norm)
            if coroot > (0,) * len(coroot) and frame.is_symmetry(_reflection(root, coroot)):
                roots[coroot] = root
    return roots


def _reflective_vectors(form: Array, norm: int) -> list[Row]:
    """The primitive v of this norm with 2v·x ≡ 0 (mod norm) for all x."""
    identity = np.eye(len(form), dtype=object)
    conditions = fmpz_mat(np.vstack([2 * form, norm * identity]).tolist()).hnf()
    dual, denominator = arrays.inverse(arrays.from_flint(conditions)[: len(form)])
    basis = dual.T.astype(object) * norm // denominator
    basis = product(integers(lll((basis @ form @ basis.T).tolist())), basis)
    vectors = product(short_vectors(product(product(basis, form), basis.T).tolist(), norm), basis)
    vectors = vectors[arrays.row_products(product(vectors, form), vectors) == norm]
    return [tuple(vector) for vector in vectors.tolist() if gcd(*vector) == 1]


def _reflection(root: Row, coroot: Row) -> Array:
    shift = product(integers([0, *coroot])[:, None], integers([0, *root])[None])
    return np.eye(len(shift), dtype=np.int64) - shift


def _some_divisors(number: int) -> list[int]:
    """The least of the divisors that trial division reveals."""
    factors = []
    for trial in range(2, _LARGEST_TRIAL_FACTOR):
        while number % trial == 0:
            factors.append(trial)
            number //= trial
    found = [1]
    for factor in (*factors, number):
        found = sorted({*found, *(divisor * factor for divisor in found)})[:_MOST_NORMS]
    return found

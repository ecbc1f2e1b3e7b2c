"""The reflections of a descent's rows that lower a null vector, and the lines that none does."""

import itertools
import random
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.randomness import pick
from certgen.algebra.rationals import over_common_denominator
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, add
from certgen.descent.cusp import Cusp
from certgen.descent.rows import RootKind, Row
from certgen.descent.search import Descent
from certgen.lattices.hermitian import Vector, apply
from certgen.lattices.modules import primitive
from certgen.lattices.vectors import counts
from certgen.runs.budget import spend

LineClass = tuple[Vector, Vector]


@dataclass(frozen=True)
class Lowering:
    """Reflecting in `root` by `unit` multiplies the squared height by `factor`."""

    factor: Fraction
    root: Vector
    unit: Scalar


def _root_and_product(
    cusp: Cusp, kind: RootKind, centre: Vector, null: Vector
) -> tuple[Vector, Scalar]:
    """A root over `centre`, and h<r|v> for the multiple v of `null` that has height 1."""
    root = cusp.over(centre, kind.height, kind.norm)
    if root is None:
        raise ValueError("a ball has no root over it")
    return root, kind.height * cusp.lattice.product(root, null) * cusp.height(null).inverse()


@dataclass(frozen=True)
class _Targets:
    """The centres of a row's balls in Im K, in integers over `scale`, and the steps about them."""

    centres: NDArray[np.object_]
    scale: int
    steps: NDArray[np.object_]
    form: NDArray[np.object_]


@cache
def _targets(kind: RootKind) -> _Targets:
    size = len(kind.basis)
    above, scale = over_common_denominator(
        [c for pole in kind.poles for c in kind.coordinates(pole)]
    )
    return _Targets(
        np.array(above, dtype=object).reshape(-1, size),
        scale,
        np.array(list(itertools.product((0, 1, -1), repeat=size)), dtype=object),
        np.array([[int(2 * x) for x in row] for row in kind.gram], dtype=object),
    )


def _shifts(kind: RootKind, value: Scalar) -> Iterator[tuple[Fraction, Scalar, Scalar]]:
    """For h<r|v> = value: each multiplier that lowers after the best shift of B in Im(hR)."""
    targets = _targets(kind)
    spend(300 + len(targets.centres) * (10 + targets.steps.size // 2))
    position, below = over_common_denominator(kind.coordinates(value))
    wanted = targets.centres * below - np.array(position, dtype=object) * targets.scale
    below *= targets.scale
    nearest = (2 * wanted + below) // (2 * below)
    errors = (nearest * below - wanted)[:, None] + targets.steps * below
    distances = (errors @ targets.form * errors).sum(axis=2)
    t_squared = (Fraction(kind.norm, 2) - value.real) ** 2
    for k, best in enumerate(distances.argmin(axis=1)):
        factor = (t_squared + Fraction(distances[k, best], 2 * below**2)) / kind.poles[k].norm
        if factor < 1:
            yield factor, kind.element(tuple(nearest[k] + targets.steps[best])), kind.units[k]


def lowerings(
    descent: Descent, null: Vector, chooser: random.Random | None = None
) -> list[Lowering]:
    """Those of the first ball that has any, best first: the deepest ball, or a random one."""
    cusp = descent.cusp
    balls = descent.system.balls_near(cusp.point(null))
    balls.sort(key=lambda ball: ball[2] / descent.rows[ball[0]].radius_squared)
    if chooser:
        balls.sort(key=lambda _: chooser.random())
    for family, centre, _ in balls:
        kind = descent.rows[family].kind
        root, value = _root_and_product(cusp, kind, centre, null)
        found = []
        for factor, shift, unit in _shifts(kind, value):
            nu = (kind.height.inverse() * shift).conjugate()
            found.append(Lowering(factor, add(root, cusp.vector(cusp.origin, 0, nu)), unit))
        if found:
            return sorted(found, key=lambda lowering: lowering.factor)
    return []


def null_over(cusp: Cusp, point: Vector, u: Scalar) -> Vector:
    """The null vector of height 1 over `point` whose last entry has imaginary part u."""
    real = (cusp.definite.norm(point) + cusp.c / cusp.g.norm) / 2
    return cusp.vector(point, cusp.g.inverse(), u - real)


def random_null(cusp: Cusp, chooser: random.Random, denominator: int) -> Vector:
    """A primitive null vector over a random point with this denominator."""

    def fractions(count: int) -> Vector:
        return tuple(Fraction(pick(chooser, range(denominator)), denominator) for _ in range(count))

    u = cusp.ring.element(fractions(cusp.ring.degree)).imaginary
    return primitive(cusp.lattice, null_over(cusp, fractions(cusp.definite.dimension), u))


def line_class(cusp: Cusp, null: Vector) -> tuple[LineClass, fmpz_mat]:
    """A name for the line's class under all translations, and the one that normalises it."""
    point = cusp.point(null)
    reduced = cusp.period_span.remainder(point)
    across = cusp.lift(add(reduced, point, -1))
    moved = apply(across, null)
    u = (cusp.parts(moved)[2] * cusp.height(moved).inverse()).imaginary
    least = cusp.central_span.remainder(u.coordinates)
    up = cusp.translation(cusp.origin, cusp.ring.element(least) - u)
    return (reduced, least), up * across


def lines_over(descent: Descent, point: Vector) -> Iterator[Vector]:
    """Over one tight point, the null lines that nothing lowers, modulo central translations."""
    cusp = descent.cusp
    start = null_over(cusp, point, cusp.ring.zero)
    conditions = []
    for family, centre, _ in descent.system.balls_near(point):
        row = descent.rows[family]
        b = _root_and_product(cusp, row.kind, centre, start)[1].imaginary
        conditions.append((row, b, Span(x.coordinates for x in row.kind.basis)))
    row, b, _ = conditions[0]
    size = row.kind.height.norm
    steps = [(x / size).coordinates for x in row.kind.basis]
    starts = [((tight - b) / size).coordinates for tight in row.tight]
    values = {u for start in starts for u in cusp.central_span.cosets(steps, start)}
    for u in map(cusp.ring.element, sorted(values)):
        if all(
            any((b + u * row.kind.height.norm - tight).coordinates in span for tight in row.tight)
            for row, b, span in conditions
        ):
            yield primitive(cusp.lattice, null_over(cusp, point, u))


def _forces_a_root(row: Row) -> bool:
    """Whether a line that remains on the boundary of its ball is orthogonal to one of its roots."""
    steps = Span(x.coordinates for x in row.kind.basis)
    is_critical = 4 * row.t_squared == row.kind.norm**2
    return is_critical and len(row.tight) == 1 and row.tight[0].coordinates in steps


def forced_norm(descent: Descent) -> int | None:
    """A norm that v⊥/v is shown to have for every remaining line v, and that Λ lacks."""
    rows = descent.rows
    norms = {row.kind.norm for row in rows}
    for point in filter(descent.is_hole, descent.covering.tight_points):
        touching = {family for family, _, _ in descent.system.balls_near(point)}
        norms &= {rows[k].kind.norm for k in touching if _forces_a_root(rows[k])}
    return next((n for n in sorted(norms) if not counts(descent.cusp.definite, n)[n]), None)


def forced_rank(descent: Descent) -> int:
    """How many orthogonal short roots every remaining line is shown to have: Lemma 6.9."""
    cusp = descent.cusp
    forcing = [row.kind.norm == 1 and _forces_a_root(row) for row in descent.rows]
    least = cusp.definite.dimension
    for point in filter(descent.is_hole, descent.covering.tight_points):
        balls = descent.system.balls_near(point)
        least = min(
            least, Span(add(centre, point, -1) for k, centre, _ in balls if forcing[k]).rank
        )
    return -(-least // cusp.ring.degree)

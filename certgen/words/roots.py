"""Which reflections a Lorentzian lattice can have, and a supply of small ones."""

import random
from math import isqrt

import numpy as np

from certgen.algebra.gcd import common_factor
from certgen.algebra.randomness import pick
from certgen.algebra.rationals import clear_denominators
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import vanishing
from certgen.descent.cusp import Cusp, short_basis
from certgen.descent.search import SHORT_ROOTS
from certgen.lattices.hermitian import Lattice, Vector, diagonal
from certgen.lattices.modules import primitive
from certgen.lattices.reflections import Reflection
from certgen.lattices.vectors import norm_divisor
from certgen.runs import progress
from certgen.runs.budget import spend

_SAMPLES = 4000
_KEPT = 24
# With its cofactors, this finds the divisors of any number that the checker would factor.
_TRIAL_DIVISORS = 10_000


def discriminant_exponent(lattice: Lattice) -> int:
    """The least positive integer that multiplies the dual lattice into the lattice."""
    entries = lattice.matrix(lattice.gram).inv().entries()
    return int(np.lcm.reduce(np.array([int(x.q) for x in entries], dtype=object)))


def lists_all_kinds(lattice: Lattice, group: str) -> bool:
    """Whether `reflection_kinds` leaves out no norm."""
    ratio = 2 * discriminant_exponent(lattice) // norm_divisor(lattice)
    return group == SHORT_ROOTS or isqrt(ratio) <= _TRIAL_DIVISORS


def reflection_kinds(lattice: Lattice, group: str) -> list[tuple[int, Scalar]]:
    """Norms and multipliers that include those of every reflection in a primitive root."""
    divisor = norm_divisor(lattice)
    exponent = 1 if group == SHORT_ROOTS else discriminant_exponent(lattice)
    ratio = 2 * exponent // divisor
    small = [k for k in range(1, min(isqrt(ratio), _TRIAL_DIVISORS) + 1) if ratio % k == 0]
    norms = sorted({divisor * factor for k in small for factor in (k, ratio // k)})
    return [
        (norm, unit)
        for norm in norms
        if norm == 1 or group != SHORT_ROOTS
        for unit in lattice.ring.units[1:]
        if ((1 - unit) * exponent / norm).is_integral
    ]


def root_module(lattice: Lattice, norm: int, unit: Scalar) -> list[Vector]:
    """A basis over Z of the r with (1 − unit)<r|L> ⊂ norm·R."""
    spend(30 * lattice.rank * lattice.dimension)
    units = [lattice.basis_vector(k) for k in range(lattice.rank)]
    basis = [lattice.times(e, x) for e in units for x in lattice.ring.basis]
    values = [
        [c for e in units for c in ((1 - unit) * lattice.product(r, e)).coordinates] for r in basis
    ]
    return vanishing(basis, values, norm)


def may_be_a_roots_norm(lattice: Lattice, group: str, norm: int) -> bool:
    """False if each vector of this norm that has a reflection is a multiple of a shorter one."""
    kinds = (kind for kind in reflection_kinds(lattice, group) if kind[0] == norm)
    modules = (root_module(lattice, *kind) for kind in kinds)
    entries = (list({x: None for v in basis for x in lattice.entries(v)}) for basis in modules)
    return any(common_factor(each).norm == 1 for each in entries)


def small_reflections(cusp: Cusp, group: str) -> list[list[Reflection]]:
    """For each norm and each module of roots, some reflections in roots near the origin."""
    progress.report("finding small reflections")
    lattice = cusp.lattice
    modules: dict[tuple[int, tuple[Vector, ...]], list[Scalar]] = {}
    for norm, unit in reflection_kinds(lattice, group):
        modules.setdefault((norm, tuple(root_module(lattice, norm, unit))), []).append(unit)
    chooser, supplies = random.Random(0), []
    for (norm, basis), units in modules.items():
        if roots := _small_roots(cusp, list(basis), norm, chooser):
            supplies.append([Reflection(lattice, r, unit) for r in roots for unit in units])
    return supplies


def _small_roots(
    cusp: Cusp, basis: list[Vector], norm: int, chooser: random.Random
) -> list[Vector]:
    lattice = cusp.lattice
    spend(_SAMPLES * (8 + lattice.dimension**2 // 12))
    majorant = cusp.definite.direct_sum(diagonal(cusp.ring, [int(cusp.g.norm), 1]))
    steps = np.array(short_basis(majorant, basis), dtype=object)
    coefficients = np.zeros((_SAMPLES, len(steps)), dtype=object)
    for row in coefficients:
        for _ in range(pick(chooser, range(1, 7))):
            row[pick(chooser, range(len(steps)))] += pick(chooser, (1, -1))
    vectors = coefficients @ steps
    form, denominator = clear_denominators(lattice.real_gram)
    norms = (vectors @ np.array(form, dtype=object) * vectors).sum(axis=1)
    found = {tuple(v) for v in vectors[norms == norm * denominator].tolist()}
    # Roots in the plane, through ρ and in general position each bring their own loops.
    classes: dict[tuple[bool, bool], list[Vector]] = {}
    for root in sorted(found, key=lambda v: (majorant.norm(v), v)):
        part, mu, _ = cusp.parts(root)
        kept = classes.setdefault((any(part), bool(mu)), [])
        if len(kept) < _KEPT and lattice.norm(primitive(cusp.lattice, root)) == norm:
            kept.append(root)
    return [root for kept in classes.values() for root in kept]

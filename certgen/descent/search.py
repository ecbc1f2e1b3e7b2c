"""Choosing rows until their balls cover the space of Λ."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import gcd, isqrt, lcm

from certgen.algebra.rings import Scalar
from certgen.coverings import BallSystem, Covering, Family, find_covering
from certgen.coverings.similarity import Known, find_image
from certgen.descent.cusp import Cusp, trace_modulus
from certgen.descent.rows import RootKind, Row, derive_row, multipliers, up_to_units
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Vector
from certgen.runs import progress
from certgen.runs.budget import Cap

REFLEC, SHORT_ROOTS = "Reflec", "Reflec_0"

_ROOT_NORMS = Cap("norms of roots", 999)
_HEIGHT_NORMS = Cap("norms of heights", 12)


class Uncovered(OutOfReach):
    """No row has a ball over `point`."""

    def __init__(self, point: tuple[Scalar, ...]) -> None:
        super().__init__(f"no ball covers the point ({', '.join(map(str, point))})")
        self.point = point

    def __reduce__(self) -> tuple[type["Uncovered"], tuple[tuple[Scalar, ...]]]:
        return Uncovered, (self.point,)


@dataclass(frozen=True)
class Descent:
    """Rows, and the covering by their balls unless another file holds it or there is none."""

    cusp: Cusp
    rows: tuple[Row, ...]
    found: Covering | None = None

    @property
    def covering(self) -> Covering:
        if self.found is None:
            raise ValueError("this descent was made without its covering")
        return self.found

    @cached_property
    def system(self) -> BallSystem:
        return ball_system(self.cusp, self.rows)

    def is_hole(self, point: Vector) -> bool:
        """Whether each ball that touches this tight point has its row's full radius."""
        return all(self.rows[family].is_exact for family, _, _ in self.system.balls_near(point))

    @cached_property
    def has_holes(self) -> bool:
        return any(map(self.is_hole, self.covering.tight_points))


def family(cusp: Cusp, kind: RootKind, radius_squared: Fraction) -> Family:
    """The balls about the points that have a root of this kind over them."""
    definite, height = cusp.definite, kind.height
    basis = tuple(
        definite.times(definite.basis_vector(k), x * height.inverse())
        for k in range(definite.rank)
        for x in cusp.ring.basis
    )
    modulus = trace_modulus(height)
    residue = int(kind.norm - cusp.c * height.norm / cusp.g.norm) % modulus
    return Family(basis, radius_squared, None, height.norm, modulus, residue)


def ball_system(cusp: Cusp, rows: Sequence[Row]) -> BallSystem:
    families = tuple(family(cusp, row.kind, row.radius_squared) for row in rows)
    return BallSystem(cusp.definite.real_gram, tuple(cusp.period), families)


def root_kinds(cusp: Cusp, group: str) -> list[RootKind]:
    """The kinds of root that the height rule can use in this lattice, largest balls first."""
    ring, lattice = cusp.ring, cusp.lattice
    # A norm N needs (1 − ξ)·G_ij/N to be integral, so N² divides |1 − ξ|²·|G_ij|² for some ξ.
    scale = lcm(*(int((1 - unit).norm) for unit in ring.units[1:]))
    scale *= gcd(*(int(entry.norm) for row in lattice.gram for entry in row))
    greatest = 1 if group == SHORT_ROOTS else _ROOT_NORMS.size
    norms = [n for n in range(1, greatest + 1) if scale % (n * n) == 0]
    # Past 2N times the least imaginary integer, a height's Im(hR) is too coarse for a row's balls.
    coarseness = 4 * ring.imaginary_basis()[0].norm
    kinds = []
    for norm in norms:
        if units := multipliers(lattice, norm):
            reach = coarseness * norm**2 // cusp.g.norm
            for size in range(1, min(reach, _HEIGHT_NORMS.size) + 1):
                kinds += [RootKind(norm, cusp.g * mu, units) for mu in up_to_units(ring, size)]
    return sorted(kinds, key=lambda kind: (kind.height.norm, -kind.greatest_radius_fourth))


def find_descent(cusp: Cusp, group: str, known: Known | None = None) -> Descent:
    """Add a row for each gap that is found, until there is none. Raises `Uncovered`.

    Balls that are similar to the `known` ones need no search.
    """
    kinds = root_kinds(cusp, group)
    rows: list[Row] = []
    gap = cusp.origin
    while True:
        rows.append(_row_over(cusp, kinds, gap))
        progress.report(f"covering with {len(rows)} kinds of ball")
        system = ball_system(cusp, rows)
        found = (known and find_image(known, system)) or find_covering(system)
        if isinstance(found, Covering):
            return Descent(cusp, tuple(rows), found)
        gap = found.point


def partial_descent(cusp: Cusp, group: str) -> Descent:
    """Every row that there is, whether or not their balls cover space."""
    return Descent(cusp, tuple(filter(None, map(derive_row, root_kinds(cusp, group)))))


def _row_over(cusp: Cusp, kinds: Sequence[RootKind], point: Vector) -> Row:
    """The first row with a closed ball that holds the point."""
    for kind in kinds:
        # A ball that is surely too large rules most kinds out without a search for their row.
        rough = family(
            cusp, kind, Fraction(isqrt(int(kind.greatest_radius_fourth * 10**4)) + 1, 100)
        )
        if not BallSystem(cusp.definite.real_gram, (), (rough,)).balls_near(point):
            continue
        row = derive_row(kind)
        if row and ball_system(cusp, [row]).balls_near(point):
            return row
    raise Uncovered(cusp.definite.entries(point))

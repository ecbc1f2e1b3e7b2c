"""Rows like those of Table 5.1: how far the roots of one norm and height reach."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import isqrt

from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import solve
from certgen.coverings import BallSystem, Covering, Family, find_covering
from certgen.lattices.hermitian import Lattice, Vector
from certgen.runs.budget import Cap, remembered

_TIGHT_VALUES = Cap("tight values of a row", 10_000)


@dataclass(frozen=True)
class RootKind:
    """The roots of one norm and height, with the multipliers that they are reflected by."""

    norm: int
    height: Scalar
    units: tuple[Scalar, ...]

    @property
    def ring(self) -> Ring:
        return self.height.ring

    @cached_property
    def basis(self) -> tuple[Scalar, ...]:
        """Of Im(hR), through which B moves as the root changes over one point."""
        return self.ring.imaginary_basis(self.height)

    @cached_property
    def poles(self) -> list[Scalar]:
        """N(1 − η)⁻¹ for each multiplier: B is lowered near the imaginary part."""
        h = self.height
        return [self.norm * (1 - h * unit * h.inverse()).inverse() for unit in self.units]

    @cached_property
    def gram(self) -> list[list[Fraction]]:
        return [[(x.conjugate() * y).real for y in self.basis] for x in self.basis]

    def coordinates(self, x: Scalar) -> Vector:
        """Of the imaginary part of x, in `basis`."""
        rows = [
            [*row, (b.conjugate() * x).real] for row, b in zip(self.gram, self.basis, strict=True)
        ]
        return solve(rows)

    def element(self, coordinates: Vector) -> Scalar:
        return sum((x * c for x, c in zip(self.basis, coordinates, strict=True)), self.ring.zero)

    def system(self, t_squared: Fraction) -> BallSystem:
        """The values of B that can be lowered, when |h|²D²/2 = t."""
        size = len(self.basis)
        steps = tuple(tuple(int(a == b) for b in range(size)) for a in range(size))
        families = (
            Family(steps, pole.norm - t_squared, self.coordinates(pole)) for pole in self.poles
        )
        return BallSystem(self.gram, steps, tuple(families))

    def radius_fourth(self, t_squared: Fraction) -> Fraction:
        return 4 * t_squared / self.height.norm**2

    @property
    def greatest_radius_fourth(self) -> Fraction:
        """A bound that costs no search."""
        return self.radius_fourth(max(pole.norm for pole in self.poles))


@dataclass(frozen=True)
class Row:
    kind: RootKind
    t_squared: Fraction
    covering: Covering

    @property
    def radius_fourth(self) -> Fraction:
        return self.kind.radius_fourth(self.t_squared)

    @property
    def radius_squared(self) -> Fraction:
        """Exact if it is rational, and otherwise a little smaller."""
        fourth = self.radius_fourth
        exact = Fraction(isqrt(fourth.numerator), isqrt(fourth.denominator))
        if exact**2 == fourth:
            return exact
        steps = 20 * self.kind.height.norm
        return isqrt(int(fourth * steps**2)) / steps

    @property
    def is_exact(self) -> bool:
        return self.radius_squared**2 == self.radius_fourth

    @cached_property
    def tight(self) -> list[Scalar]:
        """The values of B, modulo Im(hR), that are not lowered at the full radius."""
        return [self.kind.element(point) for point in self.covering.tight_classes(_TIGHT_VALUES)]


@remembered
def derive_row(kind: RootKind) -> Row | None:
    """The greatest radius for these roots, or None if they have no ball at all."""
    t_squared = max(pole.norm for pole in kind.poles)
    widest = kind.system(Fraction(0))
    while not isinstance(found := find_covering(kind.system(t_squared)), Covering):
        # The greatest t² at which the point of the gap is still in a closed ball.
        t_squared = max(
            (-value for _, _, value in widest.balls_near(found.point)), default=Fraction(0)
        )
        if t_squared <= 0:
            return None
    return Row(kind, t_squared, found)


def multipliers(lattice: Lattice, norm: int) -> tuple[Scalar, ...]:
    """The units whose reflection in every vector of this norm preserves the lattice."""
    ring = lattice.ring
    products = {x * entry for row in lattice.gram for entry in row for x in ring.basis}
    return tuple(
        unit
        for unit in ring.units[1:]
        if all(((1 - unit) * product / norm).is_integral for product in products)
    )


def up_to_units(ring: Ring, norm: int) -> Iterator[Scalar]:
    """One integer of this norm from each class under right units: 1+i, as in the paper, or else
    a real or imaginary one if possible."""
    seen: set[Scalar] = set()
    elements = ring.elements_of_norm(norm)
    for x in sorted(elements, key=lambda x: norm != 2 and bool(x.imaginary and x.real)):
        if x not in seen:
            seen.update(x * unit for unit in ring.units)
            yield x

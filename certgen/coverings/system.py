"""Periodic systems of balls, in the caller's coordinates."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from certgen.algebra.enumeration import close_vectors
from certgen.algebra.lll import lll
from certgen.algebra.rationals import Matrix, Rational, Vector
from certgen.coverings.arrays import (
    Array,
    product,
    quotient,
    rational_inverse,
    rational_product,
    rationals,
    row_products,
    split,
)
from certgen.runs.budget import spend

Point = tuple[Fraction, ...]


@dataclass(frozen=True)
class Family:
    """Open balls of one radius.

    The centres are the p = offset + Σ n_k basis_k with norm_scale·|p|² ≡ residue (mod modulus).
    A modulus of 1 sets no condition. A family has an offset or a condition, never both.
    """

    basis: Matrix
    radius_squared: Rational
    offset: Vector | None = None
    norm_scale: Rational = 1
    modulus: int = 1
    residue: int = 0

    @property
    def origin(self) -> Array:
        """The offset, which is zero if none was given."""
        return rationals([0] * len(self.basis) if self.offset is None else self.offset)

    def admits(self, norm: Rational) -> bool:
        """Whether a point of this norm meets the congruence."""
        return self.modulus == 1 or (self.norm_scale * norm - self.residue) % self.modulus == 0


@dataclass(frozen=True)
class BallSystem:
    """Families of balls, each preserved by the translations of the lattice with basis `period`."""

    gram: Matrix
    period: Matrix
    families: tuple[Family, ...]

    def balls_near(self, point: Vector) -> list[tuple[int, Point, Fraction]]:
        """(family, centre, |point - centre|² - radius²) of each closed ball holding the point."""
        if not self.gram:
            return [
                (index, (), -Fraction(family.radius_squared))
                for index, family in enumerate(self.families)
                if family.radius_squared >= 0 and family.admits(0)
            ]
        found = []
        for index, family in enumerate(self.families):
            spend(200 + 10 * len(self.gram) ** 2)
            basis, gram, inverse = self._reduced_families[index]
            (target,) = rational_product((rationals(point) - family.origin)[None], inverse)
            steps = close_vectors(gram.tolist(), target.tolist(), family.radius_squared)
            if len(steps) == 0:
                continue
            (*rows, origin, there), below = split(
                np.vstack([basis, family.origin, rationals(point)])
            )
            centres = product(steps, np.array(rows)) + origin
            norms, distances = (self._norms(x, below) for x in (centres, centres - there))
            found += [
                (index, tuple(quotient(centre, below)), distance - family.radius_squared)
                for centre, norm, distance in zip(centres, norms, distances, strict=True)
                if family.admits(norm)
            ]
        return sorted(found)

    def _norms(self, numerators: Array, below: int) -> Array:
        form, under = self._form
        return quotient(row_products(product(numerators, form), numerators), under * below**2)

    @cached_property
    def _form(self) -> tuple[Array, int]:
        return split(rationals(self.gram))

    @cached_property
    def _reduced_families(self) -> list[tuple[Array, Array, Array]]:
        """For each family a reduced basis, its Gram matrix and its inverse."""
        gram = rationals(self.gram)
        bases = [reduced_basis(rationals(family.basis), gram) for family in self.families]
        return [(basis, gram_of(basis, gram), rational_inverse(basis)) for basis in bases]


def gram_of(basis: Array, gram: Array) -> Array:
    return rational_product(rational_product(basis, gram), basis.T)


def reduced_basis(basis: Array, gram: Array) -> Array:
    return rational_product(rationals(lll(gram_of(basis, gram).tolist())), basis)

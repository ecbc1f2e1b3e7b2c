"""Simplices of sites, and the planes through them."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property
from math import gcd
from typing import TypeVar

import numpy as np

from certgen.coverings import arrays
from certgen.coverings.arrays import Array, integers, product
from certgen.coverings.frame import Frame
from certgen.runs import progress
from certgen.runs.budget import Cap

_SIMPLICES_PER_REPORT = 200


class Plane:
    """The linear function f ↦ f(centre) - a·power on sites, which is called their slack.

    It is stored as coprime integers, `scale` times too large.
    """

    def __init__(self, frame: Frame, coefficients: Sequence[int]) -> None:
        factor = gcd(*coefficients)
        self.frame = frame
        self.coefficients = [x // factor for x in coefficients]
        self.scale = self.coefficients[-1]
        self._array = integers(self.coefficients)

    @classmethod
    def at(cls, frame: Frame, centre: Array, power: Fraction) -> "Plane":
        covector = frame.form.astype(object) @ centre
        row = np.array([[covector @ centre - power, *(-2 * covector), 1]], dtype=object)
        return cls(frame, arrays.split(row)[0][0].tolist())

    def slack(self, sites: Array) -> Array:
        return product(sites, self._array)

    @cached_property
    def position(self) -> list[int]:
        """(a, b) with centre b/a."""
        numerators = product(self.frame.form_inverse, -self._array[1:-1])
        return [2 * self.frame.form_denominator * self.scale, *numerators.tolist()]

    @property
    def centre(self) -> Array:
        return arrays.quotient(integers(self.position[1:]), self.position[0])

    @cached_property
    def power(self) -> Fraction:
        """|centre - p|² - r² for the balls with no slack: positive if they miss the centre."""
        weight, *numerators = self.position
        constant, *slopes, _ = self.coefficients
        norm = -sum(x * y for x, y in zip(numerators, slopes, strict=True))
        return Fraction(norm - 2 * weight * constant, 2 * weight * self.scale)


class Simplex:
    """d + 1 sites with independent positions.

    Column k of `sides` vanishes on the facet opposite site k and is `denominator` on that site.
    """

    def __init__(self, frame: Frame, sites: Array) -> None:
        self.sites = sites
        self.positions = sites[:, :-1]
        self.sides, self.denominator = arrays.inverse(self.positions)
        slopes = product(self.sides, -sites[:, -1])
        self.plane = Plane(frame, [*slopes.tolist(), self.denominator])

    def facet_towards(self, position: Sequence[int]) -> int | None:
        """A facet that has the position beyond it, if there is one."""
        weights = product(integers(position), self.sides)
        return int(weights.argmin()) if weights.min() < 0 else None


Place = TypeVar("Place")


def climb(
    start: Place, simplex_at: Callable[[Place], Simplex], cross: Callable[[Place, int], Place]
) -> Plane:
    """Walk towards the simplex's own centre, which never lowers the power, to a local maximum."""
    place = start
    while True:
        simplex = simplex_at(place)
        facet = simplex.facet_towards(simplex.plane.position)
        if facet is None:
            return simplex.plane
        place = cross(place, facet)


def count_simplices(count: int, cap: Cap) -> None:
    """A walk calls this for each new simplex."""
    cap.require(count)
    if count % _SIMPLICES_PER_REPORT == 0:
        progress.report(f"covering: {count:,} simplices")

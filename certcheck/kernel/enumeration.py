"""Every lattice point in a ball, in integer arithmetic."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor, isqrt, lcm

from .conditions import Rejection, spend
from .linear import Integers, Rationals, cleared, dot, triangular_form


class Enumerator:
    """For a positive definite rational form on Z^d."""

    def __init__(self, gram: Sequence[Rationals]) -> None:
        integral, below = cleared(gram)
        rows = triangular_form(integral)
        if rows is None:
            raise Rejection("the lattice is not positive definite")
        minors = [1] + [row[0] for row in rows]
        divisors = [minors[k] * minors[k + 1] for k in range(len(rows))]
        # With these, unit·|x|² = Σ weight_k (row_k·x[k:])².
        self._rows = rows
        self._weights = [lcm(*divisors) // divisor for divisor in divisors]
        self._unit = below * lcm(*divisors)

    def within(self, bound: Fraction, centre: Rationals) -> list[tuple[Integers, Fraction]]:
        """Each n with |n − centre|² ≤ bound, and that squared distance."""
        (above,), below = cleared([centre])
        unit = self._unit * below**2
        budget = floor(bound * unit)
        found: list[tuple[Integers, Fraction]] = []

        def choose(chosen: Integers, differences: Integers, left: int) -> None:
            """`chosen` is the end of n, and `differences` that of below·(n − centre)."""
            k = len(above) - len(chosen) - 1
            if k < 0:
                found.append((chosen, Fraction(budget - left, unit)))
                return
            row, weight = self._rows[k], self._weights[k]
            step, start = row[0] * below, dot(row, (-above[k], *differences))
            reach = isqrt(left // weight)
            least, greatest = -((reach + start) // step), (reach - start) // step
            # A point that is kept costs memory too.
            spend(3 + (greatest - least + 1) * (1 if k else 20), unit.bit_length() // 4)
            for n in range(least, greatest + 1):
                used = weight * (start + step * n) ** 2
                choose((n, *chosen), (below * n - above[k], *differences), left - used)

        if budget >= 0:
            choose((), (), budget)
        return found

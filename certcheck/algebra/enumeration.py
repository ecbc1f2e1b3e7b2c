"""Every lattice point in a ball, in integer arithmetic."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import floor, isqrt, lcm, prod

from certcheck.algebra.conditions import MAX_POINTS, Rejection, foresee, spend
from certcheck.algebra.linear import Integers, Rationals, cleared, dot, triangular_form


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
        spend(len(rows), sum(map(int.bit_length, minors)) // 8)
        multiple = lcm(*divisors)
        self._rows = rows
        self._weights = [multiple // divisor for divisor in divisors]
        self._unit = below * multiple

    def _volume(self, bound: Fraction) -> int:
        """About the number of points in a ball, by Stirling's formula with 17 for 2πe."""
        size = len(self._rows)
        reach = floor(17 * bound * self._unit)
        steps = (w * row[0] ** 2 for w, row in zip(self._weights, self._rows, strict=True))
        return isqrt(prod(max(1, reach // (size * step)) for step in steps) // (3 * size + 1))

    def within(
        self, bound: Fraction, centre: Rationals, skips: Callable[[Integers], bool] | None = None
    ) -> list[tuple[Integers, Fraction]]:
        """Each n with |n − centre|² ≤ bound, and that distance, unless it `skips` an end of n."""
        foresee(20 * self._volume(bound))
        (above,), below = cleared([centre])
        unit = self._unit * below**2
        budget = floor(bound * unit)
        found: list[tuple[Integers, Fraction]] = []

        def choose(chosen: Integers, differences: Integers, left: int) -> None:
            """`chosen` is the end of n, and `differences` that of below·(n − centre)."""
            k = len(above) - len(chosen) - 1
            if skips and skips(chosen):
                return
            if k < 0:
                found.append((chosen, Fraction(budget - left, unit)))
                return
            row, weight = self._rows[k], self._weights[k]
            step, start = row[0] * below, dot(row, (-above[k], *differences))
            reach = isqrt(left // weight)
            least, greatest = -((reach + start) // step), (reach - start) // step
            # A point that is kept costs memory too.
            spend(3 + (greatest - least + 1) * (1 if k else 20), unit.bit_length() // 4)
            if not k and len(found) + greatest - least >= MAX_POINTS:
                raise Rejection(f"the limit on points in a ball is {MAX_POINTS}")
            for n in range(least, greatest + 1):
                used = weight * (start + step * n) ** 2
                choose((n, *chosen), (below * n - above[k], *differences), left - used)

        if budget >= 0:
            choose((), (), budget)
        return found

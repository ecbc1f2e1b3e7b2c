"""The determinant and the spinor norm."""

from collections.abc import Sequence
from dataclasses import dataclass

from certcheck.algebra.conditions import require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix, identity, multiply
from certcheck.algebra.numbers import ONE, ZERO, Number
from certcheck.algebra.rings import Ring
from certcheck.rules.index.reflections import exponent


def require_determinants(ring: Ring) -> None:
    require(ring.is_commutative, "there is no determinant over the quaternions")


def determinant(matrix: Sequence[Sequence[Number]]) -> Number:
    """For entries that commute."""
    rows, result = list(matrix), ONE
    while rows:
        spend(5 * len(rows) ** 2, max(x.bits() for row in rows for x in row))
        place = next((k for k, row in enumerate(rows) if row[0]), None)
        if place is None:
            return ZERO
        pivot, *top = rows.pop(place)
        result *= -pivot if place % 2 else pivot
        ratios = [x * pivot.inverse() for x in top]
        rows = [[x - lead * y for x, y in zip(row, ratios, strict=True)] for lead, *row in rows]
    return result


@dataclass(frozen=True)
class SpinorNorm:
    """Modulo θ = √−p, for the odd prime p that ramifies. Its values are 1 and p − 1."""

    lattice: Lattice
    prime: int

    def of_reflection(self, norm: int, unit: Number) -> int:
        """Modulo θ it is the identity, or a reflection in a vector of this norm."""
        return 1 if self._residue(unit) == 1 else self._symbol(norm)

    def __call__(self, matrix: Matrix) -> int:
        """The discriminant of Wall's form on the image of 1 − g, as a reflection in a vector of
        norm N has 4N. Modulo θ its matrix is a principal minor of 2·G(1 − g) of full rank."""
        pairs = zip(identity(len(matrix)), matrix, strict=True)
        difference = tuple(tuple(x - y for x, y in zip(a, b, strict=True)) for a, b in pairs)
        form = multiply(self.lattice.gram, difference)
        rows, independent = [[self._residue(x) for x in row] for row in form], []
        for column in range(len(form)):
            if top := next((row for row in rows if row[column]), None):
                independent.append(column)
                rows = [
                    [
                        (top[column] * x - row[column] * y) % self.prime
                        for x, y in zip(row, top, strict=True)
                    ]
                    for row in rows
                ]
        minor = determinant([[form[i][j] for j in independent] for i in independent])
        return self._symbol(self._residue(minor) << len(independent))

    def _residue(self, x: Number) -> int:
        """2x is its trace, modulo θ."""
        return int(2 * x.real()) * pow(2, -1, self.prime) % self.prime

    def _symbol(self, value: int) -> int:
        return pow(value, self.prime // 2, self.prime)


def spinor_norm(lattice: Lattice) -> SpinorNorm:
    # This is odd only if the ring is commutative and 2 does not ramify, and then it is p.
    prime = int(4 * lattice.ring.basis[1].imaginary().norm())
    require(prime % 2 == 1, "the spinor norm needs an Eisenstein lattice, or √−d with d at least 7")
    require(
        exponent(lattice) % prime != 0, "the spinor norm needs a lattice that is selfdual modulo θ"
    )
    return SpinorNorm(lattice, prime)

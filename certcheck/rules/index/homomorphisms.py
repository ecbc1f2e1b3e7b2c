"""Homomorphisms on Aut L that are trivial on every reflection of a group."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul
from typing import Literal

from certcheck.algebra.conditions import require, spend
from certcheck.algebra.matrices import Matrix, identity, multiply
from certcheck.algebra.numbers import ONE, ZERO, Number
from certcheck.algebra.rings import EISENSTEIN
from certcheck.kernel.groups import Group
from certcheck.rules.index.reflections import exponent, possible_reflections
from certcheck.rules.index.residues import residues

Evaluator = Callable[[Matrix], Hashable]


@dataclass(frozen=True)
class Homomorphism:
    """The determinant raised to `power`, the spinor norm modulo θ, or residues by `modulus`."""

    kind: Literal["determinant", "spinor-norm", "residues"]
    power: int = 1
    modulus: int = 2

    @property
    def text(self) -> str:
        if self.kind == "spinor-norm":
            return "the spinor norm modulo θ"
        if self.kind == "residues":
            return f"the residues modulo {self.modulus}"
        return "the determinant" + (f" to the power {self.power}" if self.power > 1 else "")

    def on(self, group: Group) -> Evaluator:
        """The function, once it is known to take one value on each coset of `group`."""
        if self.kind == "residues":
            return residues(group, self.modulus)
        lattice = group.lattice
        kinds = possible_reflections(group)
        if self.kind == "spinor-norm":
            require(
                lattice.ring == EISENSTEIN and exponent(lattice) % 3 != 0,
                "the spinor norm needs an Eisenstein lattice that is selfdual modulo θ",
            )
            require(
                all(norm % 3 == 1 for norm, _ in kinds),
                "the spinor norm is not trivial on every reflection of the group",
            )
            return lambda matrix: _spinor_norm(lattice.gram, matrix)
        require(lattice.ring.is_commutative, "there is no determinant over the quaternions")
        require(1 <= self.power <= 6, "the power of the determinant is not from 1 to 6")
        require(
            all(_raised(unit, self.power) == ONE for _, unit in kinds),
            "this power of the determinant is not trivial on every reflection of the group",
        )
        return lambda matrix: _raised(determinant(matrix), self.power)


def _raised(unit: Number, power: int) -> Number:
    return reduce(mul, [unit] * power)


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


def _residue(x: Number) -> int:
    """Modulo θ, where ω is 1."""
    return int(sum(EISENSTEIN.coordinates(x))) % 3


def _spinor_norm(gram: Matrix, matrix: Matrix) -> int:
    """1 or 2: the discriminant of Wall's form on the image of 1 − g, as a reflection in a vector
    of norm N has 4N. Modulo θ its matrix is a principal minor of 2·G(1 − g) of full rank."""
    pairs = zip(identity(len(gram)), matrix, strict=True)
    difference = tuple(tuple(x - y for x, y in zip(a, b, strict=True)) for a, b in pairs)
    form = multiply(gram, difference)
    rows, independent = [[_residue(x) for x in row] for row in form], []
    for column in range(len(gram)):
        if top := next((row for row in rows if row[column]), None):
            independent.append(column)
            # Modulo 3 a nonzero number is its own inverse.
            factors = [row[column] * top[column] for row in rows]
            rows = [
                [(x - factor * y) % 3 for x, y in zip(row, top, strict=True)]
                for factor, row in zip(factors, rows, strict=True)
            ]
    minor = determinant([[form[i][j] for j in independent] for i in independent])
    return (_residue(minor) << len(independent)) % 3

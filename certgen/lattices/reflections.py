"""A reflection of a lattice, as a root and a unit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import size
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.modules import primitive


@dataclass(frozen=True)
class Reflection:
    """The root is the least of its unit multiples, so equal maps are equal values."""

    lattice: Lattice
    root: Vector
    unit: Scalar

    @classmethod
    def of(cls, lattice: Lattice, root: Vector, unit: Scalar) -> Reflection:
        def order(u: Scalar) -> tuple[object, ...]:
            vector = lattice.times(root, u)
            return size(vector), [-x for x in vector]

        best = min(lattice.ring.units, key=order)
        return cls(lattice, lattice.times(root, best), best.inverse() * unit * best)

    @cached_property
    def matrix(self) -> fmpz_mat:
        matrix = self.lattice.reflection(self.root, self.unit)
        if matrix is None:
            raise ValueError("the reflection does not preserve the lattice")
        return matrix

    @property
    def length(self) -> int:
        return 1

    def moved(self, automorphism: fmpz_mat) -> Reflection:
        """g·R·g⁻¹."""
        return Reflection.of(self.lattice, apply(automorphism, self.root), self.unit)

    def inverted(self) -> Reflection:
        return Reflection(self.lattice, self.root, self.unit.inverse())


def as_reflection(lattice: Lattice, matrix: fmpz_mat) -> Reflection | None:
    """The reflection that an automorphism is, if it is one."""
    change = matrix - lattice.identity()
    if change.rank() != lattice.ring.degree:
        return None
    column = next(column for column in change.transpose().tolist() if any(column))
    root = primitive(lattice, tuple(map(int, column)))
    norm = lattice.norm(root)
    if norm <= 0:
        return None
    return Reflection.of(lattice, root, lattice.product(root, apply(matrix, root)) / norm)

"""Functions on Aut L that take one value on each coset of a group of reflections."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import reduce
from operator import mul
from typing import Literal

from certcheck.algebra.conditions import require
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix, identity
from certcheck.algebra.numbers import ONE, Number
from certcheck.algebra.rings import Ring
from certcheck.kernel.groups import Group
from certcheck.rules.index import residues
from certcheck.rules.index.characters import determinant, require_determinants, spinor_norm
from certcheck.rules.index.reflections import possible_reflections
from certcheck.rules.index.roots import Roots

Evaluator = Callable[[Matrix], Hashable]
PartKind = Literal["determinant", "spinor-norm", "residues", "form-residues", "discriminant"]

_TWO = ONE + ONE
_TEXTS = {
    "determinant": "the determinant",
    "spinor-norm": "the spinor norm modulo θ",
    "residues": "the residues modulo {}",
    "form-residues": "the residues of inner products modulo {}",
    "discriminant": "the action on the discriminant group",
}


@dataclass(frozen=True)
class Part:
    """A homomorphism to a finite group, which need not be trivial on reflections."""

    kind: PartKind
    modulus: Number = _TWO

    def text(self, ring: Ring) -> str:
        return _TEXTS[self.kind].format(ring.spell(self.modulus))

    def action(self, lattice: Lattice) -> residues.Action:
        if self.kind == "determinant":
            return residues.by_determinant(lattice)
        if self.kind == "spinor-norm":
            return residues.by_spinor_norm(lattice)
        if self.kind == "discriminant":
            return residues.on_discriminant(lattice)
        form = identity(lattice.rank) if self.kind == "residues" else lattice.gram
        return residues.on_residues(lattice, self.modulus, form)


@dataclass(frozen=True)
class Homomorphism:
    """The determinant raised to `power`, or the spinor norm; or else one action, or all the `parts`
    of a congruence together, modulo the images of all possible reflections."""

    kind: Literal[PartKind, "congruence"]
    power: int = 1
    modulus: Number = _TWO
    parts: tuple[Part, ...] = ()

    def text(self, ring: Ring) -> str:
        if self.kind == "congruence":
            return " with ".join(part.text(ring) for part in self.parts) + ", modulo reflections"
        is_raised = self.kind == "determinant" and self.power > 1
        text = Part(self.kind, self.modulus).text(ring)
        return f"{text} to the power {self.power}" if is_raised else text

    def on(self, group: Group) -> Evaluator:
        """The function, once it is known to take one value on each coset of `group`."""
        lattice = group.lattice
        if self.kind == "determinant":
            require_determinants(lattice.ring)
            require(1 <= self.power <= 6, "the power of the determinant is not from 1 to 6")
            require(
                _holds_of_reflections(group, lambda _, unit: _raised(unit, self.power) == ONE),
                "this power of the determinant is not trivial on every reflection of the group",
            )
            return lambda matrix: _raised(determinant(matrix), self.power)
        if self.kind == "spinor-norm":
            spinor = spinor_norm(lattice)
            require(
                _holds_of_reflections(group, lambda *kind: spinor.of_reflection(*kind) == 1),
                "the spinor norm is not trivial on every reflection of the group",
            )
            return spinor
        parts = self.parts if self.kind == "congruence" else (Part(self.kind, self.modulus),)
        require(len(parts) > 0, "a congruence has no parts")
        return residues.cosets(group, [part.action(lattice) for part in parts])


def _holds_of_reflections(group: Group, holds: Callable[[int, Number], bool]) -> bool:
    return all(
        holds(norm, unit) or not Roots(group.lattice, norm, unit).can_exist()
        for norm, unit in possible_reflections(group)
    )


def _raised(unit: Number, power: int) -> Number:
    return reduce(mul, [unit] * power)

"""Where the roots of one possible kind of reflection can lie, as far as congruences tell."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import gcd, prod

from certcheck.algebra.conditions import spend
from certcheck.algebra.invariants import is_primitive
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, Span, dot, dots, solutions
from certcheck.algebra.matrices import Matrix, Vector, identity, times
from certcheck.algebra.numbers import ONE, Number, rational


@dataclass(frozen=True)
class Roots:
    """The primitive r of norm N whose ξ-reflection, v ↦ v − r·c·<r|v>, preserves the lattice."""

    lattice: Lattice
    norm: int
    unit: Number

    @cached_property
    def factor(self) -> Number:
        """c = (1 − ξ)/N."""
        return (ONE - self.unit) * rational(self.norm).inverse()

    @cached_property
    def module(self) -> Span:
        """The group C of the r in L with c·<r|L> in R. It holds the roots."""
        lattice, basis = self.lattice, self.lattice.real_basis
        spend(20 * lattice.dimension**2)
        rows = (tuple(self.factor * x for x in lattice.products_with(v)) for v in basis)
        values = list(map(lattice.coordinates, rows))
        return solutions(list(map(lattice.coordinates, basis)), values, [1] * len(basis))

    def multiples(self, scalar: Number) -> list[tuple[Integers, Vector]]:
        """Each r of a basis of C over Z, with r·scalar."""
        spend(10 * self.lattice.dimension**2)
        return [(r, times(self.lattice.vector(r), scalar)) for r in _whole_basis(self.module)]

    def classes(self, steps: Span) -> Iterator[Vector]:
        """A member of each class of C modulo `steps`, a subgroup of finite index, unless the class
        can hold no primitive vector of norm N."""
        lattice, form = self.lattice, self.lattice.trace_form
        basis, moves = _whole_basis(self.module), _whole_basis(steps)
        # Both bases are triangular, so this box meets each class once.
        sides = [moves[k][k] // row[k] for k, row in enumerate(basis)]
        bits = max(row[k] for k, row in enumerate(moves)).bit_length()
        spend((prod(sides) + 4 * len(basis)) * (len(basis) ** 2 // 2 + 6), bits)
        traces = [dots(form, x) for x in moves]
        norms = [dot(x, row) // 2 for x, row in zip(moves, traces, strict=True)]
        common = gcd(*(y for x in moves for y in dots(traces, x)))
        entries = {y for x in moves for y in lattice.vector(x)}
        columns = list(zip(*basis, strict=True))
        for counts in product(*map(range, sides)):
            r = dots(columns, counts)
            # It divides all that the norm can change by, within the class.
            slack = gcd(common, *(x + y for x, y in zip(dots(traces, r), norms, strict=True)))
            if (dot(r, dots(form, r)) // 2 - self.norm) % slack == 0:
                spend(10 * len(lattice.ring.basis) ** 2 * (lattice.rank + len(entries)), bits)
                if is_primitive(lattice.ring, (*(root := lattice.vector(r)), *entries)):
                    yield root

    def can_exist(self) -> bool:
        return next(self.classes(self.module), None) is not None

    def map(self, r: Vector) -> Matrix:
        """v ↦ v − r·c·<r|v>, whatever the norm of r."""
        spend(8 * self.lattice.rank**2)
        row = self.lattice.products_with(r)
        return tuple(
            tuple(e - x * y for e, y in zip(unit_row, row, strict=True))
            for unit_row, x in zip(identity(len(r)), times(r, self.factor), strict=True)
        )


def _whole_basis(span: Span) -> list[Integers]:
    return [tuple(map(int, row)) for row in span.basis]

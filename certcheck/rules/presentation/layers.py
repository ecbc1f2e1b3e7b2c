"""All the null vectors of one height, up to translation or near another one."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import product
from math import ceil, isqrt

from certcheck.algebra.conditions import spend
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.invariants import residue_classes, vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import (
    Integers,
    Rationals,
    Span,
    cleared,
    dot,
    dots,
    inverse,
    solutions,
)
from certcheck.algebra.matrices import Vector, identity, times
from certcheck.algebra.numbers import ZERO, Number, rational, sum_of_products
from certcheck.rules.cusps.null_lines import with_trace
from certcheck.rules.definite.isometries import RealMatrix, real_matrix
from certcheck.rules.horoballs.frames import Frame

# Square roots are rounded up to a multiple of the inverse of this.
_FINENESS = 64


def _root_above(square: Fraction) -> Fraction:
    return Fraction(isqrt(ceil(square * _FINENESS**2)) + 1, _FINENESS)


def layers(frame: Frame, greatest_norm: Fraction) -> list["Layer"]:
    """One for each height up to this norm, where heights that differ by a unit count as one."""
    ring, seen, found = frame.own.ring, {ZERO}, []
    line = Lattice(ring, identity(1))
    for coordinates, _ in vectors_up_to(line, int(greatest_norm / frame.g.norm())):
        if (mu := ring.number(coordinates)) not in seen:
            spend(1000)
            seen.update(mu * unit for unit in ring.units)
            found.append(Layer(frame, mu))
    return found


class Layer:
    """The null vectors (a; μ, ν) of a frame, for one μ. They come in the real coordinates of L."""

    def __init__(self, frame: Frame, mu: Number) -> None:
        ring = frame.own.ring
        self._frame, self._mu, self._height = frame, mu, frame.g * mu
        self.norm, self._modulus = self._height.norm(), ring.trace_modulus(self._height)
        least = with_trace(ring, self._height, Fraction(self._modulus))
        self._middle, self._least = (tuple(map(int, ring.coordinates(x))) for x in (mu, least))
        traces = [[(self._height.conjugate() * x).real()] for x in ring.basis]
        free = solutions(list(map(ring.coordinates, ring.basis)), traces, [0]).basis
        self._free = [tuple(map(int, row)) for row in free]
        """A basis of the changes in ν that keep the norm."""

    @cached_property
    def _to_lattice(self) -> RealMatrix:
        return real_matrix(self._frame.own, self._frame.change.matrix)

    def _completed(self, a: Integers) -> Integers | None:
        vector = (*a, *self._middle)
        count, rest = divmod(
            dot(vector, dots(self._frame.own.trace_form, vector)), 2 * self._modulus
        )
        return None if rest else (*vector, *[-count * x for x in self._least])

    def _changed(self, vector: Integers, change: Rationals) -> Integers:
        start = len(vector) - len(change)
        nu = (x + int(y) for x, y in zip(vector[start:], change, strict=True))
        return dots(self._to_lattice, (*vector[:start], *nu))

    def classes(self) -> Iterator[Integers]:
        """One from each orbit of the translations, which add Xh to a and Yh to ν."""
        definite, ring, height = self._frame.definite, self._frame.own.ring, self._height
        across, central = (span.basis for span in self._frame.translations)
        shifts = Span(definite.coordinates(times(definite.vector(x), height)) for x in across)
        steps = list(map(definite.coordinates, definite.real_basis))
        ups = Span(ring.coordinates(ring.number(z) * height) for z in central)
        changes = residue_classes(ups, self._free, len(ring.basis))
        for a in residue_classes(shifts, steps, definite.dimension):
            if vector := self._completed(tuple(map(int, a))):
                yield from (self._changed(vector, change) for change in changes)

    @cached_property
    def _duals(self) -> list[Number]:
        """The numbers whose real products with a change in ν are its coordinates."""
        ring = self._frame.own.ring
        free = list(map(ring.number, self._free))
        gram = [[int(2 * (x.conjugate() * y).real()) for y in free] for x in free]
        rows, below = inverse(gram, "a basis is dependent")
        return [sum_of_products(free, (rational(Fraction(2 * x, below)) for x in r)) for r in rows]

    @cached_property
    def _enumerator(self) -> Enumerator:
        return Enumerator(self._frame.definite.real_gram)

    def near(self, other: Vector, bound: Fraction) -> Iterator[Integers]:
        """Among these is each v with |<other|v>|² ≤ bound. `other` is null, of height t ≠ 0, and in
        the frame's basis. That product is at least |t|·|h| times half the squared distance."""
        frame, definite = self._frame, self._frame.definite
        *part, mu, _ = other
        bound, ratio = bound / (frame.g * mu).norm(), mu.inverse() * self._mu
        centre = definite.coordinates(times(tuple(part), ratio))
        shifts = self._enumerator.within(2 * _root_above(bound * self.norm), centre)
        # A change in ν adds itself to t̄⁻¹<other|v>, so each of its coordinates has a short range.
        scale, covector = (frame.g * mu).conjugate().inverse(), frame.own.products_with(other)
        values = [scale * x * y for x in covector for y in frame.own.ring.basis]
        (*rows, reaches), below = cleared(
            [
                *([(dual.conjugate() * x).real() for x in values] for dual in self._duals),
                [_root_above(bound * dual.norm()) for dual in self._duals],
            ]
        )
        spend(20 * len(values) * len(rows))
        for vector in filter(None, (self._completed(a) for a, _ in shifts)):
            ranges = [
                range(-((reach + middle) // below), (reach - middle) // below + 1)
                for middle, reach in zip(dots(rows, vector), reaches, strict=True)
            ]
            for counts in product(*ranges):
                yield self._changed(vector, dots(zip(*self._free, strict=True), counts))

"""Null lines other than ρ's, in coordinates on which translations act simply."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from certcheck.algebra.conditions import spend
from certcheck.algebra.invariants import residue_classes
from certcheck.algebra.linear import Point, Span
from certcheck.algebra.matrices import Matrix, Vector, apply, times
from certcheck.algebra.numbers import ZERO, Number, rational
from certcheck.algebra.rings import Ring
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.descent import Descent
from certcheck.kernel.heights import Row, shifts
from certcheck.rules.holes.points import Contact, balls_holding
from certcheck.rules.holes.torus import Action, Torus
from certcheck.rules.holes.values import tight_values

LineClass = tuple[Point, Point]
"""The point that a line lies over and its u, made canonical under the translations of L."""


def with_trace(ring: Ring, h: Number, trace: Fraction) -> Number:
    """An integer ν with 2·Re(h̄ν) = trace, which must be a multiple of the trace modulus."""
    graph = Span([2 * (h.conjugate() * x).real(), *ring.coordinates(x)] for x in ring.basis)
    least, *coordinates = graph.basis[0]
    return ring.number(coordinates) * rational(trace / least)


@dataclass(frozen=True)
class NullLines:
    """Each is spanned by one (x; g⁻¹, u − x²/2 − c/(2|g|²)), of height 1, with u imaginary."""

    cusp: Cusp

    def vector(self, x: Vector, u: Number) -> Vector:
        cusp = self.cusp
        real = (cusp.definite.norm(x) + cusp.c.real() / cusp.g.norm()) / 2
        return (*x, cusp.g.inverse(), u - rational(real))

    def class_of(self, null: Vector) -> LineClass:
        cusp, definite, ring = self.cusp, self.cusp.definite, self.cusp.lattice.ring
        spend(300 + 20 * definite.dimension)
        null = times(null, cusp.height(null).inverse())
        point = definite.coordinates(null[:-2])
        reduced = cusp.period.reduce(point)
        x = definite.vector([new - old for new, old in zip(reduced, point, strict=True)])
        # T_{x,z} preserves L when z − x²/2 = ν·g⁻¹ for an integer ν.
        nu = with_trace(ring, cusp.g, -definite.norm(x) * cusp.g.norm())
        u = apply(cusp.translation(x, (nu * cusp.g.inverse()).imaginary()), null)[-1].imaginary()
        return reduced, cusp.central_translations.reduce(ring.coordinates(u))

    def representative(self, line: LineClass) -> Vector:
        return self.vector(
            self.cusp.definite.vector(line[0]), self.cusp.lattice.ring.number(line[1])
        )

    def action(self, symmetry: Matrix, torus: Torus, period: Sequence[Point]) -> Action:
        """How an element of P moves the points that lines lie over, modulo the translations."""
        cusp, definite = self.cusp, self.cusp.definite
        spend(10 * definite.dimension**2)
        images = (apply(symmetry, (*definite.vector(x), ZERO, ZERO))[:-2] for x in period)
        unit = cusp.height(apply(symmetry, self.vector(definite.vector([0] * len(period)), ZERO)))
        points = (definite.coordinates(times(image, unit.inverse())) for image in images)
        return tuple(tuple(map(int, torus.coordinates(point))) for point in points)

    def remaining(self, descent: Descent, points: Iterable[Point]) -> Iterator[LineClass]:
        """Every class of lines that lie over these holes, with a tight B for each ball there."""
        cusp, cover = self.cusp, descent.covering.cover
        for point in points:
            x, contacts = cusp.definite.vector(point), balls_holding(cover.system, point)
            start = self.vector(x, ZERO)
            balls = [(descent.rows[c.family], c) for c in sorted(contacts, key=lambda c: c.family)]
            candidates = self._tight_values(start, *balls[0])
            for row, contact in balls[1:]:
                if candidates:
                    candidates &= self._tight_values(start, row, contact)
            yield from (
                self.class_of(self.vector(x, cusp.lattice.ring.number(u))) for u in candidates
            )

    def _tight_values(self, start: Vector, row: Row, contact: Contact) -> set[Point]:
        """The u, modulo central translations, at which B = B(0) + |h|²u is tight for this ball."""
        cusp, ring, h = self.cusp, row.ring, row.height
        part, mu = times(cusp.definite.vector(contact.centre), h), cusp.g.inverse() * h
        shortfall = row.norm - cusp.definite.norm(part) - cusp.c.real() * mu.norm()
        root = (*part, mu, with_trace(ring, h, shortfall))
        b, scale = (h * cusp.lattice.product(root, start)).imaginary(), rational(1 / h.norm())
        steps = [ring.coordinates(ring.number(step) * scale) for step in shifts(ring, h).basis]
        central = cusp.central_translations
        return {
            central.reduce(ring.coordinates((tight - b) * scale + ring.number(step)))
            for step in residue_classes(central, steps, len(ring.basis))
            for tight in tight_values(row)
        }

"""Lowering a null vector in a number of steps that is polynomial in its digits.

Descent is slow only near a line v0 that it cannot lower. There the vector is first moved by a word
that lowers v0, or, if v0 belongs to another cusp, by a large translation about v0.
"""

import random
from fractions import Fraction
from itertools import combinations

from certgen.algebra.spans import Span, add, combine, solve
from certgen.descent.cusp import Cusp, short_basis
from certgen.descent.isotropy import basis_near
from certgen.descent.lowering import lowerings, null_over
from certgen.descent.search import SHORT_ROOTS
from certgen.descent.splitting import line_invariants
from certgen.lattices.frames import quotient_basis
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.modules import combination
from certgen.lattices.reflections import Reflection
from certgen.runs import progress
from certgen.runs.budget import Cap, spend
from certgen.words.descending import ReflectionGroup, descend
from certgen.words.heisenberg import TranslationGroup
from certgen.words.mirrors import lines, root_multipliers
from certgen.words.words import Word, product

_SLOW = Fraction(1, 8)
_SLOW_STEPS = Cap("slow steps of descent", 5000)

ESCAPES = Cap("random ways down from a line that nothing lowers", 200)


class Reducer:
    """Remembers the ways that it finds past the lines that descent leaves."""

    def __init__(self, group: ReflectionGroup) -> None:
        self._group, self._descent = group, group.descent
        self._cusp, self._lattice = group.cusp, group.cusp.lattice
        self._invariants: dict[Vector, object] = {}
        self._chooser = random.Random(0)
        self._ways_down: dict[Vector, Word | None] = {}
        self._translations: dict[Vector, TranslationGroup] = {}

    def _size(self, null: Vector) -> Fraction:
        return self._cusp.height(null).norm

    def reduce(self, null: Vector) -> tuple[Word, Vector]:
        """A word and the image of a primitive `null`: on ρ's line, or as low as it was got."""
        steps: list[Word] = []
        slow_steps = 0
        while size := self._size(null):
            progress.report(f"lowering a height of {size.numerator.bit_length() * 3 // 20} digits")
            spend(100 * self._lattice.dimension + size.numerator.bit_length() // 4)
            options = lowerings(self._descent, null)
            step: Word | None
            if not options:
                step = self._way_down(null)
            elif 1 - options[0].factor < _SLOW and (leap := self._leap(null, options[0].factor)):
                step = leap
            else:
                step = Reflection.of(self._lattice, options[0].root, options[0].unit)
                slow_steps += 1 - options[0].factor < _SLOW**4
            if slow_steps > _SLOW_STEPS.size:
                raise _SLOW_STEPS.hit("the vector is near a cusp with no known translations")
            if step is None:
                break
            steps.append(step)
            null = apply(step.matrix, null)
        return product(self._lattice, steps[::-1]), null

    def _is_like_rho(self, null: Vector) -> bool:
        """Whether no invariant tells the line from ρ's."""
        for line in {null, self._cusp.rho} - self._invariants.keys():
            self._invariants[line] = line_invariants(self._lattice, line)
        return self._invariants[null] == self._invariants[self._cusp.rho]

    def _way_down(self, null: Vector) -> Word | None:
        """A word that sends a low line to ρ's, found by going up at random and down again."""
        if null not in self._ways_down:
            self._ways_down[null] = None
            for trial in range(ESCAPES.size if self._is_like_rho(null) else 0):
                up = self._group.random_word(self._chooser, trial % 4)
                down, image = descend(self._descent, apply(up.matrix, null), self._chooser)
                if not self._size(image):
                    self._ways_down[null] = product(self._lattice, [down, up])
                    break
        return self._ways_down[null]

    def _leap(self, null: Vector, factor: Fraction) -> Word | None:
        """A word that does better than `factor`, from the cusp that the vector is near."""
        cusp, lattice = self._cusp, self._lattice
        gap = 1 - factor
        depth = Fraction(1, 1 << max(0, gap.denominator.bit_length() - gap.numerator.bit_length()))
        # On the way from ρ to the vector, this point is deep inside that cusp. To keep the
        # reduction cheap it is rounded, and it need not be deeper than the hole's own size.
        point = _rounded_point(cusp, null, max(depth, _SLOW**8))
        for near in (v for v in basis_near(lattice, point) if lattice.norm(v) == 0):
            if cusp.height(near) and lattice.product(near, null):
                word = self._way_down(near) or self._translation_about(near, null)
                if self._size(apply(word.matrix, null)) < factor * self._size(null):
                    return word
        return None

    def _translation_about(self, near: Vector, null: Vector) -> Word:
        """The one that brings `null` closest to ρ, as both are seen from `near`."""
        lattice, rho = self._lattice, self._cusp.rho
        if near not in self._translations:
            self._translations[near] = _translations_about(lattice, near, self._group.name)
        group = self._translations[near]

        def position(vector: Vector) -> Vector:
            return lattice.times(vector, lattice.product(near, vector).inverse())

        wanted = add(position(rho), position(null), -1)
        x = _nearest(lattice, group.shifts, wanted)
        across = group.combination(group.shifting, group.shifts, x) or product(lattice, [])
        z = -lattice.product(position(rho), position(apply(across.matrix, null))).imaginary
        z_near = _nearest(diagonal(lattice.ring, [1]), group.heights, z.coordinates)
        up = group.combination(group.central, group.heights, z_near)
        return product(lattice, [up or product(lattice, []), across])


def _rounded_point(cusp: Cusp, null: Vector, depth: Fraction) -> Vector:
    """A negative vector at about this depth under the null one, with short coordinates."""
    lattice = cusp.lattice
    scale = 64 * depth.denominator
    level = lattice.times(null, cusp.height(null).inverse())
    point = tuple(Fraction(round(x * scale), scale) for x in cusp.point(null))
    # u must be measured over the rounded point, as moving across turns it.
    u = lattice.product(null_over(cusp, point, cusp.ring.zero), level).imaginary
    rounded = cusp.ring.element(Fraction(round(x * scale), scale) for x in u.coordinates).imaginary
    return add(null_over(cusp, point, rounded), cusp.rho, -depth)


def _nearest(lattice: Lattice, span: Span, vector: Vector) -> Vector:
    """A member of the span near the vector, by rounding in a short basis."""
    if not span.rank:
        return (0,) * len(vector)
    basis = short_basis(lattice, span.basis)
    rows = [[lattice.product(u, v).real for v in (*basis, vector)] for u in basis]
    return combine([round(x) for x in solve(rows)], basis)


def _translations_about(lattice: Lattice, null: Vector, group: str) -> TranslationGroup:
    """From reflections in parallel mirrors through `null`, and their commutators."""
    found, basis = TranslationGroup(lattice, null), quotient_basis(lattice, null)
    quotient = lattice.sublattice(basis)
    reach = max([2, *(int(row[k].real) for k, row in enumerate(quotient.gram))])
    for short in lines(quotient, 1 if group == SHORT_ROOTS else reach):
        if found.shifts.rank == quotient.dimension:
            break
        root = combination(lattice, basis, quotient.entries(short))
        for unit in root_multipliers(lattice, root)[:1]:
            for x in lattice.ring.basis:
                parallel = add(root, lattice.times(null, x * lattice.norm(root)))
                pair = Reflection.of(lattice, parallel, unit), Reflection.of(lattice, root, unit)
                found.offer(product(lattice, [pair[0], (pair[1], -1)]))
    for a, b in combinations(found.shifting, 2):
        found.offer(product(lattice, [a, b, (a, -1), (b, -1)]))
    return found

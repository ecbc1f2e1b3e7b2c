"""The rule `normaliser`: what descent needs to know of a group of listed reflections."""

from collections.abc import Iterator, Mapping

from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.invariants import residue_classes
from certcheck.algebra.linear import Span
from certcheck.algebra.matrices import Vector, multiply, times
from certcheck.algebra.numbers import rational
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.groups import Normalised, Reflection
from certcheck.kernel.heights import Row, shifts
from certcheck.kernel.words import Words
from certcheck.rules.cusps.null_lines import NullLines, with_trace
from certcheck.rules.index.stabiliser import Stabiliser


def normaliser(
    words: Words,
    stabiliser: Stabiliser,
    rows: tuple[Row, ...],
    reflections: Mapping[str, Reflection] | None = None,
) -> Normalised:
    """The conjugates of the listed reflections by the generators of P are among the words. So are
    the rows' reflections up to translation: `reflections` says which word is which."""
    group, lattice = words.group, words.group.lattice
    require(group.name == "listed", "the words are not about a group of listed reflections")
    require(stabiliser.lattice == lattice, "the stabiliser is of another lattice")
    spend((len(words.members) + len(stabiliser.generators)) * lattice.rank**2)
    members = set(words.members.values())
    listed = [lattice.reflection(reflection.root, reflection.unit) for reflection in group.listed]
    for name, p in stabiliser.generators.items():
        sides = [] if p in members else [(p, lattice.invert(p)), (lattice.invert(p), p)]
        require(
            all(multiply(a, multiply(s, b)) in members for a, b in sides for s in listed),
            f"a conjugate of a listed reflection by `{name}` or its inverse has no word",
        )

    cusp = Cusp(lattice)
    lines, held = NullLines(cusp), set()
    for name, reflection in (reflections or {}).items():
        root, unit = reflection.root, reflection.unit
        with about(f"reflection `{name}`"):
            require(lattice.reflection(root, unit) == words.member(name), "it is not that word")
            require(bool(cusp.height(root)), "its root has height 0")
        held.add((int(lattice.norm(root)), cusp.height(root), lines.class_of(root), unit))
    for index, row in enumerate(rows):
        require(row.ring == lattice.ring, f"row {index} is about another ring")
        for line in map(lines.class_of, _roots(cusp, row)):
            require(
                all((row.norm, row.height, line, unit) in held for unit in row.units),
                f"row {index} has a reflection that is not shown to lie in the group",
            )
    return Normalised(group, rows)


def _roots(cusp: Cusp, row: Row) -> Iterator[Vector]:
    """A root of the row's norm and height from each class under translation, if it has any."""
    definite, ring, h = cusp.definite, row.ring, row.height
    mu, scale = cusp.g.inverse() * h, rational(1 / h.norm())
    centres = Span(definite.coordinates(times(v, h.inverse())) for v in definite.real_basis)
    # Over one point the roots are r + (0; 0, u·h) with u in Im(hR)/|h|², and T_{0,z} adds z to u.
    steps = Span(ring.coordinates(ring.number(step) * scale) for step in shifts(ring, h).basis)
    for centre in (
        residue_classes(cusp.period, centres.basis, definite.dimension) if ring.contains(mu) else ()
    ):
        part = times(definite.vector(centre), h)
        shortfall = row.norm - definite.norm(part) - cusp.c.real() * mu.norm()
        if shortfall % ring.trace_modulus(h) == 0:
            nu = with_trace(ring, h, shortfall)
            for u in residue_classes(cusp.central_translations, steps.basis, len(ring.basis)):
                yield (*part, mu, nu + ring.number(u) * h)

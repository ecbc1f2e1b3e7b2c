"""The finite search for automorphisms that carry the null line of one frame to another's."""

from collections.abc import Container, Iterator, Sequence

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import foresee, require, spend
from certcheck.algebra.invariants import residue_classes
from certcheck.algebra.linear import Integers, Span, dots
from certcheck.algebra.matrices import Matrix, Vector, apply, conjugate, identity, times
from certcheck.algebra.numbers import ONE, ZERO, Number
from certcheck.kernel.translations import translation_spans
from certcheck.rules.definite.isometries import (
    extensions,
    integer_coordinates,
    real_matrix,
    vectors_of_like_norm,
)
from certcheck.rules.horoballs.frames import Frame

Rotation = tuple[Number, tuple[Integers, ...]]
"""What a map does on σ⊥: the unit that it puts on σ, and the images of the basis of Λ."""


def possible_rotations(
    source: Frame, target: Frame, known: Container[Rotation] = ()
) -> Iterator[Rotation]:
    """Among these and `known` is the rotation of each isometry that takes σ' to the line of σ.

    From frame to frame it is [[S, a, 0], [0, μ, 0], [r, ν, u]], and a counts only modulo X·gμ.
    """
    ring, definite = target.own.ring, target.definite
    spend(30 * len(ring.units), max(source.g.bits(), target.g.bits()) // 2)
    corners = {u: target.g.inverse() * u * source.g for u in ring.units}
    shifts = {u: _shifts(source, target, mu) for u, mu in corners.items() if ring.is_unit(mu)}
    if not any(shifts.values()):
        return
    candidates = vectors_of_like_norm(source.definite, definite)
    for images in extensions(source.definite, definite, candidates):
        spend(5 * len(shifts))
        for unit in (u for u in shifts if (u, images) not in known):
            scale = (target.g * corners[unit]).inverse()
            if _has_integral_row(source, tuple(map(definite.vector, images)), shifts[unit], scale):
                yield unit, images


def _shifts(source: Frame, target: Frame, mu: Number) -> list[Vector]:
    """Λa + pμ, for one a from each class in which some (a; μ, ν) has the norm c of the source."""
    definite, height = target.definite, target.g * mu
    period = (times(definite.vector(x), height) for x in target.translations[0].basis)
    steps = list(map(definite.coordinates, definite.real_basis))
    classes = residue_classes(Span(map(definite.coordinates, period)), steps, definite.dimension)
    spend(len(classes) * 50 * target.own.dimension)
    found = []
    for a in classes:
        vector = (*definite.vector(a), mu, ZERO)
        if (source.c - target.own.norm(vector)) % definite.ring.trace_modulus(height) == 0:
            found.append(apply(target.own.gram, vector)[:-2])
    return found


def _has_integral_row(source: Frame, images: Matrix, shifts: list[Vector], scale: Number) -> bool:
    """Whether r* = (p' − S*(Λa + pμ))·(gμ)⁻¹ is integral for one of the shifts."""
    adjoint = tuple(map(conjugate, images))
    spend((1 + len(shifts)) * 15 * (source.definite.dimension + 1))
    return any(
        source.definite.contains(
            tuple((x - y) * scale for x, y in zip(source.p, apply(adjoint, shift), strict=True))
        )
        for shift in shifts
    )


def require_stabiliser(frame: Frame, generators: Sequence[Matrix]) -> None:
    """The automorphisms generate the whole stabiliser of σ's line."""
    definite, standard = frame.definite, frame.standard
    matrices = list(map(frame.in_chart, generators))
    require(all(map(standard.is_fixed_by, matrices)), "a generator moves the null line")
    found = [t for matrix in matrices if (t := standard.as_translation(matrix))]
    require(
        translation_spans(standard, found) == frame.translations,
        "the listed translations do not generate all those of the lattice",
    )
    actions = {
        (m[-1][-1], tuple(real_matrix(definite, tuple(row[:-2] for row in m[:-2]))))
        for m in matrices
    }
    cost = len(actions) * (10 + definite.rank * definite.dimension)

    def turned(rotation: Rotation) -> list[Rotation]:
        unit, images = rotation
        spend(cost)
        return [(u * unit, tuple([dots(rows, v) for v in images])) for u, rows in actions]

    foresee(len(actions) * cost)  # the group has at least as many members as generators
    unmoved = tuple(integer_coordinates(definite, v) for v in identity(definite.rank))
    generated = set(closure([(ONE, unmoved)], turned))
    require(
        not any(possible_rotations(frame, frame, generated)),
        "a generator is missing: the stabiliser has another rotation",
    )

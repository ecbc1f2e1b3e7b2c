"""A covering that is known already, carried to a system of balls with the same real shape."""

from dataclasses import dataclass
from fractions import Fraction
from math import gcd, lcm

import numpy as np

from certgen.algebra.rationals import Matrix, clear_denominators
from certgen.algebra.spans import Span
from certgen.coverings.arrays import Array, rational_inverse, rational_product, rationals
from certgen.coverings.covering import Covering
from certgen.coverings.search import CoveringRadius
from certgen.coverings.system import BallSystem, Family, gram_of
from certgen.lattices.isometries import real_isometry


@dataclass(frozen=True)
class Known:
    """The step `reference` holds this covering."""

    reference: str
    system: BallSystem
    covering: Covering


class Image(Covering):
    """The rows of `matrix` are the images of the known covering's basis. With none, it is that
    covering itself."""

    def __init__(self, known: Known, matrix: Array | None) -> None:
        original = known.covering
        super().__init__(original.triangulation, original.tight, matrix)
        self.reference = known.reference


def find_image(known: Known, system: BallSystem) -> Image | None:
    """None if the first similarity between the first families does not fit the others."""
    old = known.system
    if system == old:
        return Image(known, None)
    if (len(old.gram), len(old.families)) != (len(system.gram), len(system.families)):
        return None
    pairs = list(zip(old.families, system.families, strict=True))
    source, target = (_grid_form(each, each.families[0]) for each in (old, system))
    factor = _content(target) / _content(source)
    if any(new.radius_squared != factor * before.radius_squared for before, new in pairs):
        return None
    images = real_isometry((source * factor).tolist(), target.tolist())
    if images is None:
        return None
    start, end = (rationals(family.basis) for family in pairs[0])
    matrix = rational_product(rational_inverse(start), rational_product(rationals(images), end))

    def is_onto(before: Matrix, after: Matrix) -> bool:
        moved = Span(map(tuple, rational_product(rationals(before), matrix)))
        return all(row in moved for row in after) and moved.volume == Span(after).volume

    fits = is_onto(old.period, system.period) and all(
        is_onto(before.basis, new.basis) and _have_the_same_centres(old, before, new, factor)
        for before, new in pairs
    )
    return Image(known, matrix) if fits else None


def radius_by(known: Known, gram: Matrix) -> CoveringRadius | None:
    """The covering radius of Zᵈ, if the known balls are a similar lattice's and leave a hole."""
    first, basis = (
        known.system.families[0],
        tuple(map(tuple, np.eye(len(gram), dtype=int).tolist())),
    )
    factor = _content(rationals(gram)) / _content(_grid_form(known.system, first))
    squared = factor * first.radius_squared
    image = find_image(known, BallSystem(gram, basis, (Family(basis, squared),)))
    if image is None or not image.tight_points:
        return None
    return CoveringRadius(squared, image.tight_points[0], image)


def _grid_form(system: BallSystem, family: Family) -> Array:
    return gram_of(rationals(family.basis), rationals(system.gram))


def _content(form: Array) -> Fraction:
    """The gcd of the form's values."""
    (values,), below = clear_denominators([[*form.diagonal(), *(2 * form).flat]])
    return Fraction(gcd(*values), below)


def _have_the_same_centres(old: BallSystem, before: Family, new: Family, factor: Fraction) -> bool:
    step = _content(_grid_form(old, before))
    norms = (step * k for k in range(lcm(before.modulus, new.modulus)))
    return all(before.admits(norm) == new.admits(factor * norm) for norm in norms)

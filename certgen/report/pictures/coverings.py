"""The coverings of the plane: `covering` steps about complex lattices of rank 1."""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction

from certgen.algebra.enumeration import short_vectors
from certgen.algebra.rings import EISENSTEIN, Scalar
from certgen.lattices.hermitian import Lattice
from certgen.report.accepted import Step, read_number
from certgen.report.pictures.discs import MOST_DISCS, SIDE, Disc, Point, Window, draw_discs
from certgen.report.pictures.shapes import Outline, Picture, polyline, tint

_REACH = 1.65


def draw_covering(step: Step) -> Picture | None:
    """The plane is that of the scalars, with the lattice's basis vector at 1."""
    lattice = step.lattice
    if lattice.dimension != 2:
        return None
    ring, families = lattice.ring, step.witness["families"]
    window = Window(_REACH, 3 if ring is EISENSTEIN else 1)
    discs = [disc for k, family in enumerate(families) for disc in _discs(lattice, k, family)]
    shapes, tight = draw_discs(window, discs)
    one, other = ring.basis
    corners = [window.pixel(plane_point(x)) for x in (ring.zero, one, one + other, other)]
    key = [(tint(k), _describe(family)) for k, family in enumerate(families)]
    return Picture(
        SIDE,
        SIDE,
        (Outline("cell", polyline(corners) + "Z"), *shapes),
        f"The {ring.name.title()} lattice [[{lattice.gram[0][0]}]]",
        key=(*key, *[("tight", "tight points")] * bool(tight)),
    )


def plane_point(scalar: Scalar) -> Point:
    """The real part, and the multiple of i or of √−3."""
    second = Fraction(scalar.coordinates[1])
    return scalar.real, second / 2 if scalar.ring is EISENSTEIN else second


def _discs(lattice: Lattice, number: int, family: Mapping[str, str]) -> Iterator[Disc]:
    ring, norm = lattice.ring, lattice.gram[0][0].real
    radius_squared = read_number(family["radius_squared"], ring).real / norm
    if radius_squared < 0:
        return
    height = read_number(family.get("height", "1"), ring)
    residue, modulus = int(family.get("residue", 0)), int(family.get("modulus", 1))
    bound = math.ceil((1.5 * _REACH + math.sqrt(radius_squared)) ** 2) * height.norm * norm
    vectors = short_vectors(lattice.real_gram, bound, limit=20 * MOST_DISCS).tolist()
    for entry in map(ring.element, [[0, 0], *vectors]):
        if (norm * entry.norm - residue) % modulus == 0:
            yield Disc(number, plane_point(entry * height.inverse()), radius_squared)


def _describe(family: Mapping[str, str]) -> str:
    height, modulus = family.get("height", "1"), family.get("modulus", "1")
    text = f"radius² {family['radius_squared']} about λ" + f"({height})⁻¹" * (height != "1")
    return text + f", λ² ≡ {family.get('residue', 0)} mod {modulus}" * (modulus != "1")

"""Lattices by name: the paper's fifteen definite ones, three large ones, and some families."""

import difflib
import re

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring
from certgen.errors import InputError
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.lattices.large import eisenstein_leech, gaussian_barnes_wall, hurwitz_leech

MAX_FAMILY_RANK = 100

_RING_LETTERS = {"G": GAUSSIAN, "E": EISENSTEIN, "H": HURWITZ}


def _d4_form(ring: Ring) -> Lattice:
    """D4 over the Gaussian integers, and E8 over the Hurwitz integers."""
    i = ring.basis[1]
    return Lattice(ring, [[2, 1 - i], [1 + i, 2]])


def _d6_form() -> Lattice:
    i = GAUSSIAN.basis[1]
    return Lattice(GAUSSIAN, [[2, 1 - i, 0], [1 + i, 2, -1], [0, -1, 2]])


def _e8_form(ring: Ring) -> Lattice:
    """E8 over the Gaussian integers, and Barnes-Wall over the Hurwitz integers."""
    i = ring.basis[1]
    return Lattice(ring, [[2, 1 + i, 0, 1], [1 - i, 2, -1, 0], [0, -1, 2, 0], [1, 0, 0, 2]])


def _d3_theta() -> Lattice:
    w = EISENSTEIN.basis[1]
    return Lattice(EISENSTEIN, [[2, -w, 1 + w], [1 + w, 2, -1], [-w, -1, 2]])


def _coxeter_todd() -> Lattice:
    theta = 1 + 2 * EISENSTEIN.basis[1]
    return Lattice(
        EISENSTEIN,
        [
            [3, theta, 0, 0, 0, 1],
            [-theta, 2, -1, 0, 0, 0],
            [0, -1, 2, -1, 0, 0],
            [0, 0, -1, 2, -1, 0],
            [0, 0, 0, -1, 2, 0],
            [1, 0, 0, 0, 0, 2],
        ],
    )


CATALOGUE: dict[str, Lattice] = {
    "G": diagonal(GAUSSIAN, [1]),
    "sqrt2-G": diagonal(GAUSSIAN, [2]),
    "D4-G": _d4_form(GAUSSIAN),
    "D6-G": _d6_form(),
    "E8-G": _e8_form(GAUSSIAN),
    "E": diagonal(EISENSTEIN, [1]),
    "E2": diagonal(EISENSTEIN, [1, 1]),
    "E3": diagonal(EISENSTEIN, [1, 1, 1]),
    "D3-theta": _d3_theta(),
    "Coxeter-Todd": _coxeter_todd(),
    "H": diagonal(HURWITZ, [1]),
    "sqrt2-H": diagonal(HURWITZ, [2]),
    "H2": diagonal(HURWITZ, [1, 1]),
    "E8-H": _d4_form(HURWITZ),
    "Barnes-Wall": _e8_form(HURWITZ),
    "Barnes-Wall-G": gaussian_barnes_wall(),
    "Leech-E": eisenstein_leech(),
    "Leech-H": hurwitz_leech(),
}

PLANES: dict[str, Lattice] = {
    "Barnes-Wall-G": hyperbolic_plane(GAUSSIAN, 0, 1 + GAUSSIAN.basis[1]),
    "Leech-E": hyperbolic_plane(EISENSTEIN, 0, 1 + 2 * EISENSTEIN.basis[1]),
    "Leech-H": hyperbolic_plane(HURWITZ, 0, 1 + HURWITZ.basis[1]),
}
"""These lattices are a prime times their duals, and come with a plane that is so too."""

FAMILIES: dict[str, str] = {
    "Gn, En, Hn": "the identity matrix of rank n, as in E5",
    "I_n_1-G, I_n_1-E, I_n_1-H": "diagonal, with n entries 1 and then -1, as in I_7_1-E",
    "II_1_1-G, II_1_1-E, II_1_1-H": "the plane [[0, 1], [1, 0]]",
}


def spelling(name: str) -> str:
    """A name in the case that the catalogue uses."""
    return next((known for known in CATALOGUE if known.upper() == name.upper()), name.upper())


def find(name: str) -> Lattice | None:
    """The lattice of this name, in any case, or None if there is none."""
    key = spelling(name)
    if key in CATALOGUE:
        return CATALOGUE[key]
    if match := re.fullmatch(r"([GEH])([0-9]+)", key):
        return diagonal(_RING_LETTERS[match[1]], [1] * _family_size(name, match[2]))
    if match := re.fullmatch(r"I_([0-9]+)_1-([GEH])", key):
        return diagonal(_RING_LETTERS[match[2]], [1] * _family_size(name, match[1]) + [-1])
    if match := re.fullmatch(r"II_1_1-([GEH])", key):
        return hyperbolic_plane(_RING_LETTERS[match[1]])
    return None


def lookup(name: str) -> Lattice:
    """The lattice of this name, in any case."""
    lattice = find(name)
    if lattice is None:
        raise InputError(f"{name}: no lattice has this name; {advice(name)}")
    return lattice


def advice(name: str) -> str:
    """What to tell someone who asked for an unknown name."""
    size = re.search(r"[0-9]{1,3}", name)
    stems = [f"I_{size[0] if size else 1}_1", "II_1_1"]
    names = [*CATALOGUE, *(f"{stem}-{letter}" for stem in stems for letter in _RING_LETTERS)]
    by_key = {known.upper(): known for known in names}
    key = name.upper()
    near = [known for known in by_key if len(key) > 1 and key in known]
    near = near or difflib.get_close_matches(key, by_key)
    listing = "`certgen lattice` lists the names"
    if not near:
        return listing
    return f"did you mean {' or '.join(by_key[known] for known in near[:3])}? {listing}"


def _family_size(name: str, digits: str) -> int:
    if len(digits) > 9 or int(digits) > MAX_FAMILY_RANK:
        raise InputError(
            f"{name[:30]}: a family's n is at most {MAX_FAMILY_RANK}; use a file for a larger one"
        )
    return int(digits)

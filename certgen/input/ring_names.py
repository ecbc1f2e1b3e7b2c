"""The names by which people call the three rings."""

import re
import unicodedata

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring
from certgen.errors import InputError
from certgen.input.notation import abridged

RING_NAMES = "gaussian, eisenstein or hurwitz"

_ADJOINED = {
    GAUSSIAN: ("i", "sqrt-1", "√-1", "e4", "zeta4", "ζ4"),
    EISENSTEIN: ("w", "ω", "omega", "e3", "zeta3", "ζ3"),
    HURWITZ: (),
}
_BY_NAME = {ring.name: ring for ring in _ADJOINED} | {
    f"{integers}[{letter}]": ring
    for ring, letters in _ADJOINED.items()
    for letter in letters
    for integers in ("z", "zz")
}
_MARKUP = re.compile(r"\\math[a-z]+|integers|[\s\\${}()_]")


def ring_named(name: str) -> Ring:
    plain = _MARKUP.sub("", unicodedata.normalize("NFKC", name).lower())
    if plain not in _BY_NAME:
        raise InputError(f"the ring is '{abridged(name)}', but must be {RING_NAMES}")
    return _BY_NAME[plain]

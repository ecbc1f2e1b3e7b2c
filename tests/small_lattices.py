"""The lattices of small_lattices.yaml."""

from pathlib import Path

import yaml

from certgen.algebra.rings import RINGS
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice

_LISTS = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
REFERENCE = {entry["name"]: entry for entry in _LISTS["reference"]}
PRESENTED = _LISTS["presented"]
INFINITE = {entry["name"]: entry for entry in _LISTS["infinite"]}
CENSUS = {entry["name"]: entry for entry in _LISTS["census"]}


def small_lattice(name):
    entry = (REFERENCE | INFINITE | CENSUS)[name]
    ring = RINGS[entry["ring"]]
    return Lattice(ring, [[parse_scalar(str(x), ring) for x in row] for row in entry["gram"]])

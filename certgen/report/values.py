"""The checker's values, and those in its claims, as the generator's."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from certcheck.algebra import lattices, rings
from certcheck.algebra.numbers import Number
from certgen.algebra.rings import RINGS, Ring, Scalar
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, Rows

# Most entries of a Gram matrix are a few small numbers.
claimed_number = lru_cache(maxsize=256)(parse_scalar)


def to_scalar(number: Number, ring: Ring) -> Scalar:
    """Both packages have the same basis of a ring over Z."""
    return ring.element(rings.RINGS[ring.name].coordinates(number))


def to_rows(matrix: Iterable[Iterable[Number]], ring: Ring) -> Rows:
    return tuple(tuple(to_scalar(number, ring) for number in row) for row in matrix)


def to_lattice(lattice: lattices.Lattice) -> Lattice:
    ring = RINGS[lattice.ring.name]
    return Lattice(ring, to_rows(lattice.gram, ring))


def claimed_lattice(claim: Mapping[str, Any]) -> Lattice:
    ring = RINGS[claim["ring"]]
    return Lattice(ring, [[claimed_number(entry, ring) for entry in row] for row in claim["gram"]])

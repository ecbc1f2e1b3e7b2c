"""The LATTICE of a command line: a catalogue name, or a file."""

import os
from argparse import ArgumentParser
from collections.abc import Iterable
from dataclasses import dataclass

from certgen.errors import InputError
from certgen.input.document import STANDARD_INPUT, List, Node, Table, Text, is_blank, read_document
from certgen.input.matrices import Matrix, matrix_from_rows, read_rows
from certgen.input.scalars import abridged
from certgen.lattices import catalogue
from certgen.lattices.hermitian import Entries, Lattice, hyperbolic_plane
from certgen.rings import RINGS, Ring

_KEYS = ("ring", "gram", "plane", "name")
_RING_NAMES = "gaussian, eisenstein or hurwitz"


@dataclass(frozen=True)
class LatticeInput:
    """An integral nonsingular lattice. If a plane comes with it, the lattice is definite."""

    lattice: Lattice
    plane: Lattice | None
    label: str
    notes: tuple[str, ...] = ()

    @property
    def lorentzian(self) -> Lattice:
        """The lattice of signature (n, 1) that `prove`, `word` and `reduce` are about."""
        if self.lattice.is_definite:
            return self.lattice.direct_sum(self.plane or hyperbolic_plane(self.lattice.ring))
        if self.lattice.signature[1] != 1:
            raise InputError(
                f"{self.label}: the signature is {self.lattice.signature}, but the lattice "
                "must be positive definite or Lorentzian, of signature (n, 1)"
            )
        return self.lattice


def lattice_from_rows(
    ring: Ring, rows: Iterable[Entries], plane: Iterable[Entries] | None = None
) -> LatticeInput:
    lattice = _read_gram(matrix_from_rows(ring, rows, "gram"))
    if plane is None:
        return LatticeInput(lattice, None, "L")
    return LatticeInput(lattice, _read_plane(matrix_from_rows(ring, plane, "plane"), lattice), "L")


def add_ring_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--ring", type=str.lower, choices=RINGS, help="the ring, if LATTICE does not give it"
    )


def read_lattice(source: str, ring_name: str | None = None) -> LatticeInput:
    """The lattice in the file `source` or, if there is no such file, the one of that name."""
    ring = None if ring_name is None else RINGS[ring_name]
    if source == STANDARD_INPUT or (os.path.exists(source) and not os.path.isdir(source)):
        return _from_document(read_document(source), ring)
    return _from_catalogue(source, ring)


def _from_catalogue(name: str, ring: Ring | None) -> LatticeInput:
    # The ring may stand in for the last letter of a name: `E8 --ring gaussian` is E8-G.
    labels = [name] if ring is None else [name, f"{name}-{ring.name[0].upper()}"]
    known = [(label, found) for label in labels if (found := catalogue.find(label)) is not None]
    for label, lattice in known:
        if ring in (None, lattice.ring):
            return LatticeInput(lattice, None, catalogue.spelling(label))
    if known and ring is not None:
        raise InputError(f"{name} is {known[0][1].ring.name}, but --ring says {ring.name}")
    if os.path.isdir(name):
        raise InputError(f"{name}: is a folder, not a lattice file")
    if os.sep in name or os.path.splitext(name)[1]:
        raise InputError(f"{name}: no such file")
    raise InputError(
        f"'{abridged(name)}' is no file and no known lattice; {catalogue.advice(name)}"
    )


def _from_document(root: Node, option: Ring | None) -> LatticeInput:
    if isinstance(root, Table):
        fields = {key: node for key, node in root.fields(_KEYS).items() if not is_blank(node)}
    elif isinstance(root, List):
        fields = {"gram": root}
    else:
        raise root.error(
            "a lattice file needs 'ring: ' and 'gram: ', with a space after each colon"
        )
    if "gram" not in fields:
        raise root.error("there is no Gram matrix; add a line such as gram: [[2, -1], [-1, 2]]")
    ring = _read_ring(fields["ring"], option) if "ring" in fields else option
    if ring is None:
        raise root.error(f"no ring is given; add 'ring:' or --ring, with {_RING_NAMES}")
    lattice = _read_gram(read_rows(fields["gram"], ring, "gram"))
    plane = (
        _read_plane(read_rows(fields["plane"], ring, "plane"), lattice)
        if "plane" in fields
        else None
    )
    return LatticeInput(
        lattice, plane, _read_name(fields["name"]) if "name" in fields else root.file
    )


def _read_ring(node: Node, option: Ring | None) -> Ring:
    if not isinstance(node, Text):
        raise node.error(f"the ring must be {_RING_NAMES}")
    ring = RINGS.get(node.value.strip().lower())
    if ring is None:
        raise node.error(f"the ring is '{abridged(node.value)}', but must be {_RING_NAMES}")
    if option not in (None, ring):
        raise node.error(f"the ring is {ring.name}, but --ring gives another")
    return ring


def _read_name(node: Node) -> str:
    if not isinstance(node, Text):
        raise node.error("the name must be text; put it in quotes")
    printable = "".join(char if char.isprintable() else " " for char in node.value)
    return " ".join(printable.split()) or node.file


def _read_gram(matrix: Matrix) -> Lattice:
    node, ring, key, rows = matrix.node, matrix.ring, matrix.key, matrix.rows
    matrix.require_square()
    if fraction := matrix.first_fraction():
        raise fraction.error("which is not integral")
    for number, row in enumerate(rows):
        for column, entry in enumerate(row[:number]):
            mirror = rows[column][number]
            if entry.value != (needed := mirror.value.conjugate()):
                raise entry.error(
                    f"but a Hermitian matrix needs {abridged(str(needed))}, "
                    f"the conjugate of entry {mirror.position}"
                )
        if row[number].value.imaginary:
            raise row[number].error("but a Hermitian matrix has a real diagonal")
    lattice = Lattice(ring, [[entry.value for entry in row] for row in rows])
    dependent = lattice.first_dependent_column()
    if dependent is not None:
        zero = not any(row[dependent] for row in lattice.gram)
        cause = "is zero" if zero else "is a combination of the columns before it"
        raise node.error(f"{key} is singular: column {dependent + 1} {cause}")
    return lattice


def _read_plane(matrix: Matrix, lattice: Lattice) -> Lattice:
    node, plane = matrix.node, _read_gram(matrix)
    if plane.rank != 2 or plane.gram[1][1]:
        raise node.error("plane must be 2 by 2 and end in 0, such as [[0, 1], [1, 0]]")
    if not lattice.is_definite:
        raise node.error(
            f"a plane is added to a positive definite gram, but this one has signature "
            f"{lattice.signature}; leave out the plane"
        )
    return plane

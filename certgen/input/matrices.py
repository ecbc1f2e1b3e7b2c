"""Matrices over a ring, with the place where each entry was written."""

from collections.abc import Iterable
from dataclasses import dataclass

from certgen.errors import InputError
from certgen.input.document import NOWHERE, List, Node, Text
from certgen.input.scalars import abridged, parse_scalar
from certgen.lattices.hermitian import Entries, Rows
from certgen.rings import Rational, Ring, Scalar

MAX_SIZE = 200
MAX_ROWS = 2000


@dataclass(frozen=True)
class Entry:
    """A value, with the place where the user wrote it."""

    value: Scalar
    position: str
    node: Node

    def error(self, complaint: str) -> InputError:
        return self.node.error(f"entry {self.position} is {spelled(self.value)}, {complaint}")


@dataclass(frozen=True)
class Matrix:
    """Rows of any lengths. Messages call the matrix `key`."""

    ring: Ring
    key: str
    rows: tuple[tuple[Entry, ...], ...]
    node: Node

    @property
    def values(self) -> Rows:
        return tuple(tuple(entry.value for entry in row) for row in self.rows)

    def first_fraction(self) -> Entry | None:
        """The first entry that is not in the ring."""
        return next((x for row in self.rows for x in row if not x.value.is_integral), None)

    def require_square(self) -> None:
        size = len(self.rows)
        self.require_width(size, f"{self.key} is not square: it has {count(size, 'row', 'rows')}")

    def require_width(self, width: int, why: str) -> None:
        for number, row in enumerate(self.rows, start=1):
            if len(row) != width:
                found = count(len(row), "entry", "entries")
                hint = "; is a comma missing?" if len(row) < width else ""
                place = row[0].node if row else self.node
                raise place.error(f"{why}, but row {number} has {found}{hint}")


def matrix_from_rows(ring: Ring, rows: Iterable[Entries], key: str) -> Matrix:
    """For values that come from a program, and have no place."""
    entries = tuple(
        tuple(Entry(in_ring(ring, x), f"({a},{b})", NOWHERE) for b, x in enumerate(row, start=1))
        for a, row in enumerate(rows, start=1)
    )
    return Matrix(ring, key, entries, NOWHERE)


def in_ring(ring: Ring, value: Scalar | Rational) -> Scalar:
    try:
        return ring.scalar(value)
    except ValueError as cause:
        raise InputError(abridged(str(cause))) from None


def read_rows(node: Node, ring: Ring, key: str, max_rows: int = MAX_SIZE) -> Matrix:
    """The matrix that a file gives under `key`."""
    if not isinstance(node, List):
        raise node.error(f"{key} must be a list of rows, such as [[2, -1], [-1, 2]]")
    if len(node.items) > max_rows:
        raise node.error(f"{key} has {len(node.items)} rows, and at most {max_rows} can be handled")
    rows = []
    for number, row in enumerate(node.items, start=1):
        if not isinstance(row, List):
            raise row.error(f"row {number} of {key} must be a list in brackets, such as [2, -1]")
        entries = enumerate(row.items, start=1)
        rows.append(tuple(read_entry(x, ring, f"({number},{column})") for column, x in entries))
    return Matrix(ring, key, tuple(rows), node)


def read_entry(node: Node, ring: Ring, position: str) -> Entry:
    if not isinstance(node, Text):
        raise node.error(f"entry {position} must be a number, not a list or a table")
    try:
        return Entry(parse_scalar(node.value, ring), position, node)
    except InputError as cause:
        text = abridged(node.value)
        raise node.error(f"entry {position}, '{text}', cannot be read: {cause}") from None


def spelled(value: Scalar) -> str:
    return abridged(str(value))


def count(number: int, singular: str, plural: str) -> str:
    return f"{number} {singular if number == 1 else plural}"

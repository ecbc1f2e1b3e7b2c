"""Square matrices over a ring, read from a document."""

from dataclasses import dataclass

from certgen.errors import InputError
from certgen.input.document import List, Node, Text
from certgen.input.scalars import abridged, parse_scalar
from certgen.rings import Ring, Scalar

MAX_SIZE = 200


@dataclass(frozen=True)
class Entry:
    """A value, with the place where the user wrote it."""

    value: Scalar
    position: str
    node: Node

    def error(self, complaint: str) -> InputError:
        return self.node.error(f"entry {self.position} is {abridged(str(self.value))}, {complaint}")


def read_square_matrix(node: Node, ring: Ring, key: str) -> list[list[Entry]]:
    """The rows of the integral square matrix that a file gives under `key`."""
    if not isinstance(node, List):
        raise node.error(f"{key} must be a list of rows, such as [[2, -1], [-1, 2]]")
    size = len(node.items)
    if size > MAX_SIZE:
        raise node.error(f"{key} has {size} rows, and at most {MAX_SIZE} can be handled")
    rows = []
    for number, row in enumerate(node.items, start=1):
        if not isinstance(row, List):
            raise row.error(f"row {number} of {key} must be a list in brackets, such as [2, -1]")
        # Entries come first: a missing comma is best reported where it is missing.
        entries = [
            _read_entry(item, ring, f"({number},{column})")
            for column, item in enumerate(row.items[:MAX_SIZE], start=1)
        ]
        if len(row.items) != size:
            shape = f"it has {_count(size, 'row', 'rows')}, but row {number} has "
            shape += _count(len(row.items), "entry", "entries")
            hint = "; is a comma missing?" if len(row.items) < size else ""
            raise row.error(f"{key} is not square: {shape}{hint}")
        rows.append(entries)
    return rows


def _read_entry(node: Node, ring: Ring, position: str) -> Entry:
    if not isinstance(node, Text):
        raise node.error(f"entry {position} must be a number, not a list or a table")
    try:
        entry = Entry(parse_scalar(node.value, ring), position, node)
    except InputError as cause:
        text = abridged(node.value)
        raise node.error(f"entry {position}, '{text}', cannot be read: {cause}") from None
    if not entry.value.is_integral:
        raise entry.error(f"which is not integral: it is not in the {ring.name} ring")
    return entry


def _count(number: int, singular: str, plural: str) -> str:
    return f"{number} {singular if number == 1 else plural}"

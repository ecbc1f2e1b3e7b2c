"""What a user gives with a lattice: an isometry, a vector, or roots."""

from collections.abc import Iterable

from flint import fmpz_mat

from certgen.errors import InputError
from certgen.input.document import List, Table, read_document
from certgen.input.matrices import matrix_from_rows, read_rows
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Entries, Lattice, Vector
from certgen.rings import Rational, Scalar


def read_matrix(source: str, lattice: Lattice) -> fmpz_mat:
    root = read_document(source)
    node = root.fields(("matrix",))["matrix"] if isinstance(root, Table) else root
    return isometry_from_rows(lattice, read_rows(node, lattice.ring, "matrix").values)


def isometry_from_rows(lattice: Lattice, rows: Iterable[Entries]) -> fmpz_mat:
    try:
        matrix = lattice.matrix(matrix_from_rows(lattice.ring, rows, "matrix").values)
    except ValueError as cause:
        raise InputError(str(cause)) from None
    if not lattice.is_isometry(matrix):
        raise InputError("the matrix is not an isometry")
    return matrix


def read_vector(text: str, lattice: Lattice) -> Vector:
    entries = text.strip("[]").replace(";", ",").split(",")
    return vector_from_entries(lattice, [parse_scalar(x, lattice.ring) for x in entries])


def vector_from_entries(lattice: Lattice, entries: Entries) -> Vector:
    try:
        return lattice.vector(entries)
    except ValueError as cause:
        raise InputError(str(cause)) from None


def read_roots(source: str, lattice: Lattice) -> list[tuple[Vector, Scalar | None]]:
    root = read_document(source)
    node = root.fields(("roots",))["roots"] if isinstance(root, Table) else root
    if not isinstance(node, List):
        raise node.error("roots must be a list")
    return roots_from(lattice, [(r, None) for r in read_rows(node, lattice.ring, "roots").values])


def roots_from(
    lattice: Lattice, pairs: Iterable[tuple[Entries, Scalar | Rational | None]]
) -> list[tuple[Vector, Scalar | None]]:
    return [
        (vector_from_entries(lattice, root), None if unit is None else lattice.ring.scalar(unit))
        for root, unit in pairs
    ]

"""The checks that make a matrix a Hermitian form, and a form a lattice."""

import math

from certgen.algebra.rings import Rational
from certgen.input.document import Node
from certgen.input.matrices import PARI_HINT, Matrix, from_sixth_root, require_manageable, spelled
from certgen.lattices.hermitian import Lattice


def hermitian_form(matrix: Matrix) -> Lattice:
    matrix.require_square()
    rows = matrix.rows
    for number, row in enumerate(rows):
        for column, entry in enumerate(row[:number]):
            mirror = rows[column][number]
            if entry.value != (needed := mirror.value.conjugate()):
                as_pari = from_sixth_root(entry.value) == from_sixth_root(mirror.value).conjugate()
                raise entry.error(
                    f"but a Hermitian matrix needs {spelled(needed)}, "
                    f"the conjugate of entry {mirror.position}{PARI_HINT if as_pari else ''}"
                )
        if row[number].value.imaginary:
            raise row[number].error("but a Hermitian matrix has a real diagonal")
    return Lattice(matrix.ring, matrix.values)


def scaled(form: Lattice, factor: Rational) -> Lattice:
    return Lattice(form.ring, [[entry * factor for entry in row] for row in form.gram])


def require_lattice(form: Lattice, matrix: Matrix, scale: Rational = 1) -> None:
    """`form` is integral and nonsingular. It has the entries of `matrix`, scaled by `scale`."""
    require_manageable(form.gram, form.dimension, matrix.node)
    _require_integral(form, matrix, scale)
    _require_nonsingular(form, matrix.node, matrix.key)


def _require_integral(form: Lattice, matrix: Matrix, scale: Rational) -> None:
    factor = math.lcm(*[entry.denominator for row in form.gram for entry in row])
    if factor == 1:
        return
    entry = next(x for row in matrix.rows for x in row if not (x.value * scale).is_integral)
    cure = f"multiply {matrix.key} by {spelled(form.ring.scalar(factor))}"
    if matrix.key != "plane":
        cure += f", or write 'scale: {spelled(form.ring.scalar(factor * scale))}'"
    when = "" if scale == 1 else " after scaling"
    raise entry.error(
        f"which{when} is not integral: it is not in the {form.ring.name} ring; {cure}"
    )


def _require_nonsingular(form: Lattice, node: Node, key: str) -> None:
    dependent = form.first_dependent_column()
    if dependent is not None:
        zero = not any(row[dependent] for row in form.gram)
        cause = "is zero" if zero else "is a combination of the columns before it"
        raise node.error(f"{key} is singular: column {dependent + 1} {cause}")


def has_opposite_sign(form: Lattice) -> bool:
    """Whether only the negative of the form is positive definite or Lorentzian."""
    positive, negative = form.signature
    return positive <= 1 and negative > positive

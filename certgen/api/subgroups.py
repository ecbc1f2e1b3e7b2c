"""The arguments by which `prove` and `word` are given the caller's own group."""

from collections.abc import Iterable, Sequence
from functools import partial

from sympy import MatrixBase

from certgen.algebra.rings import Scalar
from certgen.api import numbers
from certgen.api.numbers import MatrixLike
from certgen.api.options import read_arguments
from certgen.api.roots import RootLike, roots_and_units
from certgen.errors import InputError
from certgen.input.elements import Root, matrices_from, roots_from
from certgen.lattices.hermitian import Entries, Lattice, Rows
from certgen.runs.limits import TimeLimit

_Numbers = tuple[Sequence[tuple[Entries, Scalar | None]], Sequence[Iterable[Entries]]]


def read_subgroup(
    space: Lattice, roots: Iterable[RootLike], generators: Iterable[MatrixLike], limit: TimeLimit
) -> tuple[tuple[list[Root], list[Rows]], TimeLimit]:
    """The roots and the matrices, of which one list is empty, and the time that is left."""
    if isinstance(roots, tuple) and isinstance(generators, tuple) and not roots + generators:
        return ([], []), limit
    convert = partial(_converted, space, roots, generators)
    return read_arguments(limit, convert, partial(_checked, space))


def _converted(
    space: Lattice, roots: Iterable[RootLike], generators: Iterable[MatrixLike]
) -> _Numbers:
    if isinstance(generators, MatrixBase):
        raise InputError("give the generators as a list of matrices, even if there is only one")
    given = enumerate(numbers.listed(generators, "generators"), start=1)
    matrices = [numbers.matrix(each, space.ring, f"matrix {k}") for k, each in given]
    if (pairs := roots_and_units(space, roots)) and matrices:
        raise InputError("roots and generators both give the group; give one of them")
    return pairs, matrices


def _checked(space: Lattice, given: _Numbers) -> tuple[list[Root], list[Rows]]:
    return roots_from(space, given[0]), matrices_from(space, given[1])

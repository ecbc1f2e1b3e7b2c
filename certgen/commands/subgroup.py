"""The options by which `prove` and `word` are given the user's own group."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certgen.lattices.hermitian import Lattice, Rows
    from certgen.questions.findings import Roots

Listed = tuple["Roots", Sequence["Rows"]]
"""Roots or matrices. The other list is empty, or both are."""


def add_options(parser: ArgumentParser, with_roots: str, with_generators: str) -> None:
    options = parser.add_mutually_exclusive_group()
    options.add_argument("--roots", metavar="FILE", help=with_roots)
    options.add_argument("--generators", metavar="FILE", help=with_generators)


def is_given(arguments: Namespace) -> bool:
    return arguments.roots is not None or arguments.generators is not None


def reader(arguments: Namespace) -> Callable[["Lattice"], Listed]:
    return partial(_read, arguments.roots, arguments.generators)


def _read(roots: str | None, generators: str | None, lattice: "Lattice") -> Listed:
    from certgen.input.elements import read_matrices, read_roots

    return (
        [] if roots is None else read_roots(roots, lattice),
        [] if generators is None else read_matrices(generators, lattice),
    )

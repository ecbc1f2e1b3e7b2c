"""Write an isometry of a Lorentzian lattice as a product of reflections."""

from argparse import ArgumentParser, Namespace
from functools import partial
from typing import TYPE_CHECKING

from certgen.commands import questions, spelled
from certgen.errors import OutOfReach

if TYPE_CHECKING:
    from certgen.lattices.hermitian import Lattice, Rows


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    parser.add_argument("matrix", metavar="MATRIX", help="a file with matrix:, acting on columns")
    spelled.add_options(parser)
    parser.add_argument(
        "--up-to-scalars",
        action="store_true",
        help="allow a word for the matrix times a central unit",
    )


def run(arguments: Namespace) -> int:
    from certgen.output.digits import require_short_input
    from certgen.questions import answers

    spelled.require_one_format(arguments)
    asked = questions.read_question(arguments, partial(_read_matrix, arguments.matrix))
    if isinstance(asked, OutOfReach):
        return spelled.no_word(asked, arguments)
    matrix, certify = asked.lattice.matrix(asked.subject), arguments.out is not None
    if certify:
        require_short_input(asked.label, asked.lattice.gram, matrix=asked.subject)
    found = answers.word(
        asked.lattice,
        asked.label,
        arguments.group,
        matrix,
        asked.limit,
        certify,
        arguments.up_to_scalars,
    )
    return spelled.answer("word", found, arguments)


def _read_matrix(source: str, lattice: "Lattice") -> "Rows":
    from certgen.input.elements import read_matrix

    return lattice.matrix_entries(read_matrix(source, lattice))

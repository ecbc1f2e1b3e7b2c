"""Write an isometry of a Lorentzian lattice as a product of reflections, or of your matrices."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from certgen.commands import questions, spelled, subgroup
from certgen.errors import OutOfReach

if TYPE_CHECKING:
    from certgen.lattices.hermitian import Lattice, Rows


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    parser.add_argument("matrix", metavar="MATRIX", help="a file with matrix:, acting on columns")
    spelled.add_options(parser)
    subgroup.add_options(
        parser, "use only the reflections in these roots", "use these matrices, and no reflections"
    )
    parser.add_argument(
        "--up-to-scalars",
        action="store_true",
        help="allow a word for the matrix times a central unit",
    )


def run(arguments: Namespace) -> int:
    from certgen.output.digits import require_short_input
    from certgen.questions import answers

    spelled.require_one_format(arguments)
    read = partial(_read, arguments.matrix, subgroup.reader(arguments))
    asked = questions.read_question(arguments, read)
    if isinstance(asked, OutOfReach):
        return spelled.no_word(asked, arguments)
    (rows, listed), certify = asked.subject, arguments.out is not None
    if certify:
        require_short_input(asked.label, asked.lattice.gram, matrix=rows, generators=listed[1])
    found = answers.word(
        asked.lattice,
        asked.label,
        arguments.group,
        asked.lattice.matrix(rows),
        asked.limit,
        certify,
        arguments.up_to_scalars,
        listed,
    )
    return spelled.answer("word", found, arguments)


def _read(
    source: str, read_listed: Callable[["Lattice"], subgroup.Listed], lattice: "Lattice"
) -> tuple["Rows", subgroup.Listed]:
    from certgen.input.elements import read_matrix

    return lattice.matrix_entries(read_matrix(source, lattice)), read_listed(lattice)

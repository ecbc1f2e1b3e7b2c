"""Write an isometry of a Lorentzian lattice as a product of reflections."""

from argparse import ArgumentParser, Namespace

from certgen.commands import questions, spelled


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    parser.add_argument("matrix", metavar="MATRIX", help="a file with matrix:, acting on columns")
    spelled.add_options(parser)


def run(arguments: Namespace) -> int:
    from certgen.input.elements import read_matrix
    from certgen.questions import answers

    spelled.require_one_format(arguments)
    given = questions.read_input(arguments)
    lattice, certify = given.lorentzian, arguments.out is not None
    matrix = read_matrix(arguments.matrix, lattice)
    found = answers.word(lattice, given.label, arguments.group, matrix, arguments.timeout, certify)
    return spelled.answer("word", found, arguments)

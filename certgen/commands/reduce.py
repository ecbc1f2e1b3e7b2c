"""Carry a null vector by reflections to the representative of its cusp."""

import re
from argparse import ArgumentParser, Namespace

from certgen.commands import questions, spelled


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    parser.add_argument("vector", metavar="VECTOR", help="its entries, separated by commas")
    spelled.add_options(parser)
    # Otherwise argparse takes a vector such as -1,1,w for an option.
    parser._negative_number_matcher = re.compile(r"-[^-].*[,;]")


def run(arguments: Namespace) -> int:
    from certgen.input.elements import read_vector
    from certgen.questions import answers

    spelled.require_one_format(arguments)
    given = questions.read_input(arguments)
    vector = read_vector(arguments.vector, given.lorentzian)
    found = answers.reduce(
        given.lorentzian, given.label, arguments.group, vector, arguments.timeout
    )
    return spelled.answer("reduce", found, arguments)

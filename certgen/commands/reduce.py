"""Carry a null vector by reflections to the representative of its cusp."""

import re
from argparse import ArgumentParser, Namespace
from functools import partial

from certgen.commands import questions, spelled
from certgen.errors import OutOfReach


def add_arguments(parser: ArgumentParser) -> None:
    questions.add_lattice(parser)
    parser.add_argument("vector", metavar="VECTOR", help="its entries, separated by commas")
    spelled.add_options(parser)
    # Otherwise argparse takes a vector such as -1,1,w for an option.
    parser._negative_number_matcher = re.compile(r"-[^-].*[,;]")


def run(arguments: Namespace) -> int:
    from certgen.input.elements import read_vector
    from certgen.output.digits import require_short_input
    from certgen.questions import answers

    spelled.require_one_format(arguments)
    asked = questions.read_question(arguments, partial(read_vector, arguments.vector))
    if isinstance(asked, OutOfReach):
        return spelled.no_word(asked, arguments)
    if arguments.out:
        entries = asked.lattice.entries(asked.subject)
        require_short_input(asked.label, asked.lattice.gram, vector=entries)
    found = answers.reduce(asked.lattice, asked.label, arguments.group, asked.subject, asked.limit)
    return spelled.answer("reduce", found, arguments)

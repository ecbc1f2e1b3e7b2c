"""Generate the certificates of some results that are not in the paper, and check them."""

from argparse import ArgumentParser, Namespace

from certgen.commands import paper


def add_arguments(parser: ArgumentParser) -> None:
    paper.add_arguments(parser, "certificates/beyond", "hurwitz-I_4_1")


def run(arguments: Namespace) -> int:
    from certgen.paper.beyond import RECIPES

    return paper.follow("beyond", RECIPES, arguments)

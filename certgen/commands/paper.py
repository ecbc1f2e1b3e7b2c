"""Generate the certificates of the paper's statements, check them, and write them to a folder."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from certgen.commands.options import folder_name, positive
from certgen.runs.processes import cores

if TYPE_CHECKING:
    from certgen.paper.driver import Recipes


def add_arguments(
    parser: ArgumentParser, folder: str = "certificates", example: str = "corollary-6.3"
) -> None:
    parser.add_argument(
        "--out",
        type=folder_name,
        default=Path(folder),
        metavar="DIR",
        help=f"the folder to write to (default: {folder})",
    )
    parser.add_argument(
        "--only",
        action="extend",
        nargs="+",
        default=[],
        metavar="ID",
        help=f"only these statements, such as {example}, and those that they rest on",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing, and fail if a file is missing, stale or left over",
    )
    parser.add_argument(
        "--jobs",
        type=positive,
        default=cores(),
        metavar="N",
        help="how many processes to use (default: one for each core)",
    )


def run(arguments: Namespace) -> int:
    from certgen.paper.recipes import RECIPES

    return follow("paper", RECIPES, arguments)


def follow(command: str, recipes: "Recipes", arguments: Namespace) -> int:
    from certgen.commands.destination import deliver
    from certgen.output.folder import require_folder
    from certgen.paper.driver import generate

    require_folder(arguments.out, writable=not arguments.check)
    edition = generate(recipes, arguments.only, arguments.jobs, command)
    return deliver(edition, arguments.out, check=arguments.check, jobs=arguments.jobs)

"""Generate the certificates of the paper's statements, check them, and write them to a folder."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=_folder,
        default=Path("certificates"),
        metavar="DIR",
        help="the folder to write to (default: certificates)",
    )
    parser.add_argument(
        "--only",
        action="extend",
        nargs="+",
        default=[],
        metavar="ID",
        help="only these statements, such as corollary-6.3, and those that they rest on",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing, and fail if a file is missing, stale or left over",
    )
    parser.add_argument(
        "--jobs",
        type=_positive,
        default=_cores(),
        metavar="N",
        help="how many processes to use (default: one for each core)",
    )


def run(arguments: Namespace) -> int:
    from certgen.commands.destination import deliver
    from certgen.output.folder import require_folder
    from certgen.paper.driver import generate
    from certgen.paper.recipes import RECIPES

    require_folder(arguments.out, writable=not arguments.check)
    edition = generate(RECIPES, arguments.only, arguments.jobs)
    return deliver(edition, arguments.out, check=arguments.check, jobs=arguments.jobs)


def _folder(text: str) -> Path:
    if not text:  # an unset shell variable must not mean the current folder
        raise ArgumentTypeError("the folder's name is empty")
    return Path(os.path.expanduser(text))


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"{text!r} is not a whole number of at least 1")
    return int(text)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1

"""Decide every lattice of signature (2,1) up to a determinant, and write a table of them.

A second run with the same folder does only what is missing.
"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import nullcontext
from typing import TYPE_CHECKING

from certgen.commands.columns import columns
from certgen.commands.options import folder_name, positive, seconds
from certgen.commands.questions import print_json
from certgen.errors import printable
from certgen.runs.limits import SEARCH_SECONDS, TimeLimit
from certgen.runs.processes import cores

if TYPE_CHECKING:
    from certgen.classification.rows import Row


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--ring", required=True, help="a complex ring, such as gaussian or sqrt-7")
    parser.add_argument(
        "--max-det", type=positive, required=True, metavar="N", help="the greatest determinant"
    )
    parser.add_argument(
        "--out",
        type=folder_name,
        required=True,
        metavar="DIR",
        help="the folder for the certificates and the tables",
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "--jobs",
        type=positive,
        metavar="N",
        help="how many processes to use (default: one for each core)",
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help="send the jobs to this Dask cluster")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=SEARCH_SECONDS,
        help="for each lattice; more also raises the caps on the search (default: %(default)g)",
    )


def run(arguments: Namespace) -> int:
    from certgen.classification.census import require_question, take_census
    from certgen.input.ring_names import ring_named
    from certgen.runs.executors import dask_executor

    ring, folder, address = ring_named(arguments.ring), arguments.out, arguments.scheduler
    require_question(ring, arguments.max_det, folder)
    processes = nullcontext(arguments.jobs or cores())
    with processes if address is None else dask_executor(address) as where:
        limit = TimeLimit(arguments.timeout)
        rows = take_census(ring, arguments.max_det, folder, limit, where, _tell)
    if arguments.json:
        placed = [{**row, "files": [str(folder / name) for name in row["files"]]} for row in rows]
        print_json({"ring": ring.name, "max_det": arguments.max_det, "lattices": placed})
    else:
        print(_text(rows))
        print(printable(f"The tables are {folder / ring.name}.census.json and .csv."))
    return int(any(row["answer"] == "unknown" for row in rows))


def _tell(row: "Row", done: int, total: int) -> None:
    print(f"[{done}/{total}] {row['name']}: {_verdict(row)}", file=sys.stderr)


def _verdict(row: "Row") -> str:
    if row["answer"] == "unknown":
        return f"inconclusive: {row['reason']}"
    return f"reflective, index {_bounds(row, 'index')}" if row["reflective"] else "not reflective"


def _bounds(row: "Row", kind: str) -> str:
    least, most = row[kind]["at_least"], row[kind]["at_most"]
    if most is None:
        return "infinite" if row[kind].get("infinite") else "-"
    return str(most) if least == most else f"{least} to {most}"


def _text(rows: Sequence["Row"]) -> str:
    from certgen.classification.rows import why_open
    from certgen.classification.tables import gram_text

    header = ("name", "gram", "Euler", "Aut cusps", "reflective", "index", "Reflec cusps")
    lines = [
        (
            row["name"],
            gram_text(row),
            row["euler_characteristic"],
            str(row["aut_cusps"] or "-"),
            row["answer"],
            _bounds(row, "index"),
            _bounds(row, "cusps"),
        )
        for row in rows
    ]
    notes = [f"{row['name']}: {why_open(row)}" for row in rows if why_open(row)]
    caveat = "Not certified: the Euler characteristics, and that the list has each class once."
    return "\n".join([columns([header, *lines]), "", *notes, caveat])

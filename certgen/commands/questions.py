"""What the commands about one lattice share: their options, their input, and their files."""

import json
import os
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from contextlib import redirect_stdout
from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.commands.options import folder_name, seconds
from certgen.errors import printable

if TYPE_CHECKING:
    from certgen.input.lattice import LatticeInput

DEFAULT_SECONDS = 600.0


def add_lattice(parser: ArgumentParser) -> None:
    parser.add_argument(
        "lattice",
        metavar="LATTICE",
        help="a catalogue name or a file; a definite lattice stands for its sum with a plane",
    )


def add_options(parser: ArgumentParser, *, needs_out: bool) -> None:
    from certgen.input.lattice import add_ring_option

    parser.add_argument(
        "--out",
        type=folder_name,
        required=needs_out,
        metavar="DIR",
        help="the folder to write the certificate to",
    )
    parser.add_argument(
        "--group",
        choices=("Reflec", "Reflec_0"),
        default="Reflec",
        help="all reflections (the default), or those in short roots",
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_ring_option(parser)
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=DEFAULT_SECONDS,
        help="stop the search after this long (default: %(default)g)",
    )


def tell_notes(source: str, given: "LatticeInput") -> None:
    for note in given.notes:
        print(f"certgen: {note}", file=sys.stderr)
    if re.fullmatch("E[678]", given.label) and source.upper() == given.label:
        print(
            f"certgen: {given.label} is the Eisenstein identity matrix of rank {given.label[1]}, "
            "not a root lattice; the E8 root lattice is E8-G or E8-H",
            file=sys.stderr,
        )


def read_input(arguments: Namespace, *, writes: bool = True) -> "LatticeInput":
    """Reads the lattice, and refuses a useless --out before any search."""
    from certgen.input.lattice import read_lattice
    from certgen.output.folder import require_folder

    given = read_lattice(arguments.lattice, arguments.ring)
    tell_notes(arguments.lattice, given)
    if arguments.out:
        require_folder(arguments.out, writable=writes)
    if given.label == printable(arguments.lattice):
        # The label is written into the certificate, which must not depend on the file's folder.
        return replace(given, label=os.path.basename(given.label))
    return given


def deliver_files(
    command: str, stem: str, files: Mapping[str, str], arguments: Namespace, *, check: bool = False
) -> int:
    """Only the files of `stem` are this run's, so many lattices can share a folder."""
    from certgen.commands.destination import deliver
    from certgen.output.folder import Edition

    names = (f"{stem}.yaml", f"{stem}.covering.yaml")
    edition = Edition(command, files, names.__contains__, backs_up=True)
    with redirect_stdout(sys.stderr):
        return deliver(edition, arguments.out, check=check)


def print_json(document: Mapping[str, object]) -> None:
    # A norm or an exponent may have more digits than Python prints by default.
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        print(json.dumps(document, indent=2))
    finally:
        sys.set_int_max_str_digits(limit)

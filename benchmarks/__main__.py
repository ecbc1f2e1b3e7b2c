"""Time, in yardsticks, and peak memory: `make bench`. Run it on an otherwise idle machine."""

import os
import platform
import sys
from argparse import ArgumentParser

from benchmarks import (
    automorphisms,
    horoballs,
    multiplying,
    paper,
    presentations,
    research,
    scaling,
    sizes,
)
from benchmarks.measure import CommandFailed, yardstick
from benchmarks.table import Table

# A section is a function that takes the table, and fills it with the help of `measure`.
SECTIONS = {
    "generating": paper.generating,
    "checking": paper.checking,
    "automorphisms": automorphisms.against_pari,
    "vectors": automorphisms.vectors_against_pari,
    "multiplying": multiplying.against_sympy,
    "scaling": scaling.tenfold,
    "proving": research.proving,
    "leech": research.leech,
    "horoballs": horoballs.settling,
    "presentations": presentations.deciding,
    "census": presentations.census,
    "words": research.words,
    "sizes": sizes.of_the_checker,
}


def main():
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)} (default: all)")
    chosen = parser.parse_args().sections or list(SECTIONS)
    for name in chosen:
        if name not in SECTIONS:
            parser.error(f"there is no section {name!r}: choose from {', '.join(SECTIONS)}")
    table = Table(yardstick())
    print(
        f"One yardstick is {table.yardstick:.1f} s: Python {platform.python_version()}, "
        f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores."
    )
    for name in chosen:
        SECTIONS[name](table)


if __name__ == "__main__":
    try:
        main()
    except CommandFailed as failure:
        sys.exit(str(failure))
    except KeyboardInterrupt:
        sys.exit(130)

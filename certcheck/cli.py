"""The command `certcheck`."""

import argparse
import io
import json
import os
import shutil
import sys
from collections.abc import Sequence

from .checking import check
from .formats.text import as_text
from .problems import printable


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < len(text.lstrip("0")) < 5):
        raise argparse.ArgumentTypeError("expected a whole number from 1 to 9999")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="certcheck",
        description="Check certificates in exact arithmetic, and print what they prove.",
        epilog="Exit status: 0 accepted, 1 rejected, 2 unreadable input or wrong usage.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help="a certificate, or a folder of them")
    add("--paper", action="store_true", help="demand every statement of Allcock's paper")
    add("--expect", action="append", metavar="FILE", help="demand the claims that --json saved")
    add("--only", nargs="+", action="extend", metavar="ID", help="check only these statements")
    add("--json", action="store_true", help="print the result as JSON")
    add("--verbose", "-v", action="store_true", help="add each claim's Gram matrix and rules")
    add("--jobs", type=_positive, default=1, metavar="N", help="use N processes (default 1)")
    return parser


def _show_progress(text: str) -> None:
    width = shutil.get_terminal_size().columns - 1
    print(f"\r\x1b[K{printable(text)[:width]}", end="", file=sys.stderr, flush=True)


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    arguments = parser.parse_intermixed_args(argv)
    expect, *further = arguments.expect or [None]
    if further:
        parser.error("--expect may be given only once")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    progress = _show_progress if sys.stderr.isatty() else None
    try:
        report = check(
            arguments.paths,
            paper=arguments.paper,
            expect=expect,
            only=arguments.only or (),
            jobs=arguments.jobs,
            progress=progress,
        )
    except KeyboardInterrupt:
        print("\ncertcheck: interrupted", file=sys.stderr)
        return 130
    except (MemoryError, OSError) as error:
        print(f"\ncertcheck: {printable(str(error)) or 'out of memory'}", file=sys.stderr)
        return 2
    if progress:
        progress("")
    for problem in report.errors:
        print(problem, file=sys.stderr)
    as_json = json.dumps(report.to_json(), indent=2)
    try:
        print(as_json if arguments.json else as_text(report, arguments.verbose), flush=True)
    except OSError as error:
        # Python would try the same write again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            print(f"certcheck: cannot write the result: {error.strerror}", file=sys.stderr)
            return 2
    return report.exit_status

"""`--trusted`: the checker's own files that this run imported."""

import sys
from pathlib import Path

from certcheck.files.checking import LEDGER, ledger

PACKAGE = Path(__file__).parents[1]


def trusted_files() -> dict[str, int]:
    """Each with its number of lines. The ledger is among them if it was read."""
    imported = (getattr(module, "__file__", None) for module in list(sys.modules.values()))
    files = {Path(file) for file in imported if isinstance(file, str)}
    if ledger.cache_info().currsize:
        files.add(LEDGER)
    return {
        file.relative_to(PACKAGE.parent).as_posix(): len(file.read_bytes().splitlines())
        for file in sorted(files)
        if file.is_relative_to(PACKAGE)
    }


def as_table(files: dict[str, int]) -> str:
    rows = [f"{lines:6}  {file}" for file, lines in files.items()]
    return "\n".join([f"Trusted: {sum(files.values())} lines in {len(files)} files", *rows])

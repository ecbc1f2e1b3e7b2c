"""The last act of a command that has `--out` and `--check`."""

from pathlib import Path

from certgen.errors import printable
from certgen.output.folder import Edition, compare, publish


def deliver(edition: Edition, folder: Path, *, check: bool, jobs: int = 1) -> int:
    """Update `folder`, or with `check` only compare it; say what came of it; give the status."""
    return _compare(edition, folder) if check else _publish(edition, folder, jobs)


def _compare(edition: Edition, folder: Path) -> int:
    differences = compare(edition, folder)
    for label, paths in (
        ("missing", differences.missing),
        ("stale", differences.stale),
        ("left over", differences.left_over),
    ):
        for path in paths:
            _say(f"{label}: {path}")
    if differences:
        _say(f"{folder} is out of date; the same command without --check updates it")
        return 1
    _say(f"{folder}: {_files(len(edition.files))} up to date")
    return 0


def _publish(edition: Edition, folder: Path, jobs: int) -> int:
    changes = publish(edition, folder, jobs)
    for path in changes.written:
        backup = changes.backups.get(path)
        _say(f"wrote {path}" + (f" (the earlier file is kept as {backup.name})" if backup else ""))
    for path in changes.removed:
        _say(f"removed {path}")
    total, written = len(edition.files), len(changes.written)
    _say(
        f"{folder}: {_files(total)} accepted by the checker, "
        f"{written} written, {total - written} unchanged"
    )
    return 0


def _say(line: str) -> None:
    print(printable(line))


def _files(number: int) -> str:
    return "1 file" if number == 1 else f"{number} files"

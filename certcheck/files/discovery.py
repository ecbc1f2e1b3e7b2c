"""Which files a run is about."""

import os
from collections.abc import Sequence
from pathlib import Path

from certcheck.files.engine import ENDINGS
from certcheck.files.problems import Problem
from certcheck.files.reader import MAX_DEPTH


def find_files(paths: Sequence[Path], skipped: Path | None) -> tuple[list[Path], list[Problem]]:
    """Each file once. Folders are searched at any depth, except for hidden names and links."""
    files: dict[Path, Path] = {}
    problems = []

    def note(error: OSError) -> None:
        problems.append(Problem(str(error.strerror), str(error.filename), unreadable=True))

    for path in paths:
        if not os.path.exists(path):
            problems.append(Problem("there is no such file or folder", str(path), unreadable=True))
            continue
        found = [] if path.is_dir() else [path]
        for folder, subfolders, names in os.walk(path, onerror=note) if path.is_dir() else ():
            if len(Path(folder).parts) - len(path.parts) > MAX_DEPTH:
                message = f"the limit on nesting is {MAX_DEPTH} folders"
                return [], [Problem(message, str(path), unreadable=True)]
            subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
            visible = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
            found += [file for file in visible if file.suffix.lower() in ENDINGS]
        found = [file for file in found if not skipped or _place(file) != _place(skipped)]
        if not found:
            problems.append(Problem("no certificate is found here", str(path), unreadable=True))
        for file in found:
            files.setdefault(_place(file), file)
    return list(files.values()), problems


def _place(file: Path) -> Path:
    return file.parent.resolve() / file.name

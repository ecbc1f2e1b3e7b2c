"""`--jobs`: files are checked in other processes, with the same result as in one."""

import os
import signal
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from pathlib import Path

from .engine import Engine, Outcome


class _NeedsNeighbour(Exception):
    pass


class _LoneEngine(Engine):
    def neighbour(self, path: Path) -> Outcome:
        raise _NeedsNeighbour


def _check_alone(file: Path, folders: Sequence[Path]) -> Outcome | None:
    with suppress(_NeedsNeighbour):
        return _LoneEngine(folders).outcome(file)
    return None


def check_ahead(files: Sequence[Path], folders: Sequence[Path], jobs: int) -> dict[Path, Outcome]:
    """The outcomes of the files that need no neighbour, which is where the large witnesses are.

    Whatever is not done here, as when a worker is killed, is left for the main process.
    """
    outcomes = {}
    ordered = sorted(filter(os.path.isfile, files), key=os.path.getsize, reverse=True)
    # Ctrl-C ends a worker silently.
    quiet = (signal.SIGINT, signal.SIG_DFL)
    workers = max(1, min(jobs, len(ordered)))
    with (
        suppress(BrokenProcessPool),
        ProcessPoolExecutor(workers, initializer=signal.signal, initargs=quiet) as pool,
    ):
        results = pool.map(_check_alone, ordered, [folders] * len(ordered))
        for file, outcome in zip(ordered, results, strict=True):
            if outcome:
                outcomes[file] = outcome
    return outcomes

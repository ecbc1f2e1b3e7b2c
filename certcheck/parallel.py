"""`--jobs`: files are checked in other processes, with the same result as in one."""

import os
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from pathlib import Path

from .certificate import Certificate
from .engine import Engine, Outcome


class _NeedsNeighbour(Exception):
    pass


class _LoneEngine(Engine):
    def run(self, path: Path, certificate: Certificate) -> Outcome:
        if certificate.has_neighbours:
            raise _NeedsNeighbour
        return super().run(path, certificate)


def _check_alone(file: Path, folders: Sequence[Path]) -> Outcome | None:
    with suppress(_NeedsNeighbour):
        return _LoneEngine(folders).outcome(file)
    return None


def check_ahead(
    files: Sequence[Path], folders: Sequence[Path], jobs: int, progress: Callable[[str], None]
) -> dict[Path, Outcome]:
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
        for number, file in enumerate(ordered, 1):
            progress(f"{file.name}: file {number} of {len(ordered)}")
            if outcome := next(results):
                outcomes[file] = outcome
    return outcomes

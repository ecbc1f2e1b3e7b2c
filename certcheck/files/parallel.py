"""`--jobs`: files are checked in other processes, with the same result as in one."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from functools import partial
from pathlib import Path

from certcheck.files.certificate import Certificate
from certcheck.files.engine import Engine, Outcome
from certcheck.files.rulebook import rule_function


class _NeedsNeighbour(Exception):
    pass


class _LoneEngine(Engine):
    def run(self, path: Path, certificate: Certificate) -> Outcome:
        if certificate.has_neighbours:
            raise _NeedsNeighbour
        return super().run(path, certificate)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C ends a worker silently.
    threading.Thread(target=_die_with_parent, daemon=True).start()


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _check_alone(folders: Sequence[Path], work: int, file: Path) -> Outcome | None:
    with suppress(_NeedsNeighbour):
        return _LoneEngine(folders, work=work).outcome(file)
    return None


def check_ahead(files: Sequence[Path], engine: Engine, jobs: int) -> dict[Path, Outcome]:
    """The outcomes of the files that need no neighbour, which is where the large witnesses are.

    Whatever is not done here, as when a worker is killed, is left for the main process.
    """
    outcomes = {}
    ordered = sorted(filter(os.path.isfile, files), key=os.path.getsize, reverse=True)
    workers = max(1, min(jobs, len(ordered)))
    with (
        suppress(BrokenProcessPool),
        ProcessPoolExecutor(workers, initializer=_prepare_worker) as pool,
    ):
        results = pool.map(partial(_check_alone, engine.folders, engine.work), ordered)
        for number, file in enumerate(ordered, 1):
            engine.progress(f"{file.name}: file {number} of {len(ordered)}")
            if outcome := next(results):
                outcomes[file] = outcome
    # What a worker imported is trusted too, so this process imports it.
    for rule in {
        r for each in outcomes.values() for fact in each.facts.values() for r in fact.rules
    }:
        rule_function(rule)
    return outcomes

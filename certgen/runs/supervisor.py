"""Running a search in a process that can be stopped, even inside compiled code.

A search is a generator of ever better results, so that stopping it loses only its last stage.
"""

import math
import operator
import os
import threading
import time
import weakref
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing import connection
from typing import Any, Generic, TypeVar

from certgen.errors import OutOfReach
from certgen.runs import progress
from certgen.runs.limits import TimeLimit, TimeUp, WorkerDied
from certgen.runs.processes import Child, can_fork, interrupts_held
from certgen.runs.serving import Ended, Found, Reported, Started, serve

Job = TypeVar("Job")
Result = TypeVar("Result")

# A death shows at once as a hang-up, unless some fork of the caller holds the connection open.
_LONGEST_WAIT = 0.5


@dataclass(frozen=True)
class Ending(Generic[Result]):
    """How a run ended: its `last` result, the `error` that cut it short, and the time it took."""

    last: Result | None = None
    error: Exception | None = None
    seconds: float = 0

    def stop(self) -> OutOfReach | None:
        """Why the search gave up or was stopped. An error of any other kind is raised."""
        if self.error is None or isinstance(self.error, OutOfReach):
            return self.error
        raise self.error

    def result(self) -> Result:
        """The last result of a run that must have finished."""
        if self.error is not None:
            raise self.error
        assert self.last is not None
        return self.last


class Worker(Generic[Job, Result]):
    """A process that runs `work` on one job at a time. Jobs and results must pickle."""

    def __init__(self, work: Callable[[Job], Iterable[Result]]) -> None:
        with interrupts_held():
            self.child = Child(partial(serve, work))
            self.stop = weakref.finalize(self, self.child.stop)
        self.stage = ""
        self._limit: TimeLimit | None = None
        self._started: float | None = None
        self._last: Result | None = None

    def is_usable(self) -> bool:
        return self.stop.alive and self.child.is_alive()

    def begin(self, job: Job, limit: TimeLimit | None) -> None:
        self.stage, self._limit, self._started, self._last = "", limit, None, None
        with suppress(ConnectionError):  # It has died, which `advance` will report.
            self.child.connection.send((job, limit))

    def seconds_left(self) -> float:
        if self._limit is None or self._started is None:
            return math.inf
        return self._limit.left - self._seconds_used()

    def advance(self) -> Ending[Result] | None:
        """Take in a message, if there is one. If the job is over, say how it ended."""
        was_alive = self.child.is_alive()
        try:
            message = self.child.connection.recv() if self.child.connection.poll() else None
        except (EOFError, OSError):
            message, was_alive = None, False
        match message:
            case Started():
                self._started = time.monotonic()
            case Reported(stage):
                self.stage = stage
            case Found(result):
                self._last = result
            case Ended(MemoryError()):
                return self._cut_short(WorkerDied("ran out of memory", self.stage))
            case Ended(error):
                return Ending(self._last, error, self._seconds_used())
            case None if not was_alive:
                return self._cut_short(WorkerDied(self.child.cause_of_death(), self.stage))
        # What was sent in time is still read, unless the search never stops talking.
        if self._limit and self.seconds_left() <= (0 if message is None else -_LONGEST_WAIT):
            return self._cut_short(TimeUp(self._limit.seconds, self.stage))
        return None

    def _seconds_used(self) -> float:
        return 0 if self._started is None else time.monotonic() - self._started

    def _cut_short(self, error: OutOfReach) -> Ending[Result]:
        self.stop()
        return Ending(self._last, error, self._seconds_used())


def wait(workers: Collection[Worker[Any, Any]]) -> None:
    """Sleep until one of the busy workers may have news."""
    seconds = min(_LONGEST_WAIT, *(worker.seconds_left() for worker in workers))
    connection.wait([worker.child.connection for worker in workers], max(seconds, 0))


def supervise(search: Callable[[], Iterable[Result]], limit: TimeLimit) -> Ending[Result]:
    """Run a search until it ends or its time does, and pass on its reports. It must pickle."""
    if limit.left <= 0:
        return Ending(error=TimeUp(limit.seconds))
    worker: Worker[Any, Result] = _spare.take() or Worker(operator.call)
    try:
        worker.begin(search, limit)
        stage = ""
        while (ending := worker.advance()) is None:
            if worker.stage != stage:
                progress.report(stage := worker.stage)
            wait([worker])
    except BaseException:
        worker.stop()
        raise
    _spare.keep(worker)
    return ending


def supervise_call(compute: Callable[[], Result], limit: TimeLimit) -> Ending[Result]:
    """The same, for a function with one result."""
    return supervise(partial(once, compute), limit)


def once(compute: Callable[..., Result], *arguments: object) -> Iterator[Result]:
    """A function as a search with one result."""
    yield compute(*arguments)


class _Spare(threading.local):
    """A thread's idle interpreter. Loading the libraries again would outlast most searches."""

    def __init__(self) -> None:
        self._worker: Worker[Any, Any] | None = None
        self._place: object = None

    def keep(self, worker: Worker[Any, Any]) -> None:
        if worker.child.is_forked or not worker.is_usable():
            worker.stop()
        else:
            self._worker, self._place = worker, _place()

    def take(self) -> Worker[Any, Any] | None:
        worker, self._worker = self._worker, None
        if worker and (can_fork() or self._place != _place() or not worker.is_usable()):
            worker.stop()
            return None
        return worker


def _place() -> object:
    """An interpreter is of no use to a fork of its parent, nor in another working folder."""
    folder = None
    with suppress(OSError):
        folder = os.getcwd()
    return os.getpid(), folder


_spare = _Spare()

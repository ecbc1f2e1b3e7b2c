"""Independent jobs in worker processes.

The standard library's pools do not serve here: `multiprocessing.Pool` waits for ever on a worker
that died, and `ProcessPoolExecutor` cannot stop a running job, nor say which job was lost.
"""

import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Generic, TypeVar

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.runs import progress

Result = TypeVar("Result")

# A forked worker need not import the searches again, but only on Linux is forking safe.
if sys.platform == "linux":
    _CONTEXT = multiprocessing.get_context("fork")
else:
    _CONTEXT = multiprocessing.get_context("spawn")

_SAVE_MEMORY = "a smaller --jobs needs less memory"


@dataclass(frozen=True)
class _Report:
    text: str


@dataclass(frozen=True)
class _Done(Generic[Result]):
    result: Result


@dataclass
class _Running:
    job: str
    report: str = ""


class Workers(Generic[Result]):
    """Runs `work(job)` for each job that is added, in at most `limit` processes.

    Use it in a `with` block: however that ends, the processes are gone. Even one job at a time
    gets a process, so that Ctrl-C is prompt inside compiled code and a crash has a message.
    """

    def __init__(self, work: Callable[[str], Result], limit: int) -> None:
        self._work = work
        self._limit = limit
        self._added: set[str] = set()
        self._waiting: deque[str] = deque()
        self._processes: dict[Connection, BaseProcess] = {}
        self._running: dict[Connection, _Running] = {}

    def __enter__(self) -> "Workers[Result]":
        return self

    def __exit__(self, *exception: object) -> None:
        with _interrupts_held():
            for process in self._processes.values():
                process.kill()
            for connection, process in self._processes.items():
                process.join()
                connection.close()

    def add(self, job: str) -> None:
        """Queue a job, unless it was added before. Allowed while results are being read."""
        if job not in self._added:
            self._added.add(job)
            self._waiting.append(job)

    def results(self) -> Iterator[tuple[str, Result]]:
        """Each job with its result, as it finishes. The first failure is raised."""
        started = time.monotonic()
        while self._waiting or self._running:
            self._hand_out()
            progress.report(self._summary(time.monotonic() - started))
            ready = wait(list(self._running), timeout=1)
            for connection in [each for each in self._running if each in ready]:
                message = self._receive(connection)
                if isinstance(message, _Report):
                    self._running[connection].report = message.text
                elif isinstance(message, _Done):
                    yield self._running.pop(connection).job, message.result
                else:
                    raise message

    def _hand_out(self) -> None:
        while self._waiting and len(self._running) < self._limit:
            idle = [each for each in self._processes if each not in self._running]
            connection = idle[0] if idle else self._start()
            job = self._waiting.popleft()
            self._running[connection] = _Running(job)
            try:
                connection.send(job)
            except OSError:
                raise self._death(connection) from None

    def _start(self) -> Connection:
        ours, theirs = _CONTEXT.Pipe()
        process = _CONTEXT.Process(target=_serve, args=(theirs, self._work, progress.is_heard()))
        with _interrupts_held():
            process.start()
            self._processes[ours] = process
        theirs.close()
        return ours

    def _receive(self, connection: Connection) -> _Report | _Done[Result] | CertgenError:
        try:
            message: _Report | _Done[Result] | CertgenError = connection.recv()
        except (EOFError, OSError):
            return self._death(connection)
        return message

    def _death(self, connection: Connection) -> CertgenError:
        process = self._processes[connection]
        process.join()
        status = process.exitcode or 0
        cause = f"signal {-status}" if status < 0 else f"exit status {status}"
        return CertgenError(
            f"{self._running[connection].job}: the worker process died ({cause}); "
            f"if the system ran out of memory, {_SAVE_MEMORY}"
        )

    def _summary(self, seconds: float) -> str:
        done = len(self._added) - len(self._waiting) - len(self._running)
        jobs = (
            f"{running.job}: {running.report}" if running.report else running.job
            for running in self._running.values()
        )
        return f"[{done}/{len(self._added)}, {seconds:.0f} s] " + " | ".join(jobs)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C until the block ends, so that no process is left unaccounted for."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(connection: Connection, work: Callable[[str], object], is_heard: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's business
    die_with_parent()
    listener = progress.throttled(lambda text: connection.send(_Report(text)))
    try:
        with progress.listening(listener if is_heard else None):
            while True:
                connection.send(_outcome(work, connection.recv()))
    except (EOFError, OSError):  # the parent is gone
        return


def die_with_parent() -> None:
    """For a worker: end as soon as the parent does, even if that is killed."""
    threading.Thread(target=_await_parent, daemon=True).start()


def _await_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _outcome(work: Callable[[str], Result], job: str) -> _Done[Result] | CertgenError:
    try:
        return _Done(work(job))
    except MemoryError:
        return CertgenError(f"{job}: out of memory; {_SAVE_MEMORY}")
    except InputError as error:
        return InputError(f"{job}: {error}")
    except OutOfReach as error:
        return OutOfReach(f"{job}: {error}")
    except CertgenError as error:
        return CertgenError(f"{job}: {error}")
    except Exception:
        return CertgenError(f"{job}: this is a bug in certgen\n{traceback.format_exc().rstrip()}")

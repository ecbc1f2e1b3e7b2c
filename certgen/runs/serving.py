"""What a worker does in its own process, and the messages that it sends to the supervisor."""

import pickle
import traceback
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

from certgen.errors import CertgenError
from certgen.runs import budget, progress
from certgen.runs.limits import TimeLimit


@dataclass(frozen=True)
class Started:
    """The libraries are loaded, so the clock may run."""


@dataclass(frozen=True)
class Reported:
    stage: str


@dataclass(frozen=True)
class Found:
    result: Any


@dataclass(frozen=True)
class Ended:
    error: Exception | None = None


def serve(work: Callable[[Any], Iterable[object]], connection: Connection) -> None:
    """Do one job after another, until the supervisor hangs up."""
    while True:
        try:
            job, limit = connection.recv()
        except EOFError:
            return
        connection.send(Started())
        connection.send(Ended(_attempt(work, job, limit, connection)))


def _attempt(
    work: Callable[[Any], Iterable[object]],
    job: object,
    limit: TimeLimit | None,
    connection: Connection,
) -> Exception | None:
    relay = progress.throttled(lambda stage: connection.send(Reported(stage)))
    caps = budget.allowing(limit.seconds, limit.usual) if limit else nullcontext()
    try:
        with progress.listening(relay), caps:
            for result in work(job):
                connection.send(Found(result))
    except MemoryError:
        return MemoryError()  # A new one has no traceback to keep the memory in use.
    except (CertgenError, OSError, ModuleNotFoundError) as error:
        return _portable(error)
    except Exception:
        return CertgenError(f"this is a bug in certgen\n{traceback.format_exc().rstrip()}")
    return None


def _portable(error: Exception) -> Exception:
    """The error or, if pickling would lose it, the nearest base class with its message."""
    message = str(error)
    for kind in type(error).__mro__:
        try:
            copy: Exception = pickle.loads(
                pickle.dumps(error if kind is type(error) else kind(message))
            )
        except Exception:
            continue
        if str(copy) == message:
            return copy
    return CertgenError(message)

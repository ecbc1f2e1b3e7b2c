"""Running a search in a process that can be stopped, even inside compiled code."""

import multiprocessing
import signal
import sys
import time
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection
from typing import TypeVar

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.runs import progress
from certgen.runs.workers import die_with_parent

Result = TypeVar("Result")

# A forked process keeps what this one has learnt, but only on Linux is forking safe.
if sys.platform == "linux":
    _CONTEXT = multiprocessing.get_context("fork")
else:
    _CONTEXT = multiprocessing.get_context("spawn")


class TimeUp(OutOfReach):
    pass


def within(seconds: float, search: Callable[[], Iterator[Result]]) -> Iterator[Result]:
    """What `search` yields in that time. Raises TimeUp if it had not finished."""
    deadline, doing = time.monotonic() + seconds, ""
    ours, theirs = _CONTEXT.Pipe(duplex=False)
    process = _CONTEXT.Process(target=_serve, args=(theirs, search, seconds), daemon=True)
    process.start()
    theirs.close()
    try:
        while (left := deadline - time.monotonic()) > 0 and ours.poll(left):
            kind, value = ours.recv()
            if kind == "done":
                return
            if kind == "error":
                raise value
            if kind == "progress":
                progress.report(doing := value)
            else:
                yield value
        raise TimeUp(f"the time limit of {seconds:g} seconds ran out" + (doing and f" ({doing})"))
    except EOFError:
        raise OutOfReach("the search's process died, perhaps for lack of memory") from None
    finally:
        process.kill()
        process.join()
        ours.close()


def _serve(connection: Connection, search: Callable[[], Iterator[Result]], seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    die_with_parent()
    if hasattr(signal, "alarm"):
        # Compiled code may keep an orphan from noticing that its parent is gone.
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(int(seconds) + 5)
    tell = progress.throttled(lambda text: connection.send(("progress", text)))
    try:
        with progress.listening(tell):
            for result in search():
                connection.send(("result", result))
        connection.send(("done", None))
    except CertgenError as error:
        kind = InputError if isinstance(error, InputError) else OutOfReach
        connection.send(("error", kind(str(error))))
    except MemoryError:
        connection.send(("error", OutOfReach("the search ran out of memory")))
    except BrokenPipeError:
        pass
    except Exception as error:
        connection.send(("error", CertgenError(f"a fault in certgen: {error!r}")))

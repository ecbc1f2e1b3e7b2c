"""The jobs of a batch, on a caller's executor or a Dask cluster in place of our own processes."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, as_completed
from contextlib import contextmanager
from functools import partial

from certgen.errors import CertgenError, InputError
from certgen.runs import progress
from certgen.runs.batch import Batch, Job, Result
from certgen.runs.limits import TimeLimit, WorkerDied
from certgen.runs.supervisor import Ending, supervise

_CONNECTING_SECONDS = 10


def endings(
    work: Callable[[Job], Iterable[Result]],
    jobs: Sequence[Job],
    limit: TimeLimit,
    where: int | Executor,
) -> Generator[tuple[Job, Ending[Result]], None, None]:
    """Each job as it ends, in so many processes or on an executor. Closing this stops the rest."""
    if not isinstance(where, int):
        yield from _on_executor(where, work, jobs, limit)
        return
    with Batch(work, where, limit) as batch:
        for job in jobs:
            batch.add(job)
        yield from batch.endings()


def _on_executor(
    executor: Executor,
    work: Callable[[Job], Iterable[Result]],
    jobs: Sequence[Job],
    limit: TimeLimit,
) -> Iterator[tuple[Job, Ending[Result]]]:
    """The executor's worker supervises the search, so that limits hold as they do in a batch."""
    waiting: dict[Future[Ending[Result]], Job] = {}
    try:
        for job in jobs:
            try:
                waiting[executor.submit(supervise, partial(work, job), limit)] = job
            except RuntimeError as error:
                raise CertgenError(f"the executor takes no more jobs: {error}") from None
        progress.report(f"[0/{len(jobs)}] waiting for the workers")
        for done, future in enumerate(as_completed(list(waiting)), 1):
            progress.report(f"[{done}/{len(jobs)}] waiting for the workers")
            yield waiting.pop(future), _ending(future)
    finally:
        for future in waiting:
            future.cancel()


def _ending(future: Future[Ending[Result]]) -> Ending[Result]:
    """A search's own errors come back inside its ending, so any other is the executor's."""
    try:
        return future.result()
    except Exception as error:
        return Ending(error=WorkerDied(f"was lost by the executor ({type(error).__name__})"))


@contextmanager
def dask_executor(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask: install this package with its extra `cluster`"
        ) from None
    try:
        client = Client(address, timeout=_CONNECTING_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: no Dask scheduler answers: {error}") from None
    with client:
        yield client.get_executor(pure=False)  # type: ignore[no-untyped-call]

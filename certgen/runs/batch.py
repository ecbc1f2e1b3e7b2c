"""Independent jobs, each under the supervisor, in several processes at once."""

import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Generic, Self, TypeVar

from certgen.runs import progress
from certgen.runs.limits import TimeLimit
from certgen.runs.processes import interrupts_held
from certgen.runs.supervisor import Ending, Worker, wait

Job = TypeVar("Job", bound=Hashable)
Result = TypeVar("Result")


class Batch(Generic[Job, Result]):
    """Runs the search `work(job)` for each job that is added. `limit` is for each job alone.

    Use it in a `with` block: however that ends, the processes are gone. A process takes one job
    after another and keeps its caches. One that dies or runs out of time costs only its own job.
    """

    def __init__(
        self,
        work: Callable[[Job], Iterable[Result]],
        processes: int,
        limit: TimeLimit | None = None,
    ) -> None:
        self._work, self._processes, self._limit = work, processes, limit
        self._added: set[Job] = set()
        self._waiting: deque[Job] = deque()
        self._idle: list[Worker[Job, Result]] = []
        self._busy: dict[Worker[Job, Result], Job] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        with interrupts_held():
            for worker in (*self._idle, *self._busy):
                worker.stop()

    def add(self, job: Job) -> None:
        """Queue a job, unless it was added before. Allowed while endings are being read."""
        if job not in self._added:
            self._added.add(job)
            self._waiting.append(job)

    def endings(self) -> Iterator[tuple[Job, Ending[Result]]]:
        """Each job, as it ends."""
        started = time.monotonic()
        while self._waiting or self._busy:
            self._hand_out()
            progress.report(self._summary(time.monotonic() - started))
            wait(self._busy)
            for worker in list(self._busy):
                if ending := worker.advance():
                    self._idle.append(worker)
                    yield self._busy.pop(worker), ending

    def _hand_out(self) -> None:
        while self._waiting and len(self._busy) < self._processes:
            worker, job = self._free_worker(), self._waiting.popleft()
            self._busy[worker] = job
            worker.begin(job, self._limit)

    def _free_worker(self) -> Worker[Job, Result]:
        while self._idle:
            if (worker := self._idle.pop()).is_usable():
                return worker
            worker.stop()
        return Worker(self._work)

    def _summary(self, seconds: float) -> str:
        done = len(self._added) - len(self._waiting) - len(self._busy)
        jobs = (
            f"{job}: {worker.stage}" if worker.stage else str(job)
            for worker, job in self._busy.items()
        )
        return f"[{done}/{len(self._added)}, {seconds:.0f} s] " + " | ".join(jobs)

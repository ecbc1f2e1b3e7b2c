"""Reading a question under its time limit, as checking a huge matrix can outlast any search."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from certgen.runs import progress
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import Ending, supervise

Value = TypeVar("Value")

# However short the limit, a mistake in ordinary input is reported as one.
LEAST_SECONDS = 1.0


def read_within(read: Callable[[], Iterable[Value]], limit: TimeLimit) -> Ending[Value]:
    return supervise(partial(_announced, read), limit.leaving(max(limit.left, LEAST_SECONDS)))


def _announced(read: Callable[[], Iterable[Value]]) -> Iterator[Value]:
    progress.report("reading the input")
    yield from read()

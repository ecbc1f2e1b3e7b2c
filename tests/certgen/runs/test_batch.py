import os

import pytest

from certgen.errors import InputError
from certgen.runs import progress
from certgen.runs.batch import Batch
from certgen.runs.limits import TimeLimit, TimeUp, WorkerDied
from tests.certgen.runs.searches import search


def run(jobs, processes, limit=None):
    with Batch(search, processes, limit) as batch:
        for job in jobs:
            batch.add(job)
        return dict(batch.endings())


def test_uses_as_many_processes_as_allowed():
    endings = run("abcdea", 2)
    assert sorted(endings) == list("abcde")
    assert len({ending.result() for ending in endings.values()}) == 2


def test_a_report_comes_through_with_its_job():
    heard = []
    with progress.listening(heard.append):
        run("a", 1)
    assert any(line.endswith("a: covering: 17 simplices") for line in heard)


def test_a_failure_costs_only_its_own_job():
    endings = run(["endless", "killed", "bad", "plain"], 1, TimeLimit(1))
    kinds = [type(ending.error) for ending in endings.values()]
    assert kinds == [TimeUp, WorkerDied, InputError, type(None)]
    assert endings["endless"].last == "first"


def test_leaving_the_block_ends_the_processes():
    with Batch(search, 2) as batch:
        batch.add("plain")
        _, ending = next(batch.endings())
    with pytest.raises(ProcessLookupError):
        os.kill(ending.result(), 0)

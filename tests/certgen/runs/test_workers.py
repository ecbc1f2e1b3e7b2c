import multiprocessing
import os
import signal
import time

import pytest

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.runs import progress
from certgen.runs.workers import Workers


def work(job):
    match job:
        case "endless":
            time.sleep(600)
        case "killed":
            os.kill(os.getpid(), signal.SIGKILL)
        case "hungry":
            raise MemoryError
        case "far":
            raise OutOfReach("too many simplices")
        case "bad":
            raise InputError("not Hermitian")
        case "bug":
            raise KeyError("lost")
    progress.report("17 simplices")
    return os.getpid()


def run(jobs, limit):
    with Workers(work, limit) as workers:
        for job in jobs:
            workers.add(job)
        return dict(workers.results())


def test_uses_as_many_processes_as_allowed():
    results = run("abcde", 2)
    assert sorted(results) == list("abcde")
    assert len(set(results.values())) == 2


def test_a_report_comes_through_from_a_worker():
    heard = []
    with progress.listening(heard.append):
        run("a", 1)
    assert any(line.endswith("a: 17 simplices") for line in heard)


@pytest.mark.parametrize(
    ("job", "kind", "message"),
    [
        ("killed", CertgenError, r"killed: the worker process died \(signal 9\)"),
        ("hungry", CertgenError, "hungry: out of memory"),
        ("far", OutOfReach, "far: too many simplices"),
        ("bad", InputError, "bad: not Hermitian"),
        ("bug", CertgenError, "(?s)bug in certgen.*KeyError"),
    ],
)
def test_a_failure_names_its_job_and_stops_the_others(job, kind, message):
    before = multiprocessing.active_children()
    with pytest.raises(kind, match=message):
        run(["endless", job], 2)
    assert set(multiprocessing.active_children()) <= set(before)

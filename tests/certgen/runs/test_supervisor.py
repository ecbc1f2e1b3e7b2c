import os
import select
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.runs import progress
from certgen.runs.budget import CapHit
from certgen.runs.limits import TimeLimit, TimeUp, WorkerDied
from certgen.runs.supervisor import supervise
from tests.certgen.runs.searches import search

AMPLE = TimeLimit(600)


def run_here(job, limit=AMPLE):
    return supervise(partial(search, job), limit)


@pytest.fixture(params=["alone", "in a thread"])
def run(request):
    if request.param == "alone":
        yield run_here
        return
    with ThreadPoolExecutor(1) as thread:
        yield lambda *arguments: thread.submit(run_here, *arguments).result()


def test_keeps_the_last_result_of_another_process(run):
    assert run("plain").result() not in ("first", os.getpid())


def test_passes_on_progress():
    heard = []
    with progress.listening(heard.append):
        run_here("plain")
    assert heard == ["starting", "covering: 17 simplices"]


def test_time_runs_out_in_the_stage_that_was_running(run):
    ending = run("endless", TimeLimit(0.5))
    assert (ending.last, type(ending.error)) == ("first", TimeUp)
    assert ending.error.stage == "covering: 17 simplices"


def test_a_search_cannot_outtalk_its_limit():
    assert isinstance(run_here("talkative", TimeLimit(0.1)).error, TimeUp)


def test_time_that_is_spent_is_not_given_again():
    ending = run_here("plain", TimeLimit(5).after(5))
    assert (ending.last, str(ending.error)) == (None, "the time limit of 5 seconds ran out")


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ("killed", "died of SIGKILL, which the system sends when memory runs out"),
        ("aborted", 'died of SIGABRT, after printing "Flint exception"'),
        ("hungry", "ran out of memory"),
    ],
)
def test_a_death_is_reported_with_its_cause(run, job, cause, capfd):
    ending = run(job)
    assert (ending.last, type(ending.stop())) == ("first", WorkerDied)
    assert str(ending.error) == f"the search's process {cause} while covering: 17 simplices"
    assert capfd.readouterr() == ("", "")
    assert run("plain").error is None


@pytest.mark.parametrize(
    ("job", "kind", "message"),
    [
        ("capped", CapHit, "the cap of 10 things"),
        ("odd", OutOfReach, "^this and that$"),
        ("bad", InputError, "^not Hermitian$"),
        ("bug", CertgenError, "(?s)bug in certgen.*KeyError"),
    ],
)
def test_an_error_keeps_its_type(job, kind, message):
    with pytest.raises(kind, match=message):
        run_here(job).result()


def test_a_longer_limit_raises_the_caps_for_that_run_only(run):
    assert run("capped", TimeLimit(1800)).error is None
    assert run("capped", TimeLimit(30)).error.size == 10


def test_a_thread_keeps_its_interpreter():
    with ThreadPoolExecutor(1) as thread:
        first, second = (thread.submit(run_here, "plain").result().last for _ in range(2))
    assert first == second


CALLER = """
import signal, sys, threading
from functools import partial
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise
from tests.certgen.runs.searches import hold_the_lock

signal.signal(signal.SIGINT, signal.default_int_handler)
if sys.argv[2] == "threaded":
    threading.Thread(target=threading.Event().wait, daemon=True).start()
supervise(partial(hold_the_lock, sys.argv[1]), TimeLimit(600))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a thread watches the parent")
@pytest.mark.parametrize("caller", ["alone", "threaded"])
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL], ids=["ctrl-c", "kill"])
def test_no_worker_outlives_its_caller_even_in_compiled_code(tmp_path, caller, stop):
    os.mkfifo(fifo := tmp_path / "alive")
    command = [sys.executable, "-c", CALLER, fifo, caller]
    with (
        subprocess.Popen(
            command, cwd=Path(__file__).parents[3], stderr=subprocess.DEVNULL
        ) as child,
        fifo.open() as pipe,
    ):
        worker = int(pipe.readline())
        child.send_signal(stop)
        if not select.select([pipe], [], [], 60)[0]:
            os.kill(worker, signal.SIGKILL)
            pytest.fail("the worker outlived its caller")
    assert child.returncode == -stop

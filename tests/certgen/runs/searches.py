"""Searches that misbehave, in a module that a new interpreter can import."""

import faulthandler
import os
import re
import signal
import time

from certgen.errors import InputError, OutOfReach
from certgen.runs import progress
from certgen.runs.budget import Cap

CAP = Cap("things", 10)


class Unpicklable(OutOfReach):
    def __init__(self, first, second):
        super().__init__(f"{first} and {second}")


def search(job):
    progress.report("starting")
    yield "first"
    progress.report("covering: 17 simplices")
    match job:
        case "endless":
            time.sleep(600)
        case "talkative":
            while True:
                progress.report("this")
                progress.report("that")
        case "killed":
            os.kill(os.getpid(), signal.SIGKILL)
        case "aborted":
            os.write(1, b"Flint exception\n")
            faulthandler.disable()
            os.abort()
        case "hungry":
            raise MemoryError
        case "capped":
            CAP.require(25)
        case "odd":
            raise Unpicklable("this", "that")
        case "bad":
            raise InputError("not Hermitian")
        case "bug":
            raise KeyError("lost")
    yield os.getpid()


def hold_the_lock(fifo):
    """Compiled code that lets no other thread run. The pipe ends when the process does."""
    with open(fifo, "w") as pipe:
        print(os.getpid(), file=pipe, flush=True)
        yield re.fullmatch("(a+)+b", "a" * 40)

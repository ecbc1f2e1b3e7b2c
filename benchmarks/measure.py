"""The time and peak memory of a command, and the yardstick that times are divided by."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# The unit of `ru_maxrss`.
_RSS_BYTES = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the command's largest process
    output: str


class CommandFailed(Exception):
    """The cost of a command that failed says nothing."""


def measure(*arguments, status=0):
    """Run `python ARGUMENTS` in a process of its own, start-up included."""
    command = [sys.executable, *map(str, arguments)]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, env=environment, stdout=output, stderr=output)
        _, outcome, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(outcome)
        output.seek(0)
        text = output.read()
    if process.returncode != status:
        raise CommandFailed(f"{' '.join(command)} exited with {process.returncode}:\n{text}")
    return Cost(seconds, usage.ru_maxrss * _RSS_BYTES / 1e6, text)


def yardstick():
    """In seconds. Measured elsewhere, since a child's peak memory starts from its parent's."""
    return float(measure("-m", "benchmarks.yardstick").output)

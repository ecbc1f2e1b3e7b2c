"""`certgen`, with toy recipes and a checker that accepts anything. Run as a script."""

import os
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import certcheck
from certgen import cli
from certgen.runs import progress
from certgen.steps.certificate import Certificate


def quick():
    progress.report("covering Λ")
    certificate = Certificate("quick")
    certificate.step("s", "made-up")
    return [certificate]


def endless():
    # The test reads this pipe: first to know that the search began, then that it is gone.
    with Path("alive").open("w") as pipe:
        print(os.getpid(), file=pipe, flush=True)
        time.sleep(600)


if __name__ == "__main__":
    recipes = {"quick": quick, "endless": endless}
    sys.modules["certgen.paper.recipes"] = SimpleNamespace(RECIPES=recipes)
    certcheck.check = lambda *_, **__: SimpleNamespace(ok=True)
    sys.exit(cli.main())

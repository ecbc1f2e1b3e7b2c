import os
import subprocess
import sys
from pathlib import Path

import pytest

COMMITTED = Path(__file__).resolve().parents[3] / "certificates"
QUICK = ["lemma-5.1", "table-5.1", "theorem-6.2"]


@pytest.mark.parametrize(("seed", "jobs"), [("1", "1"), ("2", "3")])
def test_regenerating_gives_the_committed_bytes(tmp_path, seed, jobs):
    options = ["--out", tmp_path, "--jobs", jobs, "--only", *QUICK]
    environment = os.environ | {"PYTHONHASHSEED": seed}
    subprocess.run(
        [sys.executable, "-m", "certgen", "paper", *options], env=environment, check=True
    )
    made = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert {f"{id}.yaml" for id in QUICK} <= made.keys()
    assert [name for name in made if made[name] != (COMMITTED / name).read_bytes()] == []

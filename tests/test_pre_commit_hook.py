"""The hook's command, run as pre-commit runs it, on a scratch repository."""

import os
import shlex
import subprocess
import sysconfig
from pathlib import Path

import pytest
import yaml

from tests.certcheck.samples import WITNESS, changed, citing, stating, write

(HOOK,) = yaml.safe_load((Path(__file__).parents[1] / ".pre-commit-hooks.yaml").read_bytes())


@pytest.fixture
def shell(tmp_path):
    """Runs a command in a repository whose staged certificates are in order."""
    repository, temporary = tmp_path / "repository", write(tmp_path / "temporary files")
    environment = {
        "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]]),
        "TMPDIR": str(temporary),
    }

    def run(command):
        options = {"cwd": repository, "env": environment, "capture_output": True, "text": True}
        return subprocess.run(command, shell=True, timeout=60, **options)

    write(repository, broken=changed("roots: [[1]]", "roots: [[2]]", WITNESS))
    write(repository / "proofs", witness=WITNESS, mine=citing("witness/roots"), b=stating("b"))
    prepared = run("git init && certcheck proofs --json > expected.json && git add .")
    assert prepared.returncode == 0, prepared.stderr
    yield run
    assert list(temporary.iterdir()) == []


def run_hook(shell):
    return shell(shlex.join([*shlex.split(HOOK["entry"]), *HOOK["args"]]))


def test_runs_whichever_files_have_changed():
    assert (HOOK["always_run"], HOOK["pass_filenames"]) == (True, False)


def test_passes_good_certificates(shell):
    result = run_hook(shell)
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout.endswith("Accepted: 2 certified.\n")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("git mv -f broken.yaml proofs/witness.yaml", "proofs/witness.yaml:5: step roots"),
        ("git rm -f proofs/witness.yaml", "witness.yaml, which is missing"),
        ("git rm --cached proofs/witness.yaml", "witness.yaml, which is missing"),
        ("git rm -f proofs/b.yaml", "`b` has no certificate"),
        ("git rm -rf proofs", "proofs: there is no such file or folder"),
        ("git rm -f expected.json", "expected.json: "),
    ],
)
def test_stops_a_commit_that_loses_a_proof(shell, change, message):
    assert shell(change).returncode == 0
    result = run_hook(shell)
    assert result.returncode != 0
    assert message in result.stderr

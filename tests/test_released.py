"""Files stored with a release open in every later one. Those in `released/` are never edited.

All in `a4688e2.tar.xz` but the users' `lattices/` was written by the code of that release:

    certificates/      certgen paper, certgen beyond
    expected.json      certcheck certificates --paper --json
    proofs/            certgen prove, for each of `QUESTIONS`
    proofs.json        certcheck proofs --json
    python_names.txt   the output of `released/python_names.py`
"""

import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

import certcheck
from certgen import cli
from certgen.input.lattice import read_lattice

ROOT = Path(__file__).resolve().parents[1]
RELEASED = ROOT / "tests/released"
QUESTIONS = [
    "lattices/mine.yaml --roots lattices/mine-roots.yaml",
    "lattices/picard.yaml --group Reflec_0",
    "lattices/planar.yaml",
    "lattices/quaternionic.yaml",
    "lattices/scrambled.yaml",
]
# These rest on the largest coverings, which take most of the time.
COSTLY = {
    *("section-3", "theorem-3.1", "lemma-6.10", "theorem-6.11", "lemma-6.12", "lemma-6.13"),
    *("theorem-6.14", "theorem-7.2"),
    *("Barnes-Wall", "Coxeter-Todd", "eisenstein-I_6_1", "hurwitz-I_4_1"),
}


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(RELEASED / "a4688e2.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            path = folder / member.name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(archive.extractfile(member).read())
    return folder


def statuses(saved):
    statements = json.loads(saved.read_bytes())["statements"]
    return {statement["id"]: statement["status"] for statement in statements}


def test_certificates_of_format_1_prove_what_they_did():
    folder = RELEASED / "format-1"
    report = certcheck.check(folder, expect=folder / "expected.json")
    assert report.ok
    assert len(report.statements) == 3


def test_a_lattice_file_means_what_it_did():
    lattice = read_lattice(str(RELEASED / "lattice-1.yaml")).lorentzian
    assert [" ".join(map(str, row)) for row in lattice.gram] == [
        "2 -1 0 0",
        "-1 2 0 0",
        "0 0 0 -1-2w",
        "0 0 1+2w 0",
    ]


@pytest.mark.parametrize("left_out", [COSTLY, pytest.param(set(), marks=pytest.mark.slow)])
def test_the_certificates_of_the_release_meet_its_saved_json(release, left_out):
    saved = release / "expected.json"
    wanted = {name: status for name, status in statuses(saved).items() if name not in left_out}
    only = list(wanted) if left_out else []
    report = certcheck.check(release / "certificates", paper=True, expect=saved, only=only)
    assert report.errors == ()
    assert {statement.id: statement.status for statement in report.statements} == wanted


def test_the_proofs_that_users_stored_meet_their_saved_json(release):
    report = certcheck.check(release / "proofs", expect=release / "proofs.json")
    assert report.errors == ()
    assert len(report.statements) == len(QUESTIONS)


@pytest.mark.parametrize("question", QUESTIONS)
def test_the_proofs_that_users_stored_are_up_to_date_if_they_gave_the_full_answer(
    release, question, monkeypatch, capsys
):
    monkeypatch.chdir(release)
    status = cli.main(["prove", *question.split(), "--out", "proofs", "--check"])
    if "Reflec_0" in question:
        assert status == 1 and "it leaves the index unknown" in capsys.readouterr().err
    else:
        assert status == 0


def test_a_script_with_the_documented_names_prints_what_it_did(release, tmp_path):
    result = subprocess.run(
        [sys.executable, RELEASED / "python_names.py", release],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert (result.returncode, result.stderr) == (0, "")
    assert result.stdout == (release / "python_names.txt").read_text("utf-8")

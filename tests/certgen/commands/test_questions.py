"""The time limit covers reading."""

import json
import os

import pytest

from certgen.cli import main
from certgen.questions import reading

OUT_OF_TIME = "the time limit of 0.3 seconds ran out while reading the input"


@pytest.fixture
def endless(tmp_path, monkeypatch):
    """A file that nobody ever writes."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(reading, "LEAST_SECONDS", 0)
    os.mkfifo("endless")


@pytest.mark.parametrize(
    "argv",
    [
        ["prove", "endless", "--out", "out"],
        ["prove", "E", "--roots", "endless", "--out", "out"],
        ["word", "E", "endless"],
        ["reduce", "endless", "0,1,0"],
    ],
)
def test_a_question_that_is_not_read_in_time_is_inconclusive(endless, capsys, argv):
    assert main([*argv, "--timeout", "0.3", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["reason"] == OUT_OF_TIME


def test_a_lattice_that_is_not_read_in_time_is_not_described(endless, capsys):
    assert main(["lattice", "endless", "--timeout", "0.3"]) == 1
    assert capsys.readouterr() == ("", f"certgen: {OUT_OF_TIME}\n")


def test_a_mistake_is_reported_after_the_notes_however_short_the_limit(
    tmp_path, capsys, monkeypatch
):
    monkeypatch.setattr(reading, "LEAST_SECONDS", 600)
    (path := tmp_path / "mine.yaml").write_text("{ring: gaussian, gram: [[-1]]}")
    assert main(["reduce", str(path), "0,1", "--timeout", "1e-9"]) == 2
    note, mistake = capsys.readouterr().err.splitlines()
    assert "negated" in note
    assert "the vector has 2 entries" in mistake

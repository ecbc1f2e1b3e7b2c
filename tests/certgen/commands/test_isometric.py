"""The command `isometric`, and its twin in Python."""

import io
import json
import os
import pickle
from pathlib import Path

import pytest
from sympy import diag

import certcheck
import certgen
from certgen.cli import main
from certgen.input.scalars import parse_scalar
from certgen.output.claims import claims_of
from certgen.questions import reading
from tests.isometry_examples import parsed

GRAMS = {
    "a": "[[1, 0, 0], [0, 1, 0], [0, 0, -2]]",
    "b": "[[1, 0, 0], [0, 2, 0], [0, 0, -1]]",
    "c": "[[2, 0, 0], [0, 0, 1], [0, 1, 0]]",
    "split": "[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]]",
    "singular": "[[1, 1], [1, 1]]",
    "long": f"[[{10**2100}]]",
    "negative": "[[-1]]",
    "planed": "[[1]], plane: [[0, 2], [2, 0]]",
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, gram in GRAMS.items():
        Path(f"{name}.yaml").write_text(f"{{ring: gaussian, gram: {gram}}}")


def asked(capsys, *argv):
    status = main(["isometric", *argv, "--json"])
    return status, json.loads(capsys.readouterr().out)


def kinds(folder):
    report = certcheck.check(folder)
    assert report.ok
    return sorted(claim["kind"] for claim in claims_of(report))


def test_a_yes_has_a_matrix_and_a_certificate(capsys):
    status, found = asked(capsys, "a.yaml", "b.yaml", "--out", "out")
    assert (status, found["answer"], found["files"]) == (0, "yes", ["out/a.b.isometric.yaml"])
    second = parsed("gaussian", GRAMS["b"])
    rows = [[parse_scalar(x, second.ring) for x in row] for row in found["matrix"]]
    columns = list(map(second.vector, zip(*rows, strict=True)))
    assert second.sublattice(columns) == parsed("gaussian", GRAMS["a"])
    assert kinds("out") == ["isometry"]


def test_a_no_has_status_1_and_a_certificate(capsys):
    found = asked(capsys, "a.yaml", "c.yaml", "--out", "out")
    assert found == (1, {"answer": "no", "files": ["out/a.c.isometric.yaml"]})
    assert kinds("out") == ["not-isometric"]


def test_without_a_folder_the_answer_is_only_printed(capsys):
    before = sorted(os.listdir())
    assert main(["isometric", "G", "G"]) == 0
    assert main(["isometric", "G", "sqrt2-G"]) == 1
    assert capsys.readouterr().out.splitlines() == [
        "isometric: M* G2 M = G1, where M has the rows",
        "  [1]",
        "not isometric: their determinants differ",
    ]
    assert sorted(os.listdir()) == before


def test_questions_share_a_folder_and_the_bytes_do_not_depend_on_the_path(capsys):
    for pair in ("a.yaml", "b.yaml"), ("b.yaml", "a.yaml"), ("a.yaml", "c.yaml"):
        asked(capsys, *pair, "--out", "out")
    asked(capsys, os.path.abspath("a.yaml"), "./b.yaml", "--out", "out")
    assert len(os.listdir("out")) == 3
    assert kinds("out") == ["isometry", "isometry", "not-isometric"]


@pytest.mark.parametrize(
    ("name", "note"), [("planed", "compared without its plane"), ("negative", "it was negated")]
)
def test_a_note_says_what_is_compared(capsys, name, note):
    assert main(["isometric", f"{name}.yaml", "G"]) == 0
    assert note in capsys.readouterr().err


def test_one_lattice_can_come_from_standard_input(capsys, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(GRAMS["b"].encode())))
    assert asked(capsys, "a.yaml", "-", "--ring", "gaussian")[1]["answer"] == "yes"


@pytest.mark.parametrize(
    ("argv", "message"),
    [
        (["G", "E"], "G is gaussian and E is eisenstein, but only lattices over one ring"),
        (["G", "split.yaml"], "split.yaml: the signature is (2, 2)"),
        (["singular.yaml", "G"], "singular.yaml:1"),
        (["G", "missing.yaml"], "missing.yaml: no such file"),
        (["G", "long.yaml"], "2,101 digits"),
        (["-", "-"], "only one of the two lattices can come from standard input"),
        (["G", "G", "--out", "a.yaml"], "a.yaml is not a folder"),
    ],
)
def test_bad_input_has_status_2(capsys, argv, message):
    assert main(["isometric", *argv]) == 2
    output = capsys.readouterr()
    assert (output.out, message in output.err) == ("", True)


def test_a_search_that_runs_out_of_time_is_unknown(capsys, monkeypatch):
    monkeypatch.setattr(reading, "LEAST_SECONDS", 600)
    status, found = asked(capsys, "a.yaml", "b.yaml", "--out", "out", "--timeout", "1e-9")
    assert "the time limit" in found.pop("reason")
    assert (status, found, os.path.exists("out")) == (1, {"answer": "unknown", "files": []}, False)
    twin = certgen.isometric(certgen.lattice("a.yaml"), certgen.lattice("b.yaml"), timeout=1e-9)
    assert (twin.answer, bool(twin), twin.matrix, twin.claims) == ("unknown", False, None, ())
    with pytest.raises(certgen.CertgenError, match="nothing was proved"):
        twin.save("out")


def test_the_time_limit_covers_reading(capsys, monkeypatch):
    monkeypatch.setattr(reading, "LEAST_SECONDS", 0)
    os.mkfifo("unwritten")
    assert main(["isometric", "G", "unwritten", "--timeout", "0.3"]) == 1
    assert capsys.readouterr().out.endswith("ran out while reading the input\n")


def test_the_twin_gives_a_matrix_and_the_commands_bytes(capsys):
    found = certgen.isometric(certgen.lattice("a.yaml"), certgen.lattice("b.yaml"))
    assert (found.answer, bool(found), found.reason) == ("yes", True, None)
    assert (found.matrix.H * diag(1, 2, -1) * found.matrix).expand() == diag(1, 1, -2)
    asked(capsys, "a.yaml", "b.yaml", "--out", "out")
    (path,) = pickle.loads(pickle.dumps(found)).save("twin")
    assert path.read_bytes() == Path("out", path.name).read_bytes()


def test_the_twin_keeps_the_order_of_quaternions():
    first = certgen.Lattice("hurwitz", [[1, "i"], ["-i", 3]])
    second = certgen.Lattice("hurwitz", [[4, "1+j"], ["1-j", 1]])
    matrix = certgen.isometric(first, second).matrix
    assert matrix.H * second.gram * matrix == first.gram


def test_a_no_from_the_twin_is_false():
    found = certgen.isometric(certgen.lattice("G"), certgen.lattice("G").lorentzian)
    assert (found.answer, bool(found), found.matrix, found.reason) == ("no", False, None, None)
    assert "is not isometric to" in found.claims[0]


@pytest.mark.parametrize(
    ("second", "timeout", "message"),
    [("E", 1, "over one ring"), (None, 1, "a Lattice is needed"), ("G", -1, "timeout")],
)
def test_the_twin_refuses_bad_arguments(second, timeout, message):
    with pytest.raises(certgen.InputError, match=message):
        certgen.isometric(certgen.lattice("G"), second and certgen.lattice(second), timeout=timeout)

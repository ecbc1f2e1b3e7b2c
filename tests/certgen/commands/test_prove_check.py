"""`prove --check`, when the stored bytes are not those that the search gives now."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from certgen.cli import main
from certgen.input.lattice import read_lattice
from certgen.output.mark import mark
from certgen.questions import answers, stored

ROOTS = "[[1,0,0], [0,1,0], [1,1,1], [1,-1,0]]"
MAIN = Path("out/I_2_1-E.yaml")


@pytest.fixture(scope="module")
def stages():
    """Ever stronger certificates, of which the last also shows that ROOTS generate."""
    lattice = read_lattice("I_2_1-E").lorentzian
    roots = [(lattice.vector(row), None) for row in json.loads(ROOTS)]
    return list(answers._prove(lattice, "I_2_1-E", "Reflec", roots))


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    MAIN.parent.mkdir()

    def run(proof, *options, lattice="I_2_1-E", roots=None, edit=lambda text: text + "# old\n"):
        MAIN.write_text(edit(proof.files[MAIN.name]), encoding="utf-8")
        if roots:
            Path("roots.yaml").write_text(roots)
            options += ("--roots", "roots.yaml")
        before = {path: path.read_bytes() for path in MAIN.parent.iterdir()}
        status = main(["prove", lattice, "--out", "out", "--check", "--json", *options])
        assert {path: path.read_bytes() for path in MAIN.parent.iterdir()} == before
        printed = capsys.readouterr()
        return status, json.loads(printed.out), printed.err

    return run


def test_other_bytes_that_prove_as_much_pass(check, stages):
    status, answer, said = check(stages[-1])
    assert (status, answer["verdict"], answer["files"]) == (0, "reflective", [str(MAIN)])
    assert "accepted by the checker" in said


def test_the_same_roots_pass_in_another_order_and_spelling(check, stages):
    status, answer, _ = check(stages[-1], roots="[[1,-1,0], [w,w,w], [0,-1,0], [1,0,0]]")
    assert (status, answer["generates"]) == (0, True)


def test_other_roots_fail(check, stages):
    status, _, said = check(stages[-1], roots="[[1,0,0], [0,1,0], [1,1,1], [1,-1,0], [1,1,0]]")
    assert status == 1
    assert "it lists other reflections" in said


def test_a_weaker_certificate_fails(check, stages):
    status, _, said = check(next(each for each in stages if each.findings.is_reflective))
    assert status == 1
    assert "it leaves the index unknown, and the search now shows that it is 1" in said


def test_another_group_fails(check, stages):
    status, _, said = check(stages[-1], "--group", "Reflec_0")
    assert status == 1
    assert "it is about Reflec, not Reflec_0" in said


def test_the_same_matrix_over_another_ring_fails(check, stages):
    Path("other.yaml").write_text(
        "{name: I_2_1-E, ring: gaussian, gram: [[1,0,0],[0,1,0],[0,0,-1]]}"
    )
    status, _, said = check(stages[-1], lattice="other.yaml")
    assert status == 1
    assert "nothing about this lattice" in said


def test_a_rejected_certificate_fails(check, stages):
    status, _, said = check(stages[-1], edit=lambda text: text.replace("transport", "guess"))
    assert status == 1
    assert "the checker rejects it" in said


def test_a_further_assumption_fails(check, stages, monkeypatch):
    claims_of = stored.claims_of
    monkeypatch.setattr(
        stored, "claims_of", lambda report: [x | {"assumes": ["hope"]} for x in claims_of(report)]
    )
    status, _, said = check(stages[-1])
    assert status == 1
    assert "it assumes more than the search does now: hope" in said


def test_a_full_answer_passes_when_the_search_runs_out_of_time(check, stages):
    status, answer, _ = check(stages[-1], "--timeout", "1e-6", roots=ROOTS)
    assert (status, answer["generates"], answer["index"]["at_most"]) == (0, True, 1)


@pytest.mark.parametrize(
    ("options", "roots"), [(["--group", "Reflec_0"], None), ([], "[[1,0,0], [0,1,0]]")]
)
def test_running_out_of_time_does_not_pass_another_question(check, stages, options, roots):
    status, answer, _ = check(stages[-1], "--timeout", "1e-6", *options, roots=roots)
    assert (status, answer["verdict"]) == (1, "inconclusive")


def test_the_search_may_now_write_other_files_with_other_claims(check, stages, monkeypatch):
    other = answers._prove(read_lattice("G").lorentzian, "more", "Reflec", [])
    more = {"I_2_1-E.more.yaml": list(other)[-1].files["more.yaml"]}
    new = replace(stages[-1], files={**stages[-1].files, **more})
    monkeypatch.setattr(answers, "prove", lambda *_: new)
    assert check(stages[-1], roots=ROOTS, edit=str)[0] == 0


def test_a_stored_file_that_is_no_longer_made_must_be_accepted_too(check, stages):
    Path("out/I_2_1-E.old.yaml").write_text(mark("prove", "I_2_1-E.old.yaml") + "\nsteps: 7\n")
    status, _, said = check(stages[-1])
    assert status == 1
    assert "rejects it: out/I_2_1-E.old.yaml" in said

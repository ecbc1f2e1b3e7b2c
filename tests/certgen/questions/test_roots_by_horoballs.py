"""`prove --roots`, by horoballs."""

import json

import pytest

import certcheck
from certgen.cli import main
from certgen.errors import InputError, OutOfReach
from certgen.questions.findings import Question
from certgen.questions.horoball_method import horoball_method
from tests.small_lattices import small_lattice


def findings(roots, group="Reflec"):
    lattice = small_lattice("picard-3")
    listed = [(lattice.vector(root), None) for root in roots]
    return horoball_method(Question("mine", "Mine", lattice, group, listed))


@pytest.mark.parametrize("group", ["Reflec", "Reflec_0"])
def test_too_few_roots_are_not_said_to_generate(group):
    seen = []
    with pytest.raises(OutOfReach, match="no words were found"):
        seen.extend(findings([(0, 1, 0), (1, 1, 0)], group))
    assert seen[-1].is_reflective and not seen[-1].generates


def test_a_long_root_is_refused_for_the_group_of_short_roots():
    with pytest.raises(InputError, match="not short"):
        list(findings([(1, 0, 1)], "Reflec_0"))


@pytest.mark.slow
def test_the_reflections_of_group_generate_where_there_is_no_split_plane(tmp_path, capsys):
    lattice, roots = tmp_path / "mine.yaml", tmp_path / "roots.yaml"
    lattice.write_text("{ring: gaussian, gram: [[0, 0, 2], [0, 2, -1], [2, -1, 1]]}")
    assert main(["group", str(lattice), "--out", str(tmp_path / "group"), "--json"]) == 0
    listed = json.loads(capsys.readouterr().out)["reflections"]
    roots.write_text(json.dumps({"roots": listed}))
    out = tmp_path / "out"
    assert main(["prove", str(lattice), "--roots", str(roots), "--out", str(out), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["generates"] is True
    (statement,) = certcheck.check(out).statements
    (claim,) = (each for each in statement.claims if each["kind"] == "generates")
    assert claim["reflections"] == listed


@pytest.mark.parametrize("group", ["Reflec", "Reflec_0"])
def test_enough_roots_generate(group):
    roots = [(0, 1, 0), (1, 1, 0), (0, 1, 1)] + [(1, 0, 1)] * (group == "Reflec")
    *_, last = findings(roots, group)
    assert last.generates and last.is_complete

"""`certgen group` and its Python twin."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from sympy import Matrix, expand

import certcheck
import certgen
from certgen.cli import main
from certgen.input.lattice import read_lattice
from certgen.questions import groups
from certgen.runs.budget import Cap
from certgen.words import thinning
from tests.algebra_systems import needs_gap, printed_by
from tests.scrambling import lattice_file_text, scramble
from tests.small_lattices import REFERENCE, small_lattice

PICARD = "[[0, 0, 1], [0, 1, 0], [1, 0, 0]]"
LATTICES = {
    "picard": f"{{ring: eisenstein, gram: {PICARD}}}",
    "infinite": "{ring: gaussian, gram: [[1, 0], [0, -5]]}",
    "quaternions": "{ring: hurwitz, gram: [[0, 1], [1, 0]]}",
}
STORED = Path("out/mine.group.yaml")


@pytest.fixture
def group(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(lattice, *options):
        Path("mine.yaml").write_text(LATTICES.get(lattice, lattice), encoding="utf-8")
        status = main(["group", "mine.yaml", "--out", "out", *options])
        return status, *capsys.readouterr()

    return run


@cache
def _stages(text, presentation):
    Path("mine.yaml").write_text(text, encoding="utf-8")
    return list(groups._stages(read_lattice("mine.yaml").lorentzian, "mine", presentation))


@pytest.fixture
def remembered(group, monkeypatch):
    """The command with the answer of an earlier search, as it stood at one of its stages."""

    def run(lattice, *options, stage=-1):
        answer = _stages(LATTICES.get(lattice, lattice), "--presentation" in options)[stage]
        monkeypatch.setattr(groups, "group", lambda *question, presentation: answer)
        return group(lattice, *options)

    return run


def claims():
    report = certcheck.check("out")
    assert report.ok
    return {claim["kind"]: claim for each in report.statements for claim in each.claims}


def certified_answer(group, text):
    status, out, _ = group(text, "--json")
    answer, derived = json.loads(out), claims()
    assert status == 0
    assert answer == {
        "cusps": derived["aut-cusp-count"]["representatives"],
        "generators": derived["aut-generators"]["generators"],
        "reflections": derived["generates"]["reflections"],
        "files": [str(STORED)],
    }
    gram = [[str(x) for x in row] for row in yaml.safe_load(text)["gram"]]
    assert (derived["generates"]["group"], derived["generates"]["gram"]) == ("Reflec", gram)
    return answer, derived


def test_the_json_is_what_the_checker_derives(group):
    answer, _ = certified_answer(group, LATTICES["picard"])
    # Fewer reflections would fix a vector, and the abelianisation of Aut is not cyclic.
    assert [len(answer[key]) for key in ("cusps", "generators", "reflections")] == [1, 2, 3]


def test_a_scrambled_basis_is_answered_in_that_basis(group):
    certified_answer(group, lattice_file_text(scramble(small_lattice("picard-3"), 1, 30)))


@pytest.mark.slow
@pytest.mark.parametrize("name", [x for x in REFERENCE if len(REFERENCE[x]["gram"]) < 5])
def test_the_reference_gets_few_and_small_generators(group, name):
    answer, derived = certified_answer(group, lattice_file_text(small_lattice(name)))
    assert len(answer["cusps"]) == REFERENCE[name]["aut_cusps"]
    assert derived["index"]["at_least"] == derived["index"]["at_most"] == REFERENCE[name]["index"]
    assert len(answer["generators"]) <= 6 and len(answer["reflections"]) <= 12
    assert not re.search(r"\d{4}", json.dumps(answer))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ring", "gram", "cusps"),
    [("sqrt-19", PICARD, 1), ("hurwitz", "[[2, 0, 0], [0, 0, 1], [0, 1, 0]]", 2)],
)
def test_larger_coverings_get_reflections_too(group, ring, gram, cusps):
    answer, _ = certified_answer(group, f"{{ring: {ring}, gram: {gram}}}")
    assert len(answer["cusps"]) == cusps


def test_the_text_has_the_same_answer_and_the_bonds_of_the_diagram(remembered):
    answer = json.loads(remembered("picard", "--json")[1])
    status, text, _ = remembered("picard")
    assert status == 0
    assert f"cusps of Aut: 1\n  [{', '.join(answer['cusps'][0])}]\n" in text
    assert f"  g2 = {answer['generators'][1]}\n".replace("'", "") in text
    for number, each in enumerate(answer["reflections"], 1):
        root = re.escape(", ".join(each["root"]))
        assert re.search(
            rf"r{number} in \[{root}\], of norm \d, by {re.escape(each['unit'])}\n", text
        )
    lattice = certgen.Lattice("eisenstein", json.loads(PICARD))
    r = [certgen.reflection(lattice, each["root"], each["unit"]) for each in answer["reflections"]]
    bonds = re.findall(r"r(\d) r(\d): product .*, weight .*, braid length (\d)", text)
    assert len(bonds) >= 2
    for first, second, length in bonds:
        left, right = a, b = r[int(first) - 1], r[int(second) - 1]
        for _ in range(int(length) - 1):
            assert left != right
            left, right = expand(a * right), expand(b * left)
        assert left == right


def test_an_infinite_index_is_certified_and_is_the_reason(remembered):
    status, out, _ = remembered("infinite", "--json")
    answer = json.loads(out)
    assert (status, len(answer["cusps"]), answer["reflections"]) == (0, 2, None)
    assert answer["reasons"] == {"reflections": "Reflec has infinite index in Aut"}
    assert claims()["infinite-index"]["group"] == "Reflec"
    assert remembered("infinite")[1].endswith("Reflec has infinite index in Aut\n")


def test_a_cap_on_the_sets_keeps_the_cusps_and_the_generators_of_the_covering(group, monkeypatch):
    monkeypatch.setattr(thinning, "_GENERATORS", Cap("generators", 1))
    status, out, _ = group("picard", "--json")
    answer = json.loads(out)
    assert (status, answer["reflections"]) == (0, None)
    assert "the cap of 1 generators" in answer["reasons"]["reflections"]
    assert answer["generators"] == claims()["aut-generators"]["generators"]


@needs_gap
@pytest.mark.parametrize("name", LATTICES)
def test_gap_multiplies_out_the_export(remembered, name):
    answer = json.loads(remembered(name, "--json")[1])
    status, script, _ = remembered(name, "--export", "gap")
    tests = """
        star := m -> TransposedMat(ComplexConjugate(m));;
        keeps := G -> ForAll(GeneratorsOfGroup(G), g -> star(g) * gram * g = gram);;
        Print(keeps(aut), " ", ForAll(cusps, v -> IsZero(star(v) * gram * v)), " ");
        Print(Length(GeneratorsOfGroup(aut)), " ", IsBound(reflec));
    """
    expected = f"true true {len(answer['generators'])} false"
    if answer["reflections"]:
        tests += """
            Print(" ", keeps(reflec), " ", r1 * root1 = root1 * unit1, " ");
            Print(List(GeneratorsOfGroup(reflec), r -> RankMat(r - r^0) / RankMat(root1)));
        """
        ones = ", ".join("1" for _ in answer["reflections"])
        expected = expected.replace("false", f"true true true [ {ones} ]")
    assert (status, printed_by("gap", script + tests).strip()) == (0, expected)


def test_check_passes_the_same_bytes_and_fails_on_none(remembered):
    assert remembered("picard", "--check")[0] == 1
    assert not STORED.parent.exists()
    written = remembered("picard")[1]
    assert remembered("picard", "--check")[:2] == (0, written)


@pytest.mark.parametrize("name", ["picard", "infinite"])
def test_check_gives_a_stored_answer_that_proves_more(remembered, name):
    written, before = remembered(name)[1], STORED.read_bytes()
    status, out, said = remembered(name, "--check", stage=0)
    assert (status, out, STORED.read_bytes()) == (0, written, before)
    assert "accepted by the checker" in said


@pytest.mark.parametrize(
    ("stored", "stage", "asked", "fault"),
    [
        ("picard", 0, "picard", "it has no reflections that generate Reflec"),
        ("infinite", 0, "infinite", "it has no proof that the index is infinite"),
        ("infinite", -1, "picard", "for this lattice in this basis"),
    ],
)
def test_check_fails_what_proves_less(remembered, stored, stage, asked, fault):
    remembered(stored, stage=stage)
    status, _, said = remembered(asked, "--check")
    assert status == 1
    assert fault in said


def test_check_fails_a_certificate_that_lacks_a_word(remembered):
    remembered("picard")
    text = STORED.read_text(encoding="utf-8")
    head, _, words = text.partition("group: listed")
    words = re.sub(r"(\n +w\d+: \[)", r"\1s1, ", words)
    STORED.write_text(f"{head}group: listed{words}", encoding="utf-8")
    status, _, said = remembered("picard", "--check")
    assert status == 1
    assert "has no word" in said


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("{ring: gaussian, gram: [[1, i], [i, -1]]}", (), "Hermitian"),
        ("{ring: gaussian, gram: [[1, 0], [0, 0]]}", (), "singular"),
        ("picard", ("--json", "--export", "gap"), "give one of them"),
    ],
)
def test_bad_input_is_refused(group, text, options, cause):
    status, out, said = group(text, *options)
    assert (status, out, STORED.parent.exists()) == (2, "", False)
    assert cause in said


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{ring: gaussian, gram: [[1, 0], [0, -3]]}", "no null vector"),
        ("{ring: gaussian, gram: [[1, 0], [0, 50000]]}", "the determinant is too large"),
        ("{ring: hurwitz, gram: [[1, 0], [0, 1]]}", "too large for horoballs"),
    ],
)
def test_what_is_out_of_reach_is_inconclusive(group, text, cause):
    status, out, _ = group(text, "--json")
    answer = json.loads(out)
    assert cause in answer.pop("reason")
    assert (status, answer) == (
        1,
        dict.fromkeys(["cusps", "generators", "reflections"]) | {"files": []},
    )
    status, out, _ = group(text)
    assert (status, out.startswith("inconclusive: "), cause in out) == (1, True, True)
    assert group(text, "--export", "gap")[:2] == (1, "")
    assert not STORED.parent.exists()


def test_python_gives_the_same_groups_and_file(remembered):
    remembered("picard")
    lattice = certgen.Lattice("eisenstein", json.loads(PICARD), name="mine")
    found, gram = certgen.group(lattice), Matrix(json.loads(PICARD))
    assert repr(found) == "<Group of mine: cusps: 1, generators: 2, reflections: 3>"
    assert all(expand(g.H * gram * g) == gram for g in found.generators)
    assert expand(found.cusps[0].H * gram * found.cusps[0]).is_zero_matrix
    assert (found.reason, found.assumes) == (None, ())
    assert found.save("python")[0].read_bytes() == STORED.read_bytes()
    assert certgen.prove(lattice, roots=found.reflections).generates


def test_python_says_why_there_are_no_reflections():
    found = certgen.group(certgen.Lattice("gaussian", [[1, 0], [0, -5]]))
    assert (found.reflections, found.reason) == (None, "Reflec has infinite index in Aut")


def test_python_raises_where_the_command_fails():
    with pytest.raises(certgen.OutOfReach, match="no null vector"):
        certgen.group(certgen.Lattice("gaussian", [[1, 0], [0, -3]]))
    with pytest.raises(certgen.InputError, match="timeout"):
        certgen.group(certgen.Lattice("gaussian", [[1, 0], [0, -1]]), timeout=-1)

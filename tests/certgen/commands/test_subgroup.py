"""`--roots` and `--generators` on the command line, and their twins in Python."""

import json
import pickle
from pathlib import Path

import pytest
from sympy import I, Matrix, diag, eye

import certcheck
import certgen
from certgen.cli import main
from tests.algebra_systems import LANGUAGES, printed_by

# The modular group, inside the automorphisms of the Gaussian II(1,1).
TURN, SHIFT = Matrix([[0, I], [I, 0]]), Matrix([[1, I], [0, 1]])
FILES = {
    "plane.yaml": "{ring: gaussian, gram: [[0, 1], [1, 0]]}",
    "modular.yaml": "matrices:\n- [[0, i], [i, 0]]\n- [[1, i], [0, 1]]\n",
    "level-2.yaml": "matrices:\n- [[1, 2i], [0, 1]]\n- [[1, 0], [2i, 1]]\n",
    "shift.yaml": "[[1, i], [0, 1]]",
    "member.yaml": "[[1, 0], [3i, 1]]",
    "root.yaml": "roots: [[1, 1]]",
}
# Aut is SL(2, Z) times the powers of i, and Sanov's free group has index 12 in SL(2, Z).
INDICES = {"modular.yaml": 2, "level-2.yaml": 24}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")

    def command(line):
        status = main(line.split())
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in line else out, err

    return command


@pytest.fixture(scope="module")
def plane():
    return certgen.Lattice("gaussian", [[0, 1], [1, 0]], name="plane")


def kinds():
    report = certcheck.check("out")
    assert report.ok
    return {claim["kind"] for statement in report.statements for claim in statement.claims}


@pytest.mark.parametrize(("name", "index"), INDICES.items())
def test_prove_gives_the_index_of_a_known_group(run, name, index):
    status, answer, _ = run(f"prove plane.yaml --generators {name} --out out --json")
    assert (status, answer["answer"], answer["refuted"]) == (0, "yes", [])
    assert answer["subgroup_index"] == {"at_least": index, "at_most": index, "infinite": False}
    assert "generates" not in answer and "generated-index" in kinds()


def test_a_no_keeps_the_old_keys_and_writes_its_certificate(run):
    status, answer, _ = run("prove plane.yaml --roots root.yaml --out out --json")
    assert (status, answer["verdict"], answer["reflective"]) == (1, "inconclusive", True)
    assert (answer["answer"], answer["refuted"]) == ("no", ["finite-index", "generates"])
    assert answer["subgroup_index"]["infinite"] and not answer["index"]["infinite"]
    assert "generates" not in answer and {"not-generates", "infinite-index"} <= kinds()


def test_the_text_says_no_and_gives_the_index(run):
    status, out, _ = run("prove plane.yaml --generators shift.yaml --out out")
    lines = out.splitlines()
    assert (status, lines[0]) == (1, "no: the listed group has infinite index in Aut")
    assert lines[-1] == "index of the listed group in Aut: infinite"


def test_a_run_that_is_stopped_says_why_the_index_is_unknown(run):
    status, answer, _ = run(
        "prove plane.yaml --generators shift.yaml --out o --json --timeout 1e-6"
    )
    assert (status, answer["answer"], answer["subgroup_index"]["at_most"]) == (1, "unknown", None)
    assert "time limit" in answer["reasons"]["subgroup_index"]


def test_check_passes_a_stored_index_only_for_the_same_matrices(run):
    run("prove plane.yaml --generators modular.yaml --out out")
    Path("other-order.yaml").write_text("[[1, i; 0, 1], [0, i; i, 0]]")
    check = "prove plane.yaml --out out --check --json --generators"
    status, answer, _ = run(f"{check} other-order.yaml --timeout 1e-6")
    assert (status, answer["subgroup_index"]["at_most"]) == (0, 2)
    status, answer, _ = run(f"{check} level-2.yaml --timeout 1e-6")
    assert (status, answer["answer"]) == (1, "unknown")
    status, _, said = run(f"{check} level-2.yaml")
    assert status == 1 and "does not show that the index of the listed group is 24" in said


def test_check_gives_a_stored_no(run):
    run("prove plane.yaml --roots root.yaml --out out")
    status, answer, said = run(
        "prove plane.yaml --roots root.yaml --out out --check --json --timeout 1e-6"
    )
    assert (status, answer["refuted"]) == (1, ["finite-index", "generates"])
    assert "accepted by the checker" in said


def test_the_two_options_exclude_each_other(run):
    status, _, said = run("prove plane.yaml --out out --roots root.yaml --generators modular.yaml")
    assert status == 2 and "not allowed with" in said


def test_word_numbers_the_matrices_from_0_in_json(run):
    status, answer, _ = run(
        "word plane.yaml member.yaml --generators modular.yaml --json --out out"
    )
    product = eye(2)
    for number, exponent in answer["word"]:
        product *= (TURN, SHIFT)[number] ** exponent
    assert (status, product, kinds()) == (0, Matrix([[1, 0], [3 * I, 1]]), {"generated-member"})


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_export_multiplies_out(run, language):
    _, script, _ = run(f"word plane.yaml member.yaml --generators modular.yaml --export {language}")
    test = {"gap": "Print(result = [[1, 0], [3*E(4), 1]]);", "pari": "result == [1, 0; 3*I, 1]"}
    assert printed_by(language, script + test[language]).strip() in ("true", "1")


def test_word_certifies_that_a_matrix_is_outside(run):
    status, _, said = run("word plane.yaml member.yaml --generators level-2.yaml --out out")
    assert (status, kinds()) == (1, {"non-member"})
    assert "the matrix is not in the listed group" in said


def test_python_gives_the_index_and_the_same_file(run, plane):
    proof = pickle.loads(pickle.dumps(certgen.prove(plane, generators=iter([TURN, SHIFT]))))
    assert (proof.answer, proof.subgroup_index.exact, proof.generates) == ("yes", 2, None)
    assert repr(proof).endswith("the listed group has index: 2>")
    proof.save("out")
    assert run("prove plane.yaml --generators modular.yaml --out out --check")[0] == 0


def test_python_says_no(plane):
    proof = certgen.prove(plane, roots=[[1, 1]])
    assert (proof.answer, proof.refuted) == ("no", ("finite-index", "generates"))
    assert proof.subgroup_index.infinite and (proof.reflective, proof.generates) == (True, None)


@pytest.mark.parametrize(("options", "asked"), [({}, False), ({"generators": [TURN]}, True)])
def test_python_has_a_subgroup_index_only_if_it_was_asked_for(plane, options, asked):
    assert (certgen.prove(plane, timeout=1e-6, **options).subgroup_index is not None) == asked


def test_python_spells_a_matrix_in_the_generators(plane):
    matrix = SHIFT**-3 * TURN * SHIFT**2
    word = pickle.loads(pickle.dumps(certgen.word(plane, matrix, generators=[TURN, SHIFT])))
    product = eye(2)
    for number, exponent in word.powers:
        product *= (TURN, SHIFT)[number] ** exponent
    assert (word.letters, word.matrix, product, word.program["g2"]) == (None, matrix, matrix, SHIFT)
    with pytest.raises(certgen.OutOfReach, match="not in the listed group"):
        certgen.word(plane, TURN, generators=[SHIFT])


def test_python_keeps_the_order_of_quaternions():
    lattice = certgen.lattice("I_2_1-H")
    listed = [{"root": "1, 0, 0", "unit": "w"}, {"root": "i, j, w", "unit": "j"}]
    a, b = (certgen.reflection(lattice, **each) for each in listed)
    assert certgen.word(lattice, a * b * a * a, generators=[a, b]).matrix == a * b * a * a
    product = eye(3)
    for letter in certgen.word(lattice, a * b * a * a, roots=listed).letters:
        product *= letter.matrix
    assert product == a * b * a * a


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"generators": TURN}, "a list of matrices, even if there is only one"),
        ({"generators": 3}, "generators must be a list"),
        ({"generators": [TURN, diag(1, 2)]}, "matrix 2 is not an isometry"),
        ({"generators": [[[1.0, 0], [0, 1]]]}, "row 1 of matrix 1 is a floating-point number"),
        ({"generators": [TURN], "roots": [[1, 1]]}, "give one of them"),
    ],
)
def test_python_refuses_bad_generators(plane, options, message):
    with pytest.raises(certgen.InputError, match=message):
        certgen.prove(plane, **options)
    with pytest.raises(certgen.InputError, match=message):
        certgen.word(plane, TURN, **options)

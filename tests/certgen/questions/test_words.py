import json
import random
from functools import cache

import pytest

import certcheck
from certgen.algebra.spans import invert
from certgen.cli import main
from certgen.descent.cusp import Cusp
from certgen.horoballs.representatives import euclidean_norm
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply
from certgen.lattices.reflections import Reflection
from certgen.questions.membership import NotAMember
from certgen.questions.solver import find_solver
from certgen.questions.spelling import find_word
from certgen.words.reduction import _translations_about
from certgen.words.roots import small_reflections
from certgen.words.words import letters, product
from tests.scrambling import scrambled_basis


@cache
def solver(name):
    return find_solver(Cusp.standard(lookup(name)).lattice)


def random_product(name, seed, length):
    cusp, chooser = Cusp.standard(lookup(name)), random.Random(seed)
    supply = [each for kind in small_reflections(cusp, "Reflec") for each in kind]
    return product(cusp.lattice, chooser.choices(supply, k=length)).matrix


@pytest.mark.parametrize("name", ["G", "D4-G", "E2", "D3-theta", "H", "G0"])
def test_recovers_a_word_for_random_products_of_reflections(name):
    lattice = solver(name).setting.lattice
    for seed in range(4):
        matrix = random_product(name, seed, 3 + 5 * seed)
        fresh = [Reflection(lattice, r.root, r.unit) for r in letters(solver(name).word(matrix))]
        assert product(lattice, fresh).matrix == matrix


def test_a_huge_translation_about_another_cusp_takes_few_steps():
    lattice, theta = solver("D3-theta").setting.lattice, 1 + 2 * lookup("E").ring.basis[1]
    w = lattice.ring.basis[1]
    about = _translations_about(lattice, lattice.vector([w, w, w, theta, -theta]), "Reflec")
    matrix = product(lattice, [(about.shifting[0], 10**40), (about.central[0], 10**70)]).matrix
    assert solver("D3-theta").word(matrix).matrix == matrix


def test_shows_that_a_matrix_is_outside_the_group():
    lattice = solver("E").setting.lattice
    with pytest.raises(NotAMember, match="spinor norm"):
        find_word(lattice, "Reflec_0", [-lattice.identity()])


@pytest.mark.parametrize("name", ["E2", "H", "D3-theta"])
def test_vectors_of_one_orbit_reduce_to_one_representative(name):
    lattice = solver(name).setting.lattice
    w = lattice.ring.basis[-1]
    starts = [lattice.basis_vector(lattice.rank - 1)]
    starts += [lattice.vector([w, w, w, 1 + 2 * w, -1 - 2 * w])] if name == "D3-theta" else []
    found = []
    for start in starts:
        vectors = [apply(random_product(name, seed, 9), start) for seed in range(4)]
        answers = [solver(name).reduce(vector) for vector in vectors]
        assert [apply(w.matrix, v) for (w, _), v in zip(answers, vectors, strict=True)] == [
            image for _, image in answers
        ]
        found += {image for _, image in answers}
    assert len(set(found)) == len(found) == len(starts)


@pytest.fixture
def run(tmp_path, capsys):
    def run(*arguments, matrix=None):
        if matrix:
            (tmp_path / "m.yaml").write_text(f"matrix: {matrix}\n")
            arguments = (*arguments[:2], str(tmp_path / "m.yaml"), *arguments[2:])
        status = main([*arguments, "--json", "--out", str(tmp_path / "out")])
        out, err = capsys.readouterr()
        claims = [c for each in certcheck.check(tmp_path / "out").statements for c in each.claims]
        return status, json.loads(out) if out else err, {claim["kind"]: claim for claim in claims}

    return run


def test_word_certifies_membership_in_the_users_basis(run):
    status, answer, claims = run("word", "I_2_1-E", matrix="[[-1,0,0],[0,-1,0],[0,0,-1]]")
    assert status == 0
    assert {key for letter in answer["word"] for key in letter} == {"root", "unit"}
    assert claims["member"]["matrix"][2] == ["0", "0", "-1"]


def test_a_long_word_is_given_as_a_program(run):
    status, answer, claims = run("word", "G", matrix=f"[[1,0,0],[0,1,0],[0,{10**30}i,1]]")
    assert (status, set(answer)) == (0, {"program"})
    assert answer["program"]["result"] in answer["program"]["words"]
    assert "member" in claims


def test_a_matrix_with_no_word_gets_a_reason_and_a_certificate(run):
    minus_one = "[[-1,0,0],[0,-1,0],[0,0,-1]]"
    status, answer, claims = run("word", "I_2_1-E", "--group", "Reflec_0", matrix=minus_one)
    assert (status, set(answer)) == (1, {"reason"})
    assert "non-member" in claims


def test_a_matrix_that_is_no_isometry_gets_a_clear_error(run):
    status, message, _ = run("word", "E", matrix="[[1,1,0],[0,1,0],[0,0,1]]")
    assert status == 2
    assert "isometry" in message


def test_reduce_takes_a_vector_that_starts_with_a_minus_sign(run):
    status, answer, claims = run("reduce", "E2", "-1,1,1,-1")
    assert (status, answer["representative"]) == (0, ["0", "0", "0", "1"])
    assert claims["image"]["vector"] == ["-1", "1", "1", "-1"]


def test_reduce_refuses_a_vector_that_is_not_null(run):
    status, message, _ = run("reduce", "E", "1,0,0")
    assert status == 2
    assert "has norm 1" in message


def test_a_scrambled_basis_does_not_make_words_long():
    lattice = solver("E2").setting.lattice
    basis = scrambled_basis(lattice, 1, 12)
    change = lattice.map_from_images(basis)
    matrix = invert(change) * random_product("E2", 0, 12) * change
    word = find_solver(lattice.sublattice(basis)).word(matrix)
    assert word.matrix == matrix
    assert word.length < 2000


def test_the_representative_is_small_in_a_scrambled_basis():
    lattice = solver("E").setting.lattice
    basis = scrambled_basis(lattice, 1, 3)
    given, back = lattice.sublattice(basis), invert(lattice.map_from_images(basis))
    nulls = [
        apply(back * random_product("E", seed, 4), lattice.basis_vector(2)) for seed in range(8)
    ]
    scrambled = find_solver(given)
    (image,) = {scrambled.reduce(null)[1] for null in nulls}
    rho = apply(scrambled.setting.matrix, scrambled.setting.cusp.rho)
    assert euclidean_norm(given, image) <= min(euclidean_norm(given, v) for v in [rho, *nulls])


def test_a_word_up_to_scalars_certifies_the_multiple_that_it_equals(run):
    arguments = "word", "I_2_1-E", "--group", "Reflec_0", "--up-to-scalars"
    status, answer, claims = run(*arguments, matrix="[[1,0,0],[0,-1,0],[0,0,-1]]")
    assert (status, answer["scalar"], len(answer["word"])) == (0, "-1", 1)
    assert claims["member"]["matrix"] == [["-1", "0", "0"], ["0", "1", "0"], ["0", "0", "1"]]
    assert "non-member" not in claims

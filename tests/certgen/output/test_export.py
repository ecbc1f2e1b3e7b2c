"""The real GAP and PARI/GP multiply the exported words."""

import random
import re
import shutil
import subprocess
from functools import cache

import pytest

from certgen.algebra.rings import EISENSTEIN, HURWITZ
from certgen.errors import InputError
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply
from certgen.output.export import export
from certgen.questions import answers
from certgen.questions.answers import Spelling
from certgen.questions.outcomes import Obstacle, Unknown
from certgen.runs.limits import TimeLimit
from certgen.steps.wordbook import Program

NAMES = ["I_2_1-G", "I_2_1-E", "I_2_1-H"]
COMMANDS = {"gap": ["gap", "-q", "-b", "-A", "-r", "--quitonbreak"], "pari": ["gp", "-q", "-f"]}


def needing(language, package):
    program = COMMANDS[language][0]
    reason = f"`{program}` is not installed (Debian's {package}), so its export is not run"
    return pytest.param(
        language, marks=pytest.mark.skipif(not shutil.which(program), reason=reason)
    )


LANGUAGES = [needing("gap", "gap-core"), needing("pari", "pari-gp")]


def literal(rows, language):
    """A matrix in the language, written without the code under test."""
    i, w = {"gap": ("E(4)", "E(3)"), "pari": ("I", "Mod('w, 'w^2+'w+1)")}[language]
    cells = []
    for row in rows:
        ring = row[0].ring
        terms = [ring.terms(x) for x in row]
        if ring is HURWITZ:
            cells.append([z for a, b, c, d in terms for z in ((a, b), (c, d))])
            cells.append([z for a, b, c, d in terms for z in ((-c, d), (a, -b))])
        else:
            cells.append(terms)
    letter = w if ring is EISENSTEIN else i
    lines = [", ".join(f"({a})+({b})*{letter}" for a, b in row) for row in cells]
    return f"[[{'], ['.join(lines)}]]" if language == "gap" else f"Mat([{'; '.join(lines)}])"


def verdicts(spelling, language, equations):
    """Whether the program finds each equation true, after it has read the export."""
    test = 'Print({} = {}, "\\n");' if language == "gap" else 'print(if({} == {}, "true", "false"))'
    script = "\n".join([export(spelling, language), *(test.format(*x) for x in equations), ""])
    run = subprocess.run(
        COMMANDS[language], input=script, capture_output=True, text=True, timeout=120
    )
    assert (run.returncode, run.stderr) == (0, "")
    return run.stdout.split()


@cache
def product_of_reflections(name):
    lattice, rng = lookup(name), random.Random(name)
    ring, matrix, count = lattice.ring, lattice.identity(), 0
    while count < 5:
        root = lattice.vector(rng.choice((0, *ring.units)) for _ in range(lattice.rank))
        if lattice.norm(root) == 1:
            matrix, count = matrix * lattice.reflection(root, rng.choice(ring.units[1:])), count + 1
    return lattice, matrix


@cache
def spelled_product(name):
    lattice, matrix = product_of_reflections(name)
    return answers.word(lattice, name, "Reflec", matrix, TimeLimit(60))


@cache
def spelled_translation(name):
    """A central translation by 10^30, whose word needs a huge exponent."""
    lattice = lookup(name)
    null, step = lattice.vector([0, 1, 1]), lattice.ring.imaginary_basis()[0] * 10**30
    row = [lattice.product(null, lattice.basis_vector(k)) for k in range(3)]
    change = lattice.matrix([[x * step * y for y in row] for x in lattice.entries(null)])
    matrix = lattice.identity() + change
    return matrix, answers.word(lattice, name, "Reflec", matrix, TimeLimit(60))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", NAMES)
def test_the_word_multiplies_to_the_matrix(name, language):
    (lattice, matrix), spelling = product_of_reflections(name), spelled_product(name)
    equations = [
        ("result", literal(lattice.matrix_entries(matrix), language)),
        ("gram", literal(lattice.gram, language)),
        *[
            (f"r{n} * root{n}", f"root{n} * unit{n}")
            for n in range(1, len(spelling.program.reflections) + 1)
        ],
        ("result", literal(lattice.matrix_entries(lattice.inverse(matrix)), language)),
    ]
    assert verdicts(spelling, language, equations) == ["true"] * (len(equations) - 1) + ["false"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", NAMES)
def test_a_program_with_huge_exponents_multiplies_to_the_matrix(name, language):
    matrix, spelling = spelled_translation(name)
    assert spelling.letters is None
    assert max(abs(k) for word in spelling.program.words.values() for _, k in word) > 2**64
    expected = literal(spelling.lattice.matrix_entries(matrix), language)
    assert verdicts(spelling, language, [("result", expected)]) == ["true"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", NAMES)
def test_the_word_carries_the_vector_to_the_representative(name, language):
    lattice, matrix = product_of_reflections(name)
    vector = apply(matrix, lattice.vector([0, 1, 1]))
    spelling = answers.reduce(lattice, name, "Reflec", vector, TimeLimit(60))
    column = literal([[x] for x in lattice.entries(vector)], language)
    assert verdicts(spelling, language, [(f"result * {column}", "representative")]) == ["true"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_empty_and_very_long_products(language):
    lattice = lookup("I_2_1-H")
    reflections = {"r1": (lattice.basis_vector(0), HURWITZ.basis[3])}
    words = {"w1": [], "result": [("r1", 1)] * 20_002}
    spelling = Spelling(lattice, program=Program(reflections, words, "result"))
    equations = [("w1", "r1^3"), ("result", "r1")]
    assert verdicts(spelling, language, equations) == ["true", "true"]


@pytest.mark.parametrize("language", ["gap", "pari", "latex"])
def test_no_text_of_the_user_is_exported(language):
    lattice, matrix = product_of_reflections("I_2_1-G")
    spelling = answers.word(lattice, 'x\nPrint("mine");', "Reflec", matrix, TimeLimit(60))
    assert export(spelling, language) == export(spelled_product("I_2_1-G"), language)


def test_latex_has_the_roots_units_matrices_and_word():
    lattice = lookup("I_1_1-H")
    reflections = {"r1": (lattice.basis_vector(0), HURWITZ.basis[3])}
    program = Program(
        reflections, {"w1": [("r1", -12)], "result": [("w1", 1), ("r1", 1)]}, "result"
    )
    text = export(Spelling(lattice, None, program, lattice.vector([1, 1])), "latex")
    assert r"G = \left(\begin{array}{cc} 1 & 0 \\ 0 & -1 \end{array}\right)" in text
    assert r"\xi_{1} = \frac{-1+i+j+k}{2}" in text
    assert r"r_{1} = \left(\begin{array}{cc} \frac{-1+i+j+k}{2} & 0 \\ 0 & 1 " in text
    assert "w_{1} &= r_{1}^{-12} \\\\\n\\mathrm{result} &= w_{1} r_{1}\n" in text
    assert r"\mathrm{representative} = \left(\begin{array}{c} 1 \\ 1 " in text


def test_latex_spells_omega_and_balances_its_braces():
    text = export(spelled_translation("I_2_1-E")[1], "latex")
    assert r"\omega" in text
    assert not re.search(r"\dw", text)
    assert text.count("{") == text.count("}")


def test_refuses_an_unknown_language_and_a_missing_word():
    with pytest.raises(InputError, match="gap, pari, latex"):
        export(spelled_product("I_2_1-G"), "magma")
    with pytest.raises(InputError, match="no word to export: too hard"):
        export(Spelling(lookup("I_2_1-G"), outcome=Unknown(Obstacle("too hard"))), "gap")

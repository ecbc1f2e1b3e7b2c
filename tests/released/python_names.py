"""A user's script with every Python name that release a4688e2 documents.

It prints what the documentation fixes, and not which of many right words a search finds.
Run it in an empty folder, with the folder of that release's files as its argument.
"""

import dataclasses
import sys
import warnings
from fractions import Fraction
from pathlib import Path

from sympy import I, Matrix, Quaternion, exp, eye, pi, sqrt

import certcheck
import certgen

MINE = [[2, 0, 0], [0, 1, 0], [0, 0, -1]]
ROOTS = [[1, 0, 0], [1, 0, 1], [1, 1, 1], [0, 1, 0]]


def show(value, members):
    for member in members.split():
        print(f"{type(value).__name__}.{member} = {getattr(value, member)!r}")


def failure(function, *arguments):
    try:
        function(*arguments)
    except certgen.CertgenError as error:
        kinds = (certgen.InputError, certgen.OutOfReach)
        return [kind.__name__ for kind in kinds if isinstance(error, kind)]
    return "no error"


def lattices(release):
    d4 = certgen.Lattice("gaussian", Matrix([[2, 1 - I], [1 + I, 2]]), name="d4")
    print(d4, d4 == certgen.lattice("D4-G"), d4 == certgen.lattice("D4", ring="gaussian"))
    show(d4, "name ring gram plane rank signature lorentzian")
    print(d4.lorentzian.gram, d4.product([1, 0], "0, i"))
    found = certgen.invariants(d4, timeout=60)
    print(isinstance(found, certgen.Invariants), dict(found.counts), dict(found.reasons))
    show(found, "selfdual even min_norm aut_order covering_radius_squared")
    indefinite = certgen.invariants(d4.lorentzian)
    print(indefinite.aut_order, sorted(indefinite.reasons))

    planar = certgen.Lattice(ring="Z[w]", gram="[3]", plane=[[0, -sqrt(-3)], ["1+2w", 0]])
    show(planar, "name ring plane")
    print(planar.product([exp(2 * pi * I / 3)], [Fraction(1, 2)]))
    print(certgen.lattice(source=release / "lattices/planar.yaml").lorentzian.gram)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        print(certgen.Lattice("gaussian", [[-2]]).gram, [str(x.message) for x in caught])
    print(failure(certgen.Lattice, "gaussian", [[2.0]]))


def quaternions():
    hurwitz = certgen.lattice("I_2_1-H")
    a = certgen.reflection(hurwitz, [1, 0, 0], "i")
    b = certgen.reflection(lattice=hurwitz, root=[1, 0, 0], unit=Quaternion(0, 0, 1, 0))
    c = certgen.reflection(hurwitz, "i, j, w", "w")
    print(a * b, b * a, c, a + b - c)
    print(c**3 == eye(3), c.H * hurwitz.gram * c == hurwitz.gram)


def proofs(mine):
    proof = certgen.prove(mine, group="Reflec", roots=ROOTS, timeout=600)
    print(proof, isinstance(proof, certgen.Proof), isinstance(proof.cusps, certgen.Bounds))
    show(proof, "verdict reason reflective generates uncovered assumes lattice group")
    show(proof.cusps, "at_least at_most exact reason")
    show(proof.index, "at_least at_most exact reason")
    print("the Eisenstein [[2]] ⊕ E ⊕ I(0,1) is reflective" in proof.claims)
    print([path.as_posix() for path in proof.save("proofs")], certgen.check("proofs").ok)

    no_cusp = certgen.prove(certgen.Lattice("gaussian", [[1, 0], [0, -3]]))
    show(no_cusp, "verdict reflective generates claims")
    print(type(no_cusp.reason), no_cusp.index.at_most, failure(no_cusp.save, "proofs"))


def diagrams(mine):
    graph = certgen.diagram(mine, roots=[*ROOTS[:3], {"root": ROOTS[3], "unit": "w"}])
    print(list(graph.nodes(data=True)), list(graph.edges(data=True)))


def words(mine):
    matrix = certgen.reflection(mine, [1, 1, 1]) * certgen.reflection(mine, [1, 0, 1], "w")
    word = certgen.word(mine, matrix=matrix, group="Reflec", timeout=600)
    product = eye(3)
    for letter in word.letters:
        assert isinstance(letter, certgen.Reflection)
        assert letter.matrix == certgen.reflection(mine, letter.root, letter.unit)
        product = (product * letter.matrix).expand()
    print(isinstance(word, certgen.Word), product == word.matrix, "result" in word.program)
    show(word, "matrix representative claims assumes")
    print(len(certgen.diagram(mine, word.letters)) == len(word.letters))
    for language in ("gap", "pari", "latex"):
        print([line for line in word.export(language).splitlines() if "2, 0, 0" in line][:1])

    vector = Matrix([2, 1, 3])
    way = certgen.reduce(mine, vector=vector, group="Reflec", timeout=600)
    print((way.matrix * vector).expand() == way.representative)
    print([path.as_posix() for each in (word, way) for path in each.save("words")])
    print(certgen.check("words").ok)
    print(failure(certgen.word, certgen.lattice("II_1_1-G"), [[1, 0], [I, 1]]))
    print(failure(certgen.word, mine, 2 * eye(3)))


def checking(release):
    folder, lines = release / "certificates", []
    options = {"paper": True, "expect": release / "expected.json", "only": "theorem-6.2"}
    report = certcheck.check(paths=[folder], progress=lines.append, **options)
    print(isinstance(report, certcheck.Report), bool(lines), certgen.check is certcheck.check)
    show(report, "ok exit_status errors")
    (statement,) = report.statements
    show(statement, "id status assumes corrections")
    print(Path(statement.file).name, [claim["text"] for claim in statement.claims])
    print({"ok", "statements", "errors"} <= report.to_json().keys())
    print(certcheck.check(folder, only=["lemma-8.1", "lemma-6.5"], jobs=2).ok)

    refusal = certcheck.check("absent.yaml")
    (problem,) = refusal.errors
    show(refusal, "ok exit_status statements")
    show(problem, "message file line step unreadable")
    print(problem, isinstance(problem, certcheck.Problem))
    for kind in (certcheck.Report, certcheck.Statement, certcheck.Problem):
        print(dataclasses.is_dataclass(kind), kind.__dataclass_params__.frozen)


if __name__ == "__main__":
    lattices(Path(sys.argv[1]))
    quaternions()
    for part in (proofs, diagrams, words):
        part(certgen.Lattice("eisenstein", MINE, name="mine"))
    checking(Path(sys.argv[1]))

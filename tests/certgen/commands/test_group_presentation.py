"""`certgen group --presentation` and its Python twin, with GAP as the judge."""

import json
import pickle
import re
from pathlib import Path

import pytest
from sympy import expand, eye

import certcheck
import certgen
from certgen.horoballs import nerve
from certgen.output.relations import export_presentation
from certgen.runs.budget import Cap
from tests.algebra_systems import needs_gap, printed_by
from tests.certgen.commands.test_group import STORED, claims, group, remembered
from tests.report_examples import CERTIFICATES
from tests.scrambling import lattice_file_text, scramble
from tests.small_lattices import small_lattice

__all__ = ["group", "remembered"]

# The invariant factors, and the total length that GAP's TzGoGo leaves of a nerve's presentation.
PICARD_GROUPS = {
    3: ([2, 6], 2265),
    1: ([2, 4, 4], 979),
    7: ([2, 2], 1015),
    2: ([2, 2, 4], 4243),
    11: ([2, 2, 2, 2], 6946),
}
RELATIONS_HOLD = """
    images := GeneratorsOfGroup(aut);;
    value := w -> MappedWord(w, GeneratorsOfGroup(free), images);;
    Print(ForAll(RelatorsOfFpGroup(presented), w -> IsOne(value(w))), " ");
"""
CLASSES_BY_INDEX = """
    classes := G -> Collected(List(LowIndexSubgroupsFpGroup(G, 7), H -> Index(G, H)));;
"""
# Falbel and Parker's presentation of the Eisenstein Picard group modulo scalars, with its matrices.
FALBEL_PARKER = """
    w := E(3);;
    matrices := [
      [[1, 1, w], [0, w, -w], [0, 0, 1]],
      [[1, 1, w], [0, -1, 1], [0, 0, 1]],
      [[0, 0, 1], [0, -1, 0], [1, 0, 0]],
      -w * IdentityMat(3)];;
    F := FreeGroup("P", "Q", "R", "Z");; P := F.1;; Q := F.2;; R := F.3;; z := F.4;;
    published := [R^2, (Q/P)^6, P/Q*R*Q/P*R, P^3/Q^2, (R*P)^3];;
    lift := r -> First(List([0..5], k -> r * z^k),
                       x -> IsOne(MappedWord(x, GeneratorsOfGroup(F), matrices)));;
    other := F / Concatenation(List(published, lift), [z^6, Comm(z, P), Comm(z, Q), Comm(z, R)]);;
"""


def length(relations):
    return sum(abs(n) for word in relations for _, n in word)


def committed(d):
    report = certcheck.check(CERTIFICATES / "beyond" / f"picard-{d}-presentation.yaml")
    ((claim,),) = (statement.claims for statement in report.statements)
    relations = [tuple(map(tuple, word)) for word in claim["relations"]]
    return export_presentation(len(claim["generators"]), relations)


def certified_answer(run, lattice):
    status, out, _ = run(lattice, "--presentation", "--json")
    answer, claim = json.loads(out), claims()["presentation"]
    assert status == 0
    assert (answer["generators"], answer["relations"]) == (claim["generators"], claim["relations"])
    return answer


def test_the_json_is_what_the_checker_derives(remembered):
    answer = certified_answer(remembered, "infinite")
    keys = {"cusps", "generators", "reflections", "reasons", "relations", "abelianisation", "files"}
    assert answer.keys() == keys
    # The quotient by Reflec is Z × Z/4.
    assert answer["abelianisation"].count(0) == 1


def test_the_text_has_the_same_answer(remembered):
    answer = certified_answer(remembered, "infinite")
    status, text, _ = remembered("infinite", "--presentation")
    relations = answer["relations"]
    assert status == 0
    assert f"  g1 = {answer['generators'][0]}\n".replace("'", "") in text
    assert f"present Aut: {len(relations)}, of total length {length(relations)}\n" in text
    assert len(re.findall(r"^  [-g\d*^()]+$", text, re.MULTILINE)) == len(relations)
    assert re.search(r"^abelianisation, .*: Z/\d.* x Z$", text, re.MULTILINE)


@needs_gap
@pytest.mark.parametrize("name", ["infinite", pytest.param("quaternions", marks=pytest.mark.slow)])
def test_gap_multiplies_out_the_relations_and_finds_the_same_abelianisation(remembered, name):
    factors = certified_answer(remembered, name)["abelianisation"]
    status, script, _ = remembered(name, "--presentation", "--export", "gap")
    script += RELATIONS_HOLD
    script += f"Print(AbelianInvariants(presented) = AbelianInvariantsOfList({factors}));"
    assert (status, printed_by("gap", script).strip()) == (0, "true true")


@needs_gap
def test_the_eisenstein_picard_group_has_the_subgroups_of_the_published_one():
    script = committed(3) + CLASSES_BY_INDEX + FALBEL_PARKER
    script += 'Print(classes(presented), "=", classes(other));'
    ours, theirs = (json.loads(side) for side in printed_by("gap", script).split("="))
    assert ours == theirs
    assert len(ours) > 3


@needs_gap
@pytest.mark.slow
@pytest.mark.parametrize("d", PICARD_GROUPS)
def test_a_picard_group_is_short_and_has_the_known_abelianisation(remembered, d):
    text, (factors, longest) = lattice_file_text(small_lattice(f"picard-{d}")), PICARD_GROUPS[d]
    answer = certified_answer(remembered, text)
    assert answer["abelianisation"] == factors
    assert length(answer["relations"]) <= longest and len(answer["generators"]) <= 6
    script = remembered(text, "--presentation", "--export", "gap")[1] + RELATIONS_HOLD
    script += f"Print(AbelianInvariants(presented) = AbelianInvariantsOfList({factors}));"
    assert printed_by("gap", script).strip() == "true true"


@pytest.mark.slow
def test_a_scrambled_basis_is_presented_in_that_basis(group):
    answer = certified_answer(group, lattice_file_text(scramble(small_lattice("picard-1"), 1, 30)))
    assert answer["abelianisation"] == PICARD_GROUPS[1][0]


def test_too_many_triangles_fail_and_keep_the_rest(group, monkeypatch):
    monkeypatch.setattr(nerve, "TRIANGLES", Cap("triangles", 0))
    text = "{ring: eisenstein, gram: [[0, 1], [1, 0]]}"
    status, out, _ = group(text, "--presentation", "--json")
    answer = json.loads(out)
    assert (status, answer["relations"], answer["abelianisation"]) == (1, None, None)
    assert "a presentation would have about" in answer["reason"]
    assert answer["generators"] == claims()["aut-generators"]["generators"]
    assert "presentation" not in claims()
    status, out, _ = group(text, "--presentation")
    assert (status, "no presentation was found: " in out) == (1, True)
    status, out, said = group(text, "--presentation", "--export", "gap")
    assert (status, "presented" in out, "no presentation was found: " in said) == (1, False, True)
    with pytest.raises(certgen.OutOfReach, match="no presentation was found"):
        certgen.group(certgen.Lattice("eisenstein", [[0, 1], [1, 0]]), presentation=True)


def test_a_form_with_no_null_vector_has_every_key_null(group):
    status, out, _ = group("{ring: gaussian, gram: [[1, 0], [0, -3]]}", "--presentation", "--json")
    answer = json.loads(out)
    assert (status, answer["relations"], answer["abelianisation"]) == (1, None, None)
    assert "no null vector" in answer["reason"]


def test_check_demands_a_presentation_only_if_one_is_asked_for(remembered):
    plain = remembered("infinite")[1]
    status, _, said = remembered("infinite", "--presentation", "--check")
    assert (status, "it has no presentation" in said) == (1, True)
    written = remembered("infinite", "--presentation")[1]
    assert remembered("infinite", "--presentation", "--check")[:2] == (0, written)
    assert remembered("infinite", "--check")[:2] == (0, plain)
    # The search was stopped before it had a presentation.
    assert remembered("infinite", "--presentation", "--check", stage=0)[:2] == (0, written)


def test_python_gives_the_same_presentation_and_a_sympy_group(remembered):
    answer = certified_answer(remembered, "infinite")
    lattice = certgen.Lattice("gaussian", [[1, 0], [0, -5]], name="mine")
    found = pickle.loads(pickle.dumps(certgen.group(lattice, presentation=True)))
    assert json.loads(json.dumps(found.relations)) == answer["relations"]
    assert list(found.abelianisation) == answer["abelianisation"]
    assert Path(found.save("python")[0]).read_bytes() == STORED.read_bytes()
    presented = found.fp_group()
    matrices = dict(zip(presented.free_group.symbols, found.generators, strict=True))
    assert len(presented.relators) == len(found.relations)
    for relator in presented.relators:
        product = eye(2)
        for symbol, exponent in relator.array_form:
            product = expand(product * matrices[symbol] ** exponent)
        assert product == eye(2)


def test_python_has_no_sympy_group_without_a_presentation():
    found = certgen.group(certgen.Lattice("eisenstein", [[0, 1], [1, 0]]))
    assert (found.relations, found.abelianisation) == (None, None)
    with pytest.raises(certgen.CertgenError, match="presentation=True"):
        found.fp_group()

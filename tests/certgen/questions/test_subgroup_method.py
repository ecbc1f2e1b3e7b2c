"""`prove`, about the group of the user's own roots or matrices."""

import json
from itertools import combinations

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import merged
from certgen.lattices.hermitian import diagonal
from certgen.output.claims import checked_claims
from certgen.questions import answers, horoball_method, paper_method, subgroup_method
from certgen.questions.certified import CertifiedAnswer
from certgen.questions.outcomes import CapReached
from certgen.runs.budget import Cap
from certgen.words.obstructions import finite_orbit
from tests.algebra_systems import needs_gap, printed_by
from tests.subgroup_examples import (
    LATTICES,
    aut_generators,
    congruence_subgroup,
    far_away,
    far_translation,
    roots,
)

CUBIC, W = LATTICES["cubic"], EISENSTEIN.basis[1]
SHORT_ROOTS = roots(CUBIC, [[1, 0, 0], [0, 1, 0], [1, 1, 1]])


def prove(lattice, listed=(), matrices=(), group="Reflec", until=lambda findings: False):
    """The proof, once the checker's claims are seen to say the same as its findings."""
    rows = list(map(lattice.matrix_entries, matrices))
    for proof in answers._prove(lattice, "mine", group, listed, rows):
        if until(proof.findings):
            break
    derived = CertifiedAnswer.of(checked_claims(proof.files), lattice, group, listed, rows)
    found = proof.findings
    assert index_of(derived) == index_of(found)
    assert (set(derived.refuted), derived.has("generates")) == (set(found.refuted), found.generates)
    return proof


def index_of(findings):
    bounds = findings.subgroup_index
    return "infinite" if bounds.is_infinite else (bounds.at_least, bounds.at_most)


def uses(proof, rule):
    return f"rule: {rule}\n" in proof.files["mine.yaml"]


def give_up(*arguments, **options):
    raise OutOfReach("switched off")


@pytest.fixture
def no_words(monkeypatch):
    monkeypatch.setattr(horoball_method, "normal_words", give_up)
    monkeypatch.setattr(paper_method, "find_generation", give_up)


@pytest.mark.parametrize(
    "name",
    ["scrambled"]
    + [pytest.param(name, marks=pytest.mark.slow) for name in ("picard", "sqrt-7", "hurwitz")],
)
def test_a_congruence_subgroup_has_the_size_of_its_orbit_as_index(name):
    size, generators = congruence_subgroup(name)
    proof = prove(LATTICES[name], matrices=generators)
    assert size > 1
    assert (proof.answer, index_of(proof.findings)) == ("yes", (size, size))


@pytest.mark.slow
def test_a_conjugate_with_large_entries_has_the_same_index():
    size, generators = congruence_subgroup("picard")
    proof = prove(LATTICES["picard"], matrices=list(map(far_away, generators)))
    assert index_of(proof.findings) == (size, size)


@pytest.mark.slow
def test_a_generator_whose_word_is_too_long_allows_only_a_bound_from_above():
    size, generators = congruence_subgroup("picard")
    proof = prove(LATTICES["picard"], matrices=[*generators, far_translation(10**6 + 1)])
    assert (proof.answer, proof.findings.subgroup_index.at_most) == ("yes", size)
    assert "too long a word" in str(proof.findings.subgroup_index.reason)


@needs_gap
@pytest.mark.slow
def test_the_subgroups_that_gap_lists_have_its_indices():
    whole = horoball_method.find_automorphisms(LATTICES["picard"])
    presentation = whole.presentation()
    symbols = presentation.generators
    relators = [
        [x for s, n in r for x in (symbols.index(s) + 1, n)] for r in presentation.relations
    ]
    script = f"""
        SetPrintFormattingStatus("*stdout*", false);
        free := FreeGroup({len(symbols)});;
        group := free / List({relators}, r -> ObjByExtRep(FamilyObj(free.1), r));;
        shorter := IsomorphismSimplifiedFpGroup(group);;
        Print(List(LowIndexSubgroupsFpGroup(Range(shorter), 4), h -> [Index(Range(shorter), h),
            List(GeneratorsOfGroup(h), g -> ExtRepOfObj(PreImagesRepresentative(shorter, g)))]));
    """
    subgroups = json.loads(printed_by("gap", script))
    assert {index for index, _ in subgroups} == {1, 2, 3, 4}
    for index, words in subgroups:
        powers = [zip([symbols[k - 1] for k in w[::2]], w[1::2], strict=True) for w in words]
        matrices = [presentation.alphabet.value(merged(tuple(word))) for word in powers]
        assert index_of(prove(whole.atlas.lattice, matrices=matrices).findings) == (index, index)


def test_matrices_of_finite_index_do_not_make_a_lattice_reflective():
    proof = prove(LATTICES["not reflective"], matrices=aut_generators("not reflective"))
    assert (proof.answer, proof.verdict, index_of(proof.findings)) == ("no", "inconclusive", (1, 1))
    assert "reflective" in proof.findings.refuted


def test_a_finite_orbit_shows_an_infinite_index_but_the_lattice_is_reflective():
    proof = prove(CUBIC, SHORT_ROOTS[:2])
    found = proof.findings
    assert (index_of(found), found.refuted) == ("infinite", ("finite-index", "generates"))
    assert found.is_reflective and uses(proof, "finite-orbit")


def test_labels_show_an_infinite_index_where_no_orbit_is_finite():
    lattice = LATTICES["not reflective"]
    products = (g * h for g, h in combinations(aut_generators("not reflective"), 2))
    hyperbolic = next(g for g in products if finite_orbit(lattice, [g]) is None)
    proof = prove(lattice, matrices=[hyperbolic])
    assert index_of(proof.findings) == "infinite"
    assert uses(proof, "generated-bound") and not uses(proof, "finite-orbit")


def test_reflections_of_finite_index_may_fail_to_generate():
    proof = prove(CUBIC, SHORT_ROOTS)
    found = proof.findings
    assert (proof.answer, found.refuted, index_of(found)) == ("no", ("generates",), (2, 2))


def test_an_index_that_the_whole_group_shares_does_not_refute_generation():
    proof = prove(CUBIC, SHORT_ROOTS, group="Reflec_0")
    found = proof.findings
    assert (proof.answer, found.generates, index_of(found)) == ("yes", True, (2, 2))


def test_without_a_congruence_the_presentation_refutes_generation(monkeypatch, no_words):
    monkeypatch.setattr(subgroup_method, "find_obstruction", give_up)
    proof = prove(CUBIC, SHORT_ROOTS)
    assert proof.findings.refuted == ("generates",)
    assert uses(proof, "outside-action")


@pytest.mark.parametrize(("group", "more"), [("Reflec", [[1, -1, 0]]), ("Reflec_0", [])])
def test_without_words_an_equal_index_shows_generation(no_words, group, more):
    proof = prove(CUBIC, SHORT_ROOTS + roots(CUBIC, more), group=group)
    assert (proof.answer, proof.findings.generates) == ("yes", True)
    assert uses(proof, "index-generates")


def triflections(rank):
    """In a chain of short roots of the Eisenstein I(rank − 1, 1), which span it."""
    lattice = diagonal(EISENSTEIN, [1] * (rank - 1) + [-1])
    axes = [[int(k == place) for k in range(rank)] for place in range(rank - 1)]
    links = [[int(k in (0, place, rank - 1)) for k in range(rank)] for place in range(1, rank - 1)]
    return lattice, roots(lattice, axes + links, W)


@pytest.mark.parametrize("rank", [5, 9])
def test_a_congruence_refutes_generation_before_any_covering_is_sought(rank):
    proof = prove(*triflections(rank), until=lambda findings: True)
    assert (proof.answer, proof.findings.refuted) == ("no", ("generates",))
    assert not proof.findings.is_reflective


def test_after_a_no_the_search_for_the_index_ends_at_a_cap(monkeypatch):
    monkeypatch.setattr(subgroup_method, "_AFTER_A_NO", Cap("units of work", 1000))
    found = prove(*triflections(5)).findings
    assert (found.is_reflective, found.refuted, index_of(found)) == (
        True,
        ("generates",),
        (2, None),
    )
    assert found.subgroup_index.reason == CapReached(
        "units of work", 1000, "the index was not found"
    )


def test_a_lower_bound_alone_leaves_the_answer_unknown(monkeypatch):
    monkeypatch.setattr(subgroup_method, "COSET_WORK", Cap("units of work", 1000))
    proof = prove(LATTICES["picard"], matrices=congruence_subgroup("picard")[1])
    assert (proof.answer, index_of(proof.findings)) == ("unknown", (2, None))
    assert proof.findings.is_reflective and "the cap of 1,000 units" in proof.reason


def test_a_finite_group_over_the_quaternions_does_not_generate():
    lattice = diagonal(HURWITZ, [1, -1])
    proof = prove(lattice, roots(lattice, [[1, 0]]), until=lambda findings: findings.refuted)
    assert proof.findings.refuted == ("finite-index", "generates")


def test_a_finite_orbit_shows_no_infinite_index_without_a_null_vector():
    lattice = diagonal(GAUSSIAN, [1, -3])
    proof = prove(lattice, matrices=[-lattice.identity()])
    assert (proof.answer, index_of(proof.findings)) == ("unknown", (2, None))

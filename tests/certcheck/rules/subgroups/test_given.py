"""What all these rules share: the two sorts of given group are not confused with any other."""

import pytest

import certcheck
from tests.certcheck.samples import refusal, write
from tests.given_group_examples import MODULAR, TEXT, moved

CONCLUSIONS = TEXT[TEXT.index("conclusions:") :]


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("modulo", "from: [one]"),
        ("orbit", ""),
        ("infinite", ""),
        ("third", "from: [three, one], spellings: {b: drop}"),
    ],
)
def test_rejects_one_reflection_as_the_generators_of_reflec(name, change):
    listed = MODULAR.but(f"{name}: {{{change}}}")
    assert listed.claim(name)["group"] == "listed"
    message = listed.but("one: {group: Reflec}").refusal(name)
    assert message == "the words are not about a group of listed reflections"


def test_rejects_no_reflections_as_the_generators_of_reflec():
    listed = MODULAR.but("""one: {reflections: drop},
        sign: {rule: outside-determinant, from: [one], matrix: [[0, -1], [-1, 0]]}""")
    assert listed.claim("sign")["reflections"] == []
    assert "not about a group of listed" in listed.but("one: {group: Reflec}").refusal("sign")


@pytest.mark.parametrize("name", ["upper", "bound"])
def test_rejects_reflective_from_generators_that_are_no_reflections(name):
    forged = MODULAR.but(f"forged: {{rule: finite-index, from: [{name}]}}")
    assert forged.refusal("forged") == "the rule takes one premise of type Index"


@pytest.mark.parametrize(
    ("step", "wanted"),
    [
        ("rule: coset-table, from: [whole, theta], representatives: [], table: {}", "Words"),
        ("rule: table-index, from: [upper]", "CosetTable"),
        ("rule: table-cusps, from: [upper, bound], representatives: []", "CosetTable"),
        ("rule: table-generates, from: [upper, bound, mirrors]", "CosetTable"),
        ("rule: index-generates, from: [upper, reflec-bound], group: Reflec", "CosetTable"),
        ("rule: both-bounds, from: [upper, reflec-bound]", "Index"),
        ("rule: not-reflective, from: [bound]", "LowerBound"),
        ("rule: listed-bound, from: [three, theta], spellings: {}", "Words"),
    ],
)
def test_a_generated_group_feeds_no_rule_about_reflections(step, wanted):
    message = MODULAR.but(f"forged: {{{step}}}").refusal("forged")
    assert message == f"the rule takes one premise of type {wanted}"


@pytest.mark.parametrize("name", ["infinite", "orbit"])
def test_rejects_not_reflective_from_the_infinite_index_of_listed_reflections(name):
    forged = MODULAR.but(f"forged: {{rule: not-reflective, from: [{name}]}}")
    assert forged.refusal("forged") == "the group is not all of Reflec"


@pytest.mark.parametrize("name", ["member", "bound", "modulo", "third", "infinite", "fewer"])
def test_no_fact_is_transported_from_another_lattice(name):
    assert moved(name).refusal("again") == "the fact is not about the isometry's source"


def expecting(folder, conclusion, claim):
    write(folder / "given", mine=TEXT.replace(CONCLUSIONS, f"conclusions: [{conclusion}]\n"))
    write(folder, expected=f"statements: [{{id: subgroups, claims: [{{{claim}}}]}}]")
    return certcheck.check(folder / "given", expect=folder / "expected.yaml")


@pytest.mark.parametrize(
    ("conclusion", "own", "old"),
    [
        ("bound", "generated-index", "index"),
        ("bound", "generated-index", "reflective"),
        ("member", "generated-member", "member"),
        ("modulo", "non-member", "member"),
        ("orbit", "infinite-index", "index"),
        ("orbit", "infinite-index", "not-reflective"),
        ("fewer", "not-generates", "generates"),
    ],
)
def test_a_claim_meets_no_expectation_that_it_does_not_imply(tmp_path, conclusion, own, old):
    assert expecting(tmp_path, conclusion, f"kind: {own}").ok
    assert "no claim of that kind" in refusal(expecting(tmp_path, conclusion, f"kind: {old}"), 1)


@pytest.mark.parametrize("conclusion", ["modulo", "third", "orbit", "mirrors-bound"])
def test_a_claim_about_a_given_group_is_not_one_about_reflec(tmp_path, conclusion):
    assert "group = " in refusal(expecting(tmp_path, conclusion, "group: Reflec"), 1)


def test_a_denial_meets_no_expectation_without_a_kind(tmp_path):
    keys = "group: Reflec, reflections: [{root: [1, 1]}, {root: [1, 1+2i]}]"
    assert expecting(tmp_path, "fewer", f"kind: not-generates, {keys}").ok
    assert "kind = not-generates" in refusal(expecting(tmp_path, "fewer", keys), 1)
    assert expecting(tmp_path, "enough", "group: Reflec, reflections: [{}, {}, {}]").ok

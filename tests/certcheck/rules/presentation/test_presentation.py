import pytest

from certcheck.algebra.matrices import apply, identity
from tests.brute_force import abelianisation, reflections_in, unreached, value, vectors_near
from tests.kernel_examples import vector
from tests.presentation_examples import (
    EXAMPLES,
    MODULAR,
    PICARD,
    SPLIT_PRIME,
    edges_of,
    with_edges,
)


def fact(example):
    return example.derive("presentation").fact


def values(presentation, words):
    return [value(presentation.lattice, presentation.generators, word) for word in words]


def test_the_claim_numbers_the_generators_of_the_stabilisers_and_then_the_edges():
    claim = MODULAR.claim("presentation")
    assert (claim["kind"], claim["ring"]) == ("presentation", "gaussian")
    assert claim["generators"] == [
        [["1", "0"], ["i", "1"]],
        [["i", "0"], ["0", "i"]],
        [["0", "1"], ["1", "0"]],
    ]
    assert [[1, 4]] in claim["relations"] and [[2, 2]] in claim["relations"]


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_relations_are_true(name):
    found = fact(EXAMPLES[name])
    some = found.relations[:: 1 + len(found.relations) // 50]
    assert set(values(found, some)) == {identity(found.lattice.rank)}


@pytest.mark.parametrize(
    ("name", "group", "factors"),
    [
        ("modular", None, [2, 12]),  # SL(2, Z) and the scalars, which share −1
        ("modular", "Reflec", [12]),
        ("picard", None, [2, 4, 4]),
        ("picard", "Reflec", []),
        ("split-prime", "Reflec", [4, 0]),
        ("two-weights", "Reflec", [2]),
        ("hurwitz-plane", "Reflec", []),
    ],
)
def test_known_groups_have_their_abelianisations(name, group, factors):
    found = fact(EXAMPLES[name])
    words = found.relations + found.reflections.get(group, ())
    assert abelianisation(found.generators, words) == factors


def test_another_choice_of_the_edges_presents_the_same_group():
    changed = SPLIT_PRIME.but("automorphisms: {words: {e4: [t1^5, t2, g4, t1, p1, t1^-3]}}")
    found = fact(with_edges(changed, edges_of(changed)[::-1]))
    assert abelianisation(found.generators, found.relations) == [4, 4, 4, 0]


def test_a_transported_presentation_has_the_same_words_in_other_matrices():
    moved = SPLIT_PRIME.but("moved: {rule: transport, from: [frame, presentation]}")
    before, after = fact(SPLIT_PRIME), moved.derive("moved").fact
    assert moved.claim("moved")["gram"] == [["1", "0"], ["0", "-5"]]
    assert (after.relations, after.reflections) == (before.relations, before.reflections)
    assert set(values(after, after.relations)) == {identity(2)}
    for matrix in after.generators.values():
        after.lattice.require_automorphism(matrix)


def test_rejects_a_premise_that_was_transported():
    moved = "moved: {rule: transport, from: [frame, aut-generators]}, presentation: {from: [moved]}"
    assert "does not come with a covering" in SPLIT_PRIME.but(moved).refusal("presentation")


def test_rejects_a_covering_with_no_shift():
    message = MODULAR.but("horoballs: {size: drop}").refusal("presentation")
    assert "a covering by horoballs of some size" in message


@pytest.mark.parametrize("key", ["size: 1/2", "weights: {s1: 1/2}"])
def test_rejects_other_weights_or_another_size_than_the_coverings(key):
    assert "unknown key" in MODULAR.but(f"presentation: {{{key}}}").refusal("presentation")


@pytest.mark.parametrize("premise", ["horoballs", "aut-cusp-count"])
def test_rejects_cusps_that_may_be_one_orbit_or_stabilisers_that_may_be_too_small(premise):
    message = SPLIT_PRIME.but(f"presentation: {{from: [{premise}]}}").refusal("presentation")
    assert "one premise of type AutGenerators" in message


def test_a_stabiliser_that_is_less_than_the_whole_gives_no_premise():
    less = PICARD.but("aut-generators: {stabilisers: {s1: [t1, t2, t3, p1, p3]}}")
    assert "a generator is missing" in less.refusal("aut-generators")


def test_rejects_one_name_for_two_edges():
    """Both are the identity."""
    edges = [["e1", *edge[1:]] if edge[0] == "e16" else edge for edge in edges_of(SPLIT_PRIME)]
    assert "stands for two generators" in with_edges(SPLIT_PRIME, edges).refusal("presentation")


def test_rejects_one_name_in_two_stabilisers():
    shared = SPLIT_PRIME.but("aut-generators: {stabilisers: {s2: [t2, p1]}}")
    assert "stands for two generators" in shared.refusal("presentation")


def test_rejects_an_edge_that_is_no_member():
    assert "`x` is not" in with_edges(MODULAR, [["x", "s1", "s1"]]).refusal("presentation")


def test_rejects_a_tree_that_is_not_the_identity():
    scaled = SPLIT_PRIME.but("automorphisms: {words: {e1: [p1], e16: [p1]}}")
    assert "the identity do not join the cusps" in scaled.refusal("presentation")


@pytest.mark.parametrize("edge", ["e1", "e16"])
def test_an_identity_in_either_direction_is_a_tree(edge):
    found = fact(SPLIT_PRIME.but(f"automorphisms: {{words: {{{edge}: [p1]}}}}"))
    assert abelianisation(found.generators, found.relations) == [4, 4, 4, 0]


@pytest.mark.parametrize(
    ("name", "norm", "reach", "slack"),
    [
        ("modular", 4, 8, 4),
        ("split-prime", 10, 100, 400),
        ("picard", 2, 2, 4),
        ("two-weights", 4, 4, 4),
        ("hurwitz-skew", 4, 4, 4),
    ],
)
def test_no_class_of_reflections_is_missed(name, norm, reach, slack):
    found, whole = fact(EXAMPLES[name]), EXAMPLES[name].derive("aut-generators").fact
    lattice, (edge, target, source) = found.lattice, edges_of(EXAMPLES[name])[0]
    frames = whole.horoballs.frames
    ends = frames[target].null, apply(found.generators[edge], frames[source].null)
    norms = reflections_in(lattice, vectors_near(lattice, ends, norm, reach))
    assert len(norms) > 3
    fixing = [found.generators[x] for names in whole.stabilisers.values() for x in names]
    conjugators = dict.fromkeys([*whole.generators, *fixing])
    listed = {group: values(found, words) for group, words in found.reflections.items()}
    assert not unreached(lattice, listed["Reflec"], conjugators, norms, slack)
    short = [matrix for matrix in norms if norms[matrix] == 1]
    assert not unreached(lattice, listed["Reflec_0"], conjugators, short, slack)
    assert all(norms.get(matrix, 1) == 1 for matrix in listed["Reflec_0"])


def test_a_hurwitz_reflection_is_not_missed_because_its_difference_is_not_primitive():
    """σ − Aσ is the short root times a number of norm 3, and its multiplier is not an integer."""
    found, null = fact(EXAMPLES["hurwitz-plane"]), vector("0 1")
    lattice, listed = found.lattice, values(found, found.reflections["Reflec_0"])
    root = vector("1+i+j (1+i-j+k)/2")
    assert lattice.norm(root) == 1
    wanted = [lattice.reflection(root, u) for u in lattice.ring.units if u.real() * 2 == 1]
    multipliers = []
    for matrix in wanted:
        difference = tuple(x - y for x, y in zip(null, apply(matrix, null), strict=True))
        multipliers.append(difference[0].inverse() * apply(matrix, difference)[0])
    assert not all(map(lattice.ring.contains, multipliers))
    fixing = [matrix for name, matrix in found.generators.items() if name[0] in "tp"]
    far = [matrix for matrix in listed if matrix[0][1].norm() == 9]
    assert not unreached(lattice, far, fixing, wanted, 1)

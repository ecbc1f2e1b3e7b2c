import pytest

from tests.given_group_examples import DOUBLED, MODULAR, ONE_MIRROR, PLANE, THETA
from tests.soundness.committed import claims

MOVES = "it does not fix the point 0 with label 0"
# Each rule, with its group and the name of that group's last generator.
RULES = [("mirrors-bound", "mirrors", "c"), ("bound", "theta", "c"), ("moving", "theta", "c")]
ALONE = MODULAR.but("bound: {from: [three, theta]}")


def test_a_loop_makes_the_index_of_listed_reflections_infinite():
    assert MODULAR.claim("infinite") == {"kind": "infinite-index"} | PLANE | ONE_MIRROR


def test_without_a_loop_the_index_is_at_least_the_number_of_points():
    keys = {"kind": "index", "at_least": 3, "at_most": None}
    assert MODULAR.but("infinite: {loop: drop}").claim("infinite") == keys | PLANE | ONE_MIRROR


def test_a_listed_bound_joins_the_table_of_its_own_group_only():
    both = MODULAR.but("""index: {rule: table-index, from: [table]},
                          both: {rule: both-bounds, from: [index, mirrors-bound]}""")
    assert (both.claim("both")["at_least"], both.claim("both")["at_most"]) == (12, 12)
    other = both.but("both: {from: [index, infinite]}, infinite: {loop: drop}")
    assert other.refusal("both") == "the bounds are about different groups"


def test_a_generated_bound_keeps_the_upper_one():
    keys = {"kind": "generated-index", "at_least": 3} | PLANE | THETA
    assert MODULAR.claim("bound") == keys | {"at_most": 3}
    assert ALONE.claim("bound") == keys | {"at_most": None}
    assert claims(MODULAR.derive("bound"))[0].text.endswith("has index 3 in Aut")
    assert claims(ALONE.derive("bound"))[0].text.endswith("has index at least 3 in Aut")


def test_a_loop_makes_the_index_of_a_generated_group_infinite():
    smaller = MODULAR.but("""theta: {generators: {b: drop}, words: drop},
        bound: {from: [labelled, theta], spellings: {b: drop}, loop: [t^-2]}""")
    assert smaller.claim("bound")["kind"] == "infinite-index"


def test_rejects_the_upper_bound_of_a_larger_group():
    smaller = MODULAR.steps["theta"] | {"generators": {"a": [[0, 1], [1, 0]]}, "words": {}}
    forged = MODULAR.but(f"""smaller: {smaller},
        bound: {{from: [three, smaller, upper], spellings: {{b: drop, c: drop}}}}""")
    assert forged.refusal("bound") == "the bounds are about different groups"


@pytest.mark.parametrize(("name", "group", "last"), RULES)
def test_rejects_an_action_on_another_lattice(name, group, last):
    assert ALONE.but(f"{group}: {DOUBLED}").refusal(name) == "the action is about another lattice"


@pytest.mark.parametrize(("name", "group", "last"), RULES)
@pytest.mark.parametrize(
    ("spelling", "message"),
    [
        ("drop", "there is not one word for each generator"),
        ("[]", "its word has another value"),
        ("[a]", "a letter is not a power of a generator"),
        ("[e^t]", "a letter is not a power of a generator"),
    ],
)
def test_rejects_a_wrong_word_for_the_last_generator(name, group, last, spelling, message):
    assert message in MODULAR.but(f"{name}: {{spellings: {{{last}: {spelling}}}}}").refusal(name)


def test_rejects_a_word_for_no_generator():
    assert "not one word for each" in MODULAR.but("bound: {spellings: {z: []}}").refusal("bound")


def test_a_word_is_multiplied_from_left_to_right():
    product = ALONE.but("theta: {generators: {c: [[2i, 1], [1, 0]]}}")
    assert product.but("bound: {spellings: {c: [e, t^2]}}").claim("bound")["at_least"] == 3
    assert "another value" in product.but("bound: {spellings: {c: [t^2, e]}}").refusal("bound")


@pytest.mark.parametrize("name", ["bound", "moving"])
def test_rejects_a_generator_that_moves_the_point(name):
    forged = ALONE.but(
        f"theta: {{generators: {{c: [[1, 0], [i, 1]]}}}}, {name}: {{spellings: {{c: [t]}}}}"
    )
    assert forged.refusal(name) == f"generator `c`: {MOVES}"


def test_rejects_a_generator_that_fixes_the_point_with_a_label():
    forged = MODULAR.but("bound: {from: [labelled, theta], loop: [t^2]}")
    assert forged.refusal("bound") == f"generator `b`: {MOVES}"


def test_rejects_reflections_that_fix_different_points():
    forged = MODULAR.but("mirrors-bound: {from: [three, mirrors]}")
    assert forged.refusal("mirrors-bound") == f"generator `a`: {MOVES}"


@pytest.mark.parametrize("name", ["infinite", "bound"])
@pytest.mark.parametrize("loop", ["[e]", "[t]"])
def test_rejects_a_loop_with_no_label_or_that_ends_elsewhere(name, loop):
    assert "the loop does not fix" in ALONE.but(f"{name}: {{loop: {loop}}}").refusal(name)


def test_a_word_that_moves_the_point_is_outside():
    keys = {"kind": "non-member", "matrix": [["0", "1"], ["1", "i"]]}
    assert MODULAR.claim("moving") == keys | PLANE | THETA


def test_a_word_that_gains_a_label_is_outside():
    claim = MODULAR.but("third: {from: [labelled, one], spellings: {b: drop}, word: [t^2]}")
    assert claim.claim("third")["matrix"] == [["1", "0"], ["2i", "1"]]


@pytest.mark.parametrize("word", ["[]", "[t^2]", "[t, e, t, e, t]"])
def test_rejects_a_word_that_fixes_the_point(word):
    message = MODULAR.but(f"moving: {{word: {word}}}").refusal("moving")
    assert message == "the word fixes the point 0 with label 0"


def test_a_long_power_is_refused_before_it_is_followed():
    assert "limit on work" in MODULAR.but(f"moving: {{word: [t^{10**30 + 1}]}}").refusal("moving")

import json
from dataclasses import replace

import pytest

from certcheck.algebra.conditions import work_limit
from certcheck.rules.horoballs.automorphisms import aut_generators
from tests.horoball_examples import PICARD, PLANE, THREE_CUSPS, TWO_CUSPS, Example
from tests.kernel_examples import rejected
from tests.robustness.bombs import WORK
from tests.soundness.committed import data

EVEN = {"ring": "eisenstein", "gram": [["0", "1"], ["1", "0"]]}
SHEARED = {"ring": "eisenstein", "gram": [["0", "1"], ["1", "2"]]}


def moved(name):
    return PLANE.but(f"moved: {{rule: transport, from: [basis, {name}]}}")


def test_the_plane_has_one_cusp():
    keys = {"kind": "aut-cusp-count", "count": 1}
    assert PLANE.claim("count") == keys | EVEN | {"representatives": [["0", "1"]]}
    assert moved("count").claim("moved") == keys | SHEARED | {"representatives": [["-1", "1"]]}


def test_a_move_changes_the_representative_of_its_own_cusp():
    claim = TWO_CUSPS.but("count: {moves: {s2: [[i, 0], [0, i]]}}").claim("count")
    assert (claim["count"], claim["representatives"]) == (2, [["0", "1"], ["2i", "-i"]])


@pytest.mark.parametrize(
    ("moves", "message"),
    [
        ("v: [[1, 0], [0, 1]]", "a move is not named after a cusp"),
        ("s: [[1, 1], [0, 1]]", "move `s`: it does not preserve the form"),
    ],
)
def test_rejects_a_wrong_move(moves, message):
    assert message in PLANE.but(f"count: {{moves: {{{moves}}}}}").refusal("count")


@pytest.mark.parametrize(
    ("frame", "translation", "ball"),
    [("[[1, 0], [0, 1]]", "t", "[b, s]"), ("[[0, 1], [1, 0]]", "tb", "[s]")],
)
def test_rejects_one_cusp_counted_twice(frame, translation, ball):
    cusp = f"frame: {frame}, weight: 1, translations: [{translation}], balls: [{ball}], tree: [0]"
    twice = PLANE.but(
        f"products: {{words: {{tb: [t^b]}}}}, horoballs: {{cusps: {{v: {{{cusp}}}}}}}"
    )
    assert twice.refusal("count") == "`s` and `v` are one cusp"


def test_rejects_a_last_cusp_that_is_the_first_again():
    copy = json.dumps(TWO_CUSPS.steps["horoballs"]["cusps"]["s1"])
    thrice = TWO_CUSPS.but(f"horoballs: {{cusps: {{s3: {copy}}}}}")
    assert thrice.refusal("count") == "`s1` and `s3` are one cusp"


def test_the_ideals_of_two_plus_i_and_two_minus_i_give_two_cusps():
    assert THREE_CUSPS.claim("count")["count"] == 3


@pytest.mark.parametrize(("kept", "lost"), [("s2", "s3"), ("s3", "s2")])
def test_rejects_frames_whose_g_are_conjugate_and_not_associate_as_one_cusp(kept, lost):
    two = THREE_CUSPS.but(f"horoballs: {{cusps: {{{lost}: drop}}}}")
    merged = Example(data(json.dumps(two.steps).replace(f'"{lost}"', f'"{kept}"')))
    assert "is not inside its ball" in merged.refusal("horoballs")


def test_the_generators_are_those_of_the_products():
    a, b, z = (
        [["2+w", "w"], ["w", "0"]],
        [["0", "-1"], ["-1", "0"]],
        [["1+w", "0"], ["0", "1+w"]],
    )
    assert PLANE.claim("generators") == {"kind": "aut-generators", "generators": [a, b, z]} | EVEN
    claim = moved("generators").claim("moved")
    assert (claim["gram"], claim["generators"][1]) == (SHEARED["gram"], [["1", "0"], ["-1", "-1"]])


def test_each_cusp_has_its_stabiliser():
    assert len(PICARD.claim("generators")["generators"]) == 5
    assert len(TWO_CUSPS.claim("generators")["generators"]) == 4
    lacking = TWO_CUSPS.but("generators: {stabilisers: {s2: [t2]}}")
    assert "the stabiliser of `s2`: a generator is missing" in lacking.refusal("generators")


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ("x, y, z, turn", "a generator is missing"),
        ("x, y, z, unit", "a generator is missing"),
        ("x, y, z, half, unit", "a generator is missing"),
        ("x2, y, z, turn, unit", "do not generate all those of the lattice"),
        ("x, y, z2, turn, unit", "do not generate all those of the lattice"),
        ("x, y, turn, unit", "do not generate all those of the lattice"),
    ],
)
def test_rejects_a_stabiliser_that_lacks_a_generator(members, message):
    assert message in PICARD.but(f"generators: {{stabilisers: {{s: [{members}]}}}}").refusal(
        "generators"
    )


@pytest.mark.parametrize(
    ("stabilisers", "message"),
    [
        ("s: drop", "there is not one list for each cusp"),
        ("v: [t, z]", "there is not one list for each cusp"),
        ("s: [t, z, v]", "`v` is not"),
        ("s: [t, z, b]", "a generator moves the null line"),
    ],
)
def test_rejects_wrong_stabilisers(stabilisers, message):
    changed = PLANE.but(f"generators: {{stabilisers: {{{stabilisers}}}}}")
    assert message in changed.refusal("generators")


def test_rejects_generators_from_transported_cusps():
    changed = moved("count").but("generators: {from: [moved]}")
    assert "the cusps were transported" in changed.refusal("generators")


@pytest.mark.parametrize("name", ["count", "generators"])
def test_rejects_transport_from_another_lattice(name):
    changed = moved(name).but("""basis: {source: {gram: [[0, 1], [1, 2]]},
        matrix: [[1, 0], [0, 1]]}""")
    assert "not about the isometry's source" in changed.refusal("moved")


def test_each_copy_of_the_generators_is_charged():
    count = PLANE.derive("count").fact
    products = count.horoballs.products
    many = replace(
        products, generators=dict.fromkeys(map(str, range(10**5)), products.members["a"])
    )
    crowded = replace(count, horoballs=replace(count.horoballs, products=many))
    with work_limit(10**5):
        assert len(aut_generators(count, {"s": ("t", "z")}).generators) == 3
        with rejected(WORK):
            aut_generators(crowded, {"s": ("t", "z")})

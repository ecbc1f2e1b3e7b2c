from fractions import Fraction

import pytest

from tests.horoball_examples import PICARD, PLANE, TWO_CUSPS


def test_one_ball_covers_the_box_of_the_eisenstein_plane():
    assert PLANE.claim("horoballs") == {
        "kind": "horoballs",
        "ring": "eisenstein",
        "gram": [["0", "1"], ["1", "0"]],
        "representatives": [["0", "1"]],
    }


def test_each_cusp_is_a_representative():
    assert TWO_CUSPS.claim("horoballs")["representatives"] == [["0", "1"], ["2", "-1"]]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("cusps: {s: drop}", "there is no cusp"),
        ("size: 0", "the size is not positive"),
        ("size: -2", "the size is not positive"),
        ("cusps: {s: {weight: -1}}", "cusp `s`: its weight is not positive"),
        ("cusps: {s: {weight: 0}}", "cusp `s`: its weight is not positive"),
        ("cusps: {s: {frame: [[1, 0], [0, 2]]}}", "cusp `s`: the frame: the matrix is not onto"),
        ("cusps: {s: {translations: [t, z]}}", "is no translation about its null vector"),
        ("cusps: {s: {translations: [v]}}", "`v` is not"),
        ("cusps: {s: {frame: [[0, 1], [1, 0]]}}", "is no translation about its null vector"),
        ("cusps: {s: {balls: [[]]}}", "ball 0: it does not end in the name of a cusp"),
        ("cusps: {s: {balls: [[s, b]]}}", "ball 0: it does not end in the name of a cusp"),
        ("cusps: {s: {balls: [[b, s^2]]}}", "ball 0: it does not end in the name of a cusp"),
        ("cusps: {s: {balls: [[b, s^b]]}}", "ball 0: it does not end in the name of a cusp"),
        ("cusps: {s: {balls: [[v, s]]}}", "ball 0: `v` is not"),
        ("cusps: {s: {balls: [[b, s], [t, s]]}}", "ball 1: it is about this cusp's own null line"),
    ],
)
def test_rejects_a_wrong_witness(change, message):
    assert message in PLANE.but(f"horoballs: {{{change}}}").refusal("horoballs")


def test_the_letters_of_a_ball_act_from_the_right_to_the_left():
    assert PLANE.but("horoballs: {cusps: {s: {balls: [[b, t, s]]}}}").claim("horoballs")
    moved = PLANE.but("horoballs: {cusps: {s: {balls: [[t, b, s]]}}}")
    assert "leaf 0 is not inside its ball" in moved.refusal("horoballs")


@pytest.mark.parametrize("weight", [Fraction(1), Fraction(1, 3), Fraction(7)])
def test_the_least_size_is_that_of_the_point_farthest_from_the_cusp(weight):
    """The box ends at θ/2, so δ² + 3/4 < 1. At δ = 1/2 the open horoballs miss a point."""

    def sized(size):
        return PLANE.but(f"horoballs: {{size: {size}, cusps: {{s: {{weight: {weight}}}}}}}")

    enough = 1 / weight + Fraction(1, 10**20)
    assert sized(enough).derive("horoballs").fact.size == enough
    assert "leaf 0 is not inside its ball" in sized(1 / weight).refusal("horoballs")


def test_the_shift_is_added_to_half_the_squared_distance():
    """At the box's corner |x|²/2 = 1/2 = |u|, so δ < (√3 − 1)/2, and c > 1.366."""
    assert PICARD.but("horoballs: {size: 1367/1000}").claim("horoballs")
    assert "not inside its ball" in PICARD.but("horoballs: {size: 683/500}").refusal("horoballs")


def test_rejects_a_ball_about_a_vector_of_the_wrong_cusp():
    wrong = TWO_CUSPS.but(
        "horoballs: {cusps: {s2: {balls: [[s1], [g^-1, s1], [t2, g^-1, t1, s1]]}}}"
    )
    assert "cusp `s2`: leaf 3 is not inside its ball" in wrong.refusal("horoballs")


def test_rejects_a_cusp_left_out():
    alone = TWO_CUSPS.but("horoballs: {cusps: {s2: drop}}")
    assert "ball 0: it does not end in the name of a cusp" in alone.refusal("horoballs")
    own = "[t1^-1, g, t2^-1, s1]"
    alone = alone.but(f"horoballs: {{cusps: {{s1: {{balls: [{own}, {own}, {own}]}}}}}}")
    assert "leaf 1 is not inside its ball" in alone.refusal("horoballs")


@pytest.mark.parametrize("heavy", ["s1", "s2"])
def test_a_weight_that_enlarges_the_balls_of_a_cusp_shrinks_those_seen_from_it(heavy):
    changed = TWO_CUSPS.but(f"horoballs: {{cusps: {{{heavy}: {{weight: 100}}}}}}")
    assert changed.refusal("horoballs").startswith(f"cusp `{heavy}`: leaf")


def test_a_quaternionic_centre_is_divided_by_its_height_on_the_right():
    """The last ball is about (j; ij), whose point is i. On the left it would be −i."""

    def about(translation):
        balls = f"[[b, s], [{translation}, b, z, s]]"
        return PLANE.but(f"""products: {{lattice: {{ring: hurwitz}}, words: {{t: drop}},
            generators: {{a: drop, z: [[j, 0], [0, j]],
                ti: [[1, 0], [i, 1]], tj: [[1, 0], [j, 1]], tk: [[1, 0], [k, 1]]}}}},
            horoballs: {{cusps: {{s:
                {{translations: [ti, tj, tk], balls: {balls}, tree: [a0 a0 a0 1]}}}}}}""")

    assert about("ti").claim("horoballs")["ring"] == "hurwitz"
    assert "leaf 3 is not inside its ball" in about("ti^-1").refusal("horoballs")

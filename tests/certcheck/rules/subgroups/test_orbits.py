import pytest

from tests.given_group_examples import MODULAR, ONE_MIRROR, PLANE, generated
from tests.soundness.committed import claims, derive, refusal


def test_one_reflection_has_infinite_index():
    assert MODULAR.claim("orbit") == {"kind": "infinite-index"} | PLANE | ONE_MIRROR


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("vector: [1/2, 1/2]", "a vector is not in the lattice"),
        ("null: [0, 1/2]", "a vector is not in the lattice"),
        ("null: [0, 1, 0]", "a vector is not in the lattice"),
        ("null: [1, 1]", "the null vector's norm is not 0"),
        ("null: [0, 0]", "the two vectors are orthogonal"),
        ("vector: [0, 0]", "the two vectors are orthogonal"),
        ("size: 1", "the orbit has more than 1 vectors"),
        ("from: [mirrors], size: 50", "the orbit has more than 50 vectors"),
        ("from: [theta], size: 50", "the orbit has more than 50 vectors"),
    ],
)
def test_rejects_a_wrong_orbit(change, message):
    assert MODULAR.but(f"orbit: {{{change}}}").refusal("orbit") == message


def test_rejects_a_definite_lattice():
    """Its group is finite."""
    step = "rule: finite-orbit, vector: [1], size: 1, null: [1]"
    assert "norm is not 0" in refusal(derive, step, generated("gaussian", "[[1]]"))


def test_hurwitz_generators_act_on_the_left():
    """The matrix fixes (j, −k, 1) and negates the first two entries of (j, k, 1)."""
    gram = "[[1, 0, 0], [0, 1, 0], [0, 0, -1]]"
    group = generated("hurwitz", gram, "[[0, i, 0], [-i, 0, 0], [0, 0, 1]]")
    step = "rule: finite-orbit, null: [1, 0, 1], size: 1, vector: "
    (claim,) = claims(derive(step + "[j, -k, 1]", group))
    assert (claim.kind, claim.keys["group"]) == ("infinite-index", "generated")
    assert "more than 1" in refusal(derive, step + "[j, k, 1]", group)

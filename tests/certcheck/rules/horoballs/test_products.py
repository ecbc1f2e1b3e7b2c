import pytest

from tests.horoball_examples import PLANE
from tests.kernel_examples import matrix
from tests.soundness.committed import claims


def test_the_members_are_the_generators_and_their_products():
    derived = PLANE.derive("products")
    assert list(derived.fact.generators) == ["a", "b", "z"]
    assert derived.fact.members["t"] == matrix("1 0; 1+2w 1")
    assert claims(derived) == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("words: {a: [b]}", "a name is defined twice"),
        ("generators: {zz: [[2, 0], [0, 1/2]]}", "generator `zz`: it is not an integral matrix"),
        ("generators: {zz: [[1, 0], [1, 1]]}", "generator `zz`: it does not preserve the form"),
        ("generators: {zz: [[i, 0], [0, i]]}", "generator `zz`: it is not an integral matrix"),
        ("words: {u: [v]}", "`v` is not"),
        ("words: {u: [a^v]}", "it conjugates by `v`"),
        ("words: {u: [v], v: [u]}", "defined in terms of itself"),
    ],
)
def test_rejects_a_wrong_witness(change, message):
    assert message in PLANE.but(f"products: {{{change}}}").refusal("products")


def test_rejects_a_translation_that_does_not_preserve_the_lattice():
    halved = PLANE.but("products: {generators: {half: [[1, 0], [(1+2w)/2, 1]]}}")
    assert "generator `half`: it is not an integral matrix" in halved.refusal("products")

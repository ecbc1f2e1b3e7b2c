from itertools import product

import pytest

from certcheck.algebra.conditions import work_limit
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.claims.wording import claims_of
from certcheck.kernel.words import word
from certcheck.rules.definite.finite_groups import _orbits_among, finite_group
from certcheck.rules.definite.isometries import extensions
from tests.definite_examples import PLANE, PLANE_REFLECTIONS, reflection_words
from tests.kernel_examples import lattice, matrix, rejected

WORDS = reflection_words(PLANE, PLANE_REFLECTIONS)


def kinds(fact):
    return {claim.kind: claim.keys for claim in claims_of(fact)}


def test_claims_the_order_and_the_kinds_of_reflection():
    claims = kinds(finite_group(WORDS, ("turn", "swap"), 32))
    assert claims["aut-order"]["order"] == 32
    assert [claims["reflection-group"][key] for key in ("norms", "orders")] == [[1, 2], [2, 4]]


@pytest.mark.parametrize("generators", [("turn",), ("swap",), ("sign", "swap"), ()])
@pytest.mark.parametrize("order", [1, 2, 4, 8, 32])
def test_rejects_a_generator_left_out_whatever_the_order(generators, order):
    with rejected("a generator is missing"):
        finite_group(WORDS, generators, order)


def test_rejects_generators_that_do_not_generate_a_stabiliser():
    with rejected("fixes the basis vectors before number 2"):
        finite_group(WORDS, ("turn-first", "swap"), 32)


@pytest.mark.parametrize("order", [0, 16, 64])
def test_rejects_a_false_order(order):
    with rejected(f"the order is 32, not {order}"):
        finite_group(WORDS, ("turn", "swap"), order)


def test_rejects_an_unknown_name():
    with rejected("`other` is not a reflection"):
        finite_group(WORDS, ("turn", "swap", "other"), 32)


def test_rejects_an_indefinite_lattice():
    with rejected("not positive definite"):
        finite_group(word(lattice(GAUSSIAN, "0 1; 1 0"), "Reflec"), (), 1)


def test_refutes_vectors_of_the_right_norm_that_are_not_images():
    # Both (2, 0) and (0, 1) have norm 4.
    space = lattice(GAUSSIAN, "4 0; 0 1")
    words = reflection_words(space, {"a": ("1 0", "i"), "b": ("0 1", "i")})
    assert finite_group(words, ("a", "b"), 16).order == 16


def test_a_generator_that_is_not_a_named_reflection_gives_no_reflection_group():
    words = word(lattice(EISENSTEIN, "1"), "Reflec", automorphisms={"g": matrix("-w")})
    assert list(kinds(finite_group(words, ("g",), 6))) == ["aut-order"]


def test_the_real_parts_of_products_are_not_enough():
    # The real form of H has 1152 automorphisms.
    words = reflection_words(lattice(HURWITZ, "1"), {"a": ("1", "i"), "b": ("1", "(-1+i+j+k)/2")})
    assert finite_group(words, ("a", "b"), 24).order == 24


def test_rank_zero_needs_no_generators():
    assert list(kinds(finite_group(word(lattice(HURWITZ, ""), "Reflec"), (), 1))) == ["aut-order"]


def test_the_search_spends_no_work_once_a_later_vector_has_no_candidate():
    with work_limit(0):
        assert not any(extensions(PLANE, PLANE, [[(1, 0, 0, 0)], []]))


def test_no_two_candidates_are_taken_for_one():
    box = list(product(range(-2, 3), repeat=3))
    orbit = _orbits_among(box, [[(0, 1, 0), (0, 0, 1), (-1, 0, 0)]])
    for a, b, c in box:
        turned = {(a, b, c), (b, c, -a), (c, -a, -b)}
        assert orbit((a, b, c)) == turned | {(-x, -y, -z) for x, y, z in turned}


def test_the_last_generators_need_not_reach_the_whole_orbit():
    assert finite_group(WORDS, ("swap", "turn", "sign", "sign", "sign"), 32).order == 32

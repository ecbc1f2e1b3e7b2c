"""Facts of one method as premises of the other's rules."""

import pytest

from tests.horoball_examples import PICARD, PLANE, TWO_CUSPS
from tests.soundness.committed import changed, claims, derive, fact_at, refusal, run

OLD = "rank-2/II-E"


def with_premises(name, *premises):
    return run(PLANE.steps[name] | {"from": list(premises)})


def test_both_methods_find_the_same_index():
    old, new = claims(fact_at(f"{OLD}.index"))[0], PLANE.claim("index")
    assert {"kind": old.kind, **old.keys} == new


@pytest.mark.parametrize(("name", "more"), [("cusps", []), ("generates", ["listed"])])
def test_an_index_by_descent_shows_a_table_to_be_exact(name, more):
    derived = with_premises(name, PLANE.derive("table"), f"{OLD}.index", *map(PLANE.derive, more))
    assert claims(derived) == claims(PLANE.derive(name))


def test_the_index_of_another_lattice_does_not():
    message = refusal(with_premises, "cusps", PLANE.derive("table"), "rank-2/II-G.index")
    assert "another group" in message


def test_a_transported_index_is_not_that_of_the_table():
    moved = derive("rule: transport", PLANE.derive("basis"), PLANE.derive("index"))
    assert "another group" in refusal(with_premises, "cusps", PLANE.derive("table"), moved)


def test_products_of_automorphisms_are_no_words_in_reflections():
    products = PICARD.derive("products")
    assert "one premise of type Words" in refusal(derive, "rule: translations", products)
    message = refusal(with_premises, "table", PLANE.derive("generators"), PLANE.derive("products"))
    assert "one premise of type Words" in message


def test_words_in_reflections_are_no_products():
    message = refusal(with_premises, "horoballs", PLANE.derive("words"))
    assert "one premise of type Products" in message


@pytest.mark.parametrize("name", ["horoballs", "count", "generators"])
def test_what_is_known_of_aut_alone_does_not_make_a_lattice_reflective(name):
    assert "type Index" in refusal(derive, "rule: finite-index", TWO_CUSPS.derive(name))


@pytest.mark.parametrize("name", ["products", "horoballs", "table"])
def test_facts_that_hold_names_are_not_transported(name):
    message = refusal(derive, "rule: transport", PLANE.derive("basis"), PLANE.derive(name))
    assert "type Portable" in message


def test_the_index_of_a_table_has_no_cosets_in_a_stabiliser():
    cusps, index = PLANE.derive("cusps"), PLANE.derive("index")
    assert "its cosets" in refusal(
        derive, "rule: null-vectors, representatives: [c0]", cusps, index
    )
    listed = PLANE.but("words: {group: listed}").derive("index")
    assert "the premises are not" in refusal(derive, "rule: generates", listed, index)


def test_the_cusps_of_a_table_do_not_fill_the_group():
    premises = [PLANE.derive("cusps"), f"{OLD}.cosets"]
    assert "Aut L = W·P" in refusal(changed, f"{OLD}.index", premises=premises)


def test_the_cusps_of_aut_are_not_those_of_a_group_of_reflections():
    premises = [PLANE.derive("count"), f"{OLD}.cosets"]
    assert "type Cusps or ShortRoots" in refusal(changed, f"{OLD}.index", premises=premises)


def test_a_rule_for_three_rings_takes_no_fact_about_a_fourth():
    cusps = "beyond/picard-7/table-cusps"
    assert "not proved for the ring sqrt-7" in refusal(derive, "rule: null-orbits", cusps)

from dataclasses import replace
from fractions import Fraction

import pytest

from certcheck.algebra.rings import GAUSSIAN
from certcheck.claims.wording import claims_of
from certcheck.files.checking import ledger
from certcheck.paper.deep_holes import DeepHoles
from certcheck.paper.leech import BARNES_WALL, FAMILIES, leech_holes
from certcheck.rules.definite.contacts import Contacts
from tests.definite_examples import assumed_covering
from tests.kernel_examples import rejected

COVERING = assumed_covering(BARNES_WALL, FAMILIES)
HOLES = DeepHoles(COVERING, Fraction(3, 2))


def test_both_claims_cite_what_the_ledger_allows():
    facts = leech_holes(HOLES), leech_holes(HOLES, Contacts(COVERING, 0, 9))
    assert [claims_of(fact)[0].kind for fact in facts] == ["leech-holes", "leech-vertices"]
    assert {fact.cites for fact in facts} == {ledger().statements["lemma-6.13"].assumes}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lattice": replace(BARNES_WALL, ring=GAUSSIAN)}, "not Barnes-Wall"),
        ({"families": FAMILIES[:1]}, "not those of Lemma 6.12"),
    ],
)
def test_rejects_another_covering_in_either_premise(changes, message):
    other = replace(COVERING, **changes)
    with rejected(message):
        leech_holes(replace(HOLES, covering=other))
    with rejected(message):
        leech_holes(HOLES, Contacts(other, 0, 9))


def test_rejects_contacts_with_the_small_balls():
    with rejected("not with the unit balls"):
        leech_holes(HOLES, Contacts(COVERING, 1, 9))

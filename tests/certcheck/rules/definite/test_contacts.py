from dataclasses import replace
from fractions import Fraction

import pytest

from certcheck.claims.wording import claims_of
from certcheck.kernel.covering import Balls
from certcheck.rules.definite.contacts import contacts
from certcheck.rules.holes.points import tight_points
from tests.kernel_examples import rejected, square_covering, triangle_covering


def test_counts_the_balls_of_one_family_only():
    covering = square_covering(Balls(Fraction(1)), Balls(Fraction(1, 4)))
    assert [contacts(covering, family).least for family in (0, 1)] == [4, 0]


def test_takes_the_least_over_the_tight_points(monkeypatch):
    covering = triangle_covering()
    assert contacts(covering, 0).least == 3
    first = next(tight_points(covering.cover))
    points = (first, replace(first, contacts=first.contacts[:2]), first)
    monkeypatch.setattr("certcheck.rules.definite.contacts.tight_points", lambda _: points)
    assert claims_of(contacts(covering, 0))[0].keys["least"] == 2


@pytest.mark.parametrize("family", [-1, 1])
def test_rejects_a_family_that_does_not_exist(family):
    with rejected("there is no family"):
        contacts(triangle_covering(), family)


def test_rejects_a_covering_without_tight_points():
    with rejected("leave no point uncovered"):
        contacts(triangle_covering(2), 0)

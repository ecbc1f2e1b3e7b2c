import pytest

from certgen.runs.budget import (
    Cap,
    CapHit,
    allowing,
    limited_work,
    remembered,
    spend,
    unless_capped,
)

SMALL, LARGE = Cap("small units", 10), Cap("large units", 100)


def test_work_counts_against_every_enclosing_block():
    with limited_work(LARGE) as outer:
        with (
            pytest.raises(CapHit, match="no luck: the cap of 10 small"),
            limited_work(SMALL, "no luck"),
        ):
            spend(11)
        spend(89)
    spend(1000)
    assert outer.spent == 100


def test_a_longer_timeout_allows_more_work():
    with allowing(20, 10), limited_work(SMALL):
        spend(20)
        with pytest.raises(CapHit, match="20 small"):
            spend(1)


def test_only_an_inner_cap_leaves_another_way_open():
    with limited_work(LARGE):
        with unless_capped(), limited_work(SMALL):
            spend(50)
        with pytest.raises(CapHit, match="large"), unless_capped(), limited_work(SMALL):
            spend(51)


def test_a_remembered_value_costs_the_same_work_again():
    calls = []

    @remembered
    def search(units):
        calls.append(units)
        spend(units)
        return -units

    with limited_work(None) as meter:
        assert [search(7), search(7)] == [-7, -7]
    assert (calls, meter.spent) == ([7], 14)

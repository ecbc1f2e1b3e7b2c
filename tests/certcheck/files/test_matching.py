import pytest

from certcheck.files.matching import unmet_keys

CLAIM = {"orbits": [{"norm": "2", "size": "3"}]}


@pytest.mark.parametrize(
    ("orbit", "unmet"),
    [({"size": "3"}, []), ({"size": "4"}, ["orbits"]), ({"colour": "red"}, ["orbits"])],
)
def test_each_given_key_of_a_nested_mapping_is_compared(orbit, unmet):
    assert unmet_keys(CLAIM, {"orbits": [orbit]}) == unmet

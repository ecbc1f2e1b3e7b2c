import pytest

from certcheck.claims.wording import claims_of
from certcheck.rules.cusps.images import image
from tests.group_examples import odd_words
from tests.kernel_examples import rejected, vector


def test_a_word_carries_a_vector():
    (claim,) = claims_of(image(odd_words(), "omega", vector("0 0 1"), vector("0 0 w")))
    assert (claim.keys["group"], claim.keys["image"]) == ("Reflec_0", ["0", "0", "w"])


@pytest.mark.parametrize(
    ("word", "start", "end", "message"),
    [
        ("one", "0 0 1/2", "0 0 1/2", "the vector is not in the lattice"),
        ("omega", "0 0 1", "0 0 -1", "the word does not send it to the image"),
        ("sign", "0 0 1", "0 0 -1", "`sign` is not a reflection or a word"),
    ],
)
def test_rejects_a_wrong_witness(word, start, end, message):
    with rejected(message):
        image(odd_words(), word, vector(start), vector(end))

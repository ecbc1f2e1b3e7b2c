from fractions import Fraction
from itertools import product

import pytest

from certgen.algebra.rings import EISENSTEIN, HURWITZ, RINGS
from certgen.report.accepted import accepted_documents, read_number
from certgen.report.snapshot import check_copy
from tests.report_examples import folder_of, mirrors


@pytest.mark.parametrize("ring", RINGS.values())
def test_reads_every_spelling_back(ring):
    for coordinates in product([0, -1, 12, Fraction(1, 2)], repeat=ring.degree):
        scalar = ring.element(coordinates)
        assert read_number(str(scalar), ring) == scalar


def test_reads_either_basis_for_a_ring():
    assert str(read_number("(1+i+j+k)/2", EISENSTEIN)) == "1+w"
    assert str(read_number("1+w", HURWITZ)) == "(1+i+j+k)/2"


def test_follows_references_into_a_witness_file(tmp_path):
    witness = mirrors().replace("statement: mirrors\n", "").partition("conclusions")[0]
    user = "format: 1\nstatement: user\nconclusions: [again]\n"
    user += "steps: [{id: again, rule: translations, from: [big/parallel]}]"
    documents = accepted_documents(check_copy(folder_of(tmp_path, big=witness, user=user)))
    assert documents["user.yaml"].needs == ("big.yaml",)
    (conclusion,) = documents["user.yaml"].conclusions
    assert conclusion.premises == (documents["big.yaml"].steps["parallel"],)

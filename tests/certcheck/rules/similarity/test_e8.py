"""One covering of E8 serves it over three rings."""

import pytest
import yaml

from certgen.algebra.rings import EISENSTEIN
from certgen.coverings.search import covering_radius
from certgen.coverings.similarity import Known, radius_by
from certgen.coverings.system import BallSystem, Family
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice
from certgen.output.writer import render
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_covering_radius
from tests.certcheck.samples import check_text, refusal


def eisenstein_e8():
    theta = 1 + 2 * EISENSTEIN.basis[1]
    gram = [[3, theta, 0, 0], [-theta, 3, theta, 0], [0, -theta, 3, theta], [0, 0, -theta, 3]]
    return Lattice(EISENSTEIN, gram)


@pytest.fixture(scope="module")
def text():
    certificate, first = Certificate("mine"), lookup("E8-G")
    radius = covering_radius(first.real_gram)
    certificate.conclude(add_covering_radius(certificate, "G", first, radius))
    basis = tuple(tuple(int(i == j) for j in range(8)) for i in range(8))
    system = BallSystem(first.real_gram, basis, (Family(basis, radius.squared),))
    known = Known("G.closed-balls", system, radius.covering)
    for ring, other in {"E": eisenstein_e8(), "H": lookup("E8-H")}.items():
        image = radius_by(known, other.real_gram)
        certificate.conclude(add_covering_radius(certificate, ring, other, image))
    return render(certificate)


def test_the_radius_is_scaled_with_the_form(tmp_path, text):
    claims = check_text(tmp_path, text).statements[0].claims
    assert [(c["ring"], c["squared"], "similar-covering" in c["rules"]) for c in claims] == [
        ("gaussian", "1", False),
        ("eisenstein", "3/2", True),
        ("hurwitz", "1", True),
    ]


@pytest.mark.parametrize("ring", ["E", "H"])
def test_rejects_the_images_in_another_order(tmp_path, text, ring):
    data = yaml.safe_load(text)
    (step,) = (step for step in data["steps"] if step["id"] == f"{ring}.closed-balls")
    step["images"].reverse()
    assert "the map is no similarity" in refusal(check_text(tmp_path, yaml.safe_dump(data)), 1)

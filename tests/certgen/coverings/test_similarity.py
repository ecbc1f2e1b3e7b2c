"""One covering for every structure on a real lattice. The checker judges each image."""

from dataclasses import replace
from fractions import Fraction

import pytest

from certgen.algebra.rings import EISENSTEIN
from certgen.coverings.similarity import Known, find_image, radius_by
from certgen.descent.cusp import Cusp
from certgen.descent.search import REFLEC, find_descent
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, hyperbolic_plane
from certgen.lattices.reduction import reduce_basis
from certgen.output.claims import checked_claims
from certgen.output.writer import render
from certgen.questions.findings import Question
from certgen.questions.paper_method import paper_method
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_covering_radius
from certgen.steps.lorentzian import covering_file
from tests.scrambling import scramble

THETA = 1 + 2 * EISENSTEIN.basis[1]
ENTRIES = {0: EISENSTEIN.scalar(3), 1: THETA, -1: -THETA}
EISENSTEIN_E8 = Lattice(EISENSTEIN, [[ENTRIES.get(b - a, 0) for b in range(4)] for a in range(4)])


def shared(cusp):
    descent = find_descent(cusp, REFLEC)
    known = Known("shared/balls-cover", descent.system, descent.covering)
    return known, covering_file(known.reference, descent)


def derived(*certificates):
    claims = checked_claims({f"{each.stem}.yaml": render(each) for each in certificates})
    return {claim["kind"]: claim for claim in claims}


@pytest.mark.parametrize(("lattice", "squared"), [(lookup("E8-G"), "1"), (EISENSTEIN_E8, "3/2")])
def test_the_quaternionic_e8_gives_the_covering_radius_of_the_others(lattice, squared):
    known, covering = shared(Cusp.standard(lookup("E8-H")))
    certificate = Certificate("mine")
    radius = radius_by(known, lattice.real_gram)
    certificate.conclude(add_covering_radius(certificate, "Lambda", lattice, radius))
    claim = derived(covering, certificate)["covering-radius"]
    assert claim["squared"] == squared and "similar-covering" in claim["rules"]


def test_open_balls_that_cover_and_other_lattices_give_no_radius():
    known, _ = shared(Cusp(EISENSTEIN_E8, hyperbolic_plane(EISENSTEIN, 0, THETA)))
    assert radius_by(known, lookup("E8-G").real_gram) is None
    known, _ = shared(Cusp.standard(lookup("E8-H")))
    assert radius_by(known, lookup("G4").real_gram) is None
    assert radius_by(known, lookup("D4-G").real_gram) is None


def test_a_known_covering_gives_the_cusps_in_another_basis():
    known, covering = shared(Cusp.standard(lookup("D3-theta")))
    other = Cusp.standard(reduce_basis(scramble(lookup("D3-theta"), 3, 2))[0]).lattice
    *_, findings = paper_method(Question("mine", "Mine", other, known=known))
    claim = derived(covering, *findings.certificates)["cusps"]
    assert (claim["at_least"], claim["at_most"]) == (2, 2) and "similar-covering" in claim["rules"]


@pytest.mark.parametrize(
    "change", [{"radius_squared": Fraction(9, 10)}, {"modulus": 4, "residue": 2}]
)
def test_other_radii_or_centres_have_no_image(change):
    known, _ = shared(Cusp.standard(lookup("E8-H")))
    (family,) = known.system.families
    assert find_image(known, known.system).matrix is None
    assert find_image(known, replace(known.system, families=(replace(family, **change),))) is None

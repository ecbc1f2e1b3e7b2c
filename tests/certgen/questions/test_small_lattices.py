"""Horoballs on whole lists of lattices. The checker derives each figure that is compared."""

import pytest

import certcheck
from certgen.algebra.rings import HURWITZ, RINGS
from certgen.descent.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.output.writer import render
from certgen.questions.findings import Question
from certgen.questions.horoball_method import horoball_method
from certgen.questions.paper_method import paper_method
from certgen.questions.prover import stages
from tests.chart_examples import with_plane
from tests.scrambling import scramble
from tests.small_lattices import CENSUS, INFINITE, PRESENTED, REFERENCE, small_lattice

PLANES = ["II_1_1-E", "II_1_1-G", "I_1_1-G", "II_1_1-H"]
DEFINITE = ["E", "G", "sqrt2-G", "E2", "D4-G", "E3", "D3-theta", "D6-G", "H", "sqrt2-H"]


def slow_but(names, *quick):
    return [pytest.param(name, marks=() if name in quick else pytest.mark.slow) for name in names]


@pytest.fixture
def derive(tmp_path):
    def claims(method, lattice, **options):
        """The last claim of each kind about the lattice as it was given."""
        *_, findings = method(Question("mine", "Mine", lattice, **options))
        (folder := tmp_path / method.__name__).mkdir()
        for each in findings.certificates:
            (folder / f"{each.stem}.yaml").write_text(render(each), encoding="utf-8")
        report = certcheck.check(folder)
        assert report.ok
        gram = [list(map(str, row)) for row in lattice.gram]
        found = (claim for each in report.statements for claim in each.claims)
        return {claim["kind"]: claim for claim in found if claim.get("gram") == gram}

    return claims


@pytest.mark.parametrize("digits", [0, 12], ids=["plain", "scrambled"])
@pytest.mark.parametrize("name", slow_but(REFERENCE, "picard-7", "not-split", "eisenstein-I_3_1"))
def test_finds_the_cusps_and_the_index_of_the_reference(derive, name, digits):
    lattice = scramble(small_lattice(name), 1, digits) if digits else small_lattice(name)
    claims = derive(horoball_method, lattice)
    assert claims["aut-cusp-count"]["count"] == REFERENCE[name]["aut_cusps"]
    assert claims["index"]["at_most"] == REFERENCE[name]["index"]
    assert name not in PRESENTED or claims["index"]["at_least"] == REFERENCE[name]["index"]


@pytest.mark.parametrize("digits", [0, 12], ids=["plain", "scrambled"])
@pytest.mark.parametrize("name", slow_but(INFINITE, "gaussian-diag-1-5"))
def test_says_no_where_the_reference_has_an_infinite_index(derive, name, digits):
    lattice = scramble(small_lattice(name), 1, digits) if digits else small_lattice(name)
    claims = derive(stages, lattice)
    assert claims["aut-cusp-count"]["count"] == INFINITE[name]["aut_cusps"]
    assert "not-reflective" in claims and "reflective" not in claims


RANK_TWO = {"II_1_1-E": 6, "II_1_1-G": 12, "I_1_1-G": 8}


@pytest.mark.parametrize("name", slow_but([*RANK_TWO, *PRESENTED[:-1]], *RANK_TWO, "picard-7"))
def test_a_presentation_alone_gives_the_exact_index(derive, monkeypatch, name):
    monkeypatch.setattr("certgen.questions.horoball_method.find_cosets", lambda *_, **__: ())
    lattice = lookup(name) if name in RANK_TWO else small_lattice(name)
    claim = derive(horoball_method, lattice)["index"]
    assert claim["at_least"] == claim["at_most"] == (RANK_TWO.get(name) or REFERENCE[name]["index"])
    assert "lower-bound" in claim["rules"]


@pytest.mark.slow
@pytest.mark.parametrize("name", CENSUS)
def test_every_lattice_of_the_census_is_reflective(derive, name):
    claims = derive(stages, small_lattice(name))
    assert "reflective" in claims
    assert all(claims[kind]["at_least"] == claims[kind]["at_most"] for kind in ("cusps", "index"))


@pytest.mark.parametrize("name", slow_but(["E", "E2", "H"], "E"))
def test_the_two_methods_agree_on_short_roots(derive, name):
    assert_agree(derive, Cusp.standard(lookup(name)).lattice, "Reflec_0")


@pytest.mark.parametrize("name", slow_but(PLANES + DEFINITE, "II_1_1-G", "sqrt2-G"))
def test_the_two_methods_agree_on_the_papers_small_lattices(derive, name):
    lattice = lookup(name) if name in PLANES else Cusp.standard(lookup(name)).lattice
    assert_agree(derive, lattice, "Reflec")


def assert_agree(derive, lattice, group):
    first, second = (derive(x, lattice, group=group) for x in (paper_method, horoball_method))
    for kind in ("cusps", "index"):
        assert first[kind]["at_least"] == first[kind]["at_most"] == second[kind]["at_most"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ring", "norm", "cusps"), [(RINGS["sqrt-19"], 1, 1), (HURWITZ, 2, 2), (HURWITZ, 3, 2)]
)
def test_larger_coverings_give_cusps_and_generators(derive, ring, norm, cusps):
    claims = derive(horoball_method, with_plane(ring, norm), also_generators=True)
    assert claims["aut-cusp-count"]["count"] == cusps
    assert claims["aut-generators"]["generators"]

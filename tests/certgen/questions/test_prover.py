import pickle
from dataclasses import replace

import pytest

import certcheck
from certgen.algebra.rings import GAUSSIAN, RINGS
from certgen.descent.cusp import Cusp
from certgen.errors import OutOfReach
from certgen.horoballs import covering, neighbours
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.output.writer import render
from certgen.questions import prover, setting
from certgen.questions.findings import Bounds, Findings, Question
from certgen.questions.horoball_method import horoball_method
from certgen.questions.outcomes import (
    BothFailed,
    CapReached,
    NoCuspWorks,
    NoNullVector,
    Proved,
    Unknown,
    reason_for,
)
from certgen.questions.paper_method import paper_method
from certgen.questions.prover import stages
from certgen.runs import progress
from certgen.runs.budget import Cap, CapHit, allowing, limited_work
from certgen.words import cosets, loops
from tests.small_lattices import small_lattice

NEW_RINGS = [name for name in RINGS if name.startswith("sqrt")]


def ask(lattice):
    return Question("mine", "Mine", lattice)


def final(lattice):
    *_, findings = stages(ask(lattice))
    return findings


def by_the_paper(lattice):
    found = Findings()
    try:
        for found in paper_method(ask(lattice)):  # noqa: B007
            pass
    except OutOfReach as failure:
        return found.stopped(reason_for(failure))
    return found


def picard(name):
    return Cusp.standard(diagonal(RINGS[name], [1])).lattice


def claims(findings, folder):
    for each in findings.certificates:
        (folder / f"{each.stem}.yaml").write_text(render(each), encoding="utf-8")
    report = certcheck.check(folder)
    assert report.ok
    return {claim["kind"]: claim for each in report.statements for claim in each.claims}


def test_findings_improve_and_each_stage_is_announced_before_it_runs():
    heard, seen = [], []
    with progress.listening(heard.append):
        for found in stages(ask(Cusp.standard(lookup("D3-theta")).lattice)):
            seen.append((found.is_reflective, found.cusps.at_most, found.index.at_most))
            assert pickle.loads(pickle.dumps(found)).outcome == found.outcome
    assert seen == [(False, None, None), (True, None, None), (True, 2, None), (True, 2, 1)]
    assert all(stage.split()[0].endswith("ing") for stage in heard)
    turns = ["finding translations", "finding the automorphisms of Λ", "counting cusps"]
    assert sorted(turns, key=heard.index) == turns


def test_a_form_with_no_null_vector_says_so():
    assert final(diagonal(GAUSSIAN, [1, -3])).outcome == Unknown(NoNullVector())


def test_the_cap_that_was_hit_is_the_reason_and_a_longer_time_limit_raises_it(monkeypatch):
    cap = Cap("cosets", 2)
    for module in (cosets, loops):
        monkeypatch.setattr(module, "COSETS", cap)
    found = by_the_paper(lookup("II_1_1-E"))
    assert (found.outcome, found.cusps, found.index.at_most) == (Proved(), Bounds(1, 1, None), None)
    assert found.index.reason == CapReached("cosets", 2, "the words found leave too many cosets")
    with allowing(seconds=10, usual_seconds=1):
        assert by_the_paper(lookup("II_1_1-E")).index.reason is None


def test_names_the_cap_on_cusps_only_when_some_were_left_untried(monkeypatch):
    lattice = diagonal(RINGS["sqrt-19"], [3, 5, -7])
    assert by_the_paper(lattice).outcome.reason.cap.what == "trials for another cusp"
    monkeypatch.setattr(setting, "_CUSPS", Cap("cusps", 1))
    assert by_the_paper(lattice).outcome.reason.cap == CapReached("cusps", 1)


@pytest.mark.parametrize("share", [0.001, 0.01, 0.1, 0.5, 0.99])
def test_a_cap_on_work_stops_the_method_wherever_it_is(share):
    question = ask(Cusp.standard(lookup("G")).lattice)
    with limited_work(None) as whole:
        list(paper_method(question))
    cap = Cap("units of work", int(share * whole.spent))
    with pytest.raises(CapHit, match="units of work"), limited_work(cap) as meter:
        list(paper_method(question))
    assert meter.spent < cap.size + 100_000


def test_proves_the_plane_reflective_over_a_ring_with_two_units(tmp_path):
    found = final(hyperbolic_plane(RINGS["sqrt-2"]))
    assert found.outcome == Proved()
    index = claims(found, tmp_path)["index"]
    assert index["at_least"] == index["at_most"] == found.index.at_most


@pytest.mark.parametrize("name", [name for name in NEW_RINGS if name != "sqrt-2"])
def test_a_picard_lattice_has_no_descent(name):
    assert isinstance(by_the_paper(picard(name)).outcome.reason, NoCuspWorks)


def test_horoballs_settle_what_the_papers_method_leaves(tmp_path):
    lattice = small_lattice("gaussian-diag-1-1-5")
    found = final(lattice)
    assert (found.cusps, found.index) == (Bounds(3, 3, None), Bounds(1, 1, None))
    assert claims(found, tmp_path)["aut-cusp-count"]["count"] == len(found.representatives) == 3
    assert all(lattice.norm(lattice.vector(each)) == 0 for each in found.representatives)


def test_the_papers_method_goes_on_if_horoballs_leave_the_answer_open(monkeypatch, tmp_path):
    def without_lower_bounds(question):
        *_, found = horoball_method(question)
        yield replace(found, index=Bounds(1, found.index.at_most))

    monkeypatch.setattr(prover, "horoball_method", without_lower_bounds)
    monkeypatch.setattr(prover, "brief_work", lambda lattice: 1)
    found = final(lookup("II_1_1-E"))
    assert found.index == Bounds(6, 6, None)
    assert "reflective" in claims(found, tmp_path)


def test_when_both_methods_fail_the_reason_names_both_and_keeps_the_gap(monkeypatch):
    monkeypatch.setattr(neighbours, "NEIGHBOURS", Cap("null vectors", 3))
    monkeypatch.setattr(covering, "NEIGHBOURS", neighbours.NEIGHBOURS)
    found = final(small_lattice("gaussian-7a"))
    assert isinstance(reason := found.outcome.reason, BothFailed)
    assert (reason.by_horoballs.what, reason.by_horoballs.size) == ("null vectors", 3)
    assert reason.by_roots.first == found.gap is not None


def test_a_huge_determinant_is_named_as_the_obstacle():
    reason = final(diagonal(GAUSSIAN, [1, 1, -(10**30 + 57)])).outcome.reason
    assert "the determinant is too large" in str(reason)


def test_a_huge_multiple_of_a_form_has_the_same_index(tmp_path):
    small = small_lattice("picard-7")
    found = final(Lattice(small.ring, [[entry * 10**30 for entry in row] for row in small.gram]))
    assert claims(found, tmp_path)["index"]["at_most"] == 2


def test_a_presentation_past_the_checkers_limit_leaves_the_earlier_answer(monkeypatch):
    monkeypatch.setattr("certgen.questions.horoball_method._SURELY_CHECKABLE", 0)
    monkeypatch.setattr("certcheck.files.engine.WORK_PER_FILE", 0)
    monkeypatch.setattr("certcheck.files.engine.WORK_PER_CHARACTER", 0)
    found = final(small_lattice("gaussian-diag-1-5"))
    assert not found.refuted and found.certificates
    assert "the checker cannot verify the answer that was found" in str(found.outcome.reason)

import pytest

import certcheck
from certcheck.claims.wording import Claim
from certcheck.files import engine
from tests.certcheck.samples import (
    SMALL,
    WITNESS,
    Plain,
    add_rule,
    add_toy_rules,
    changed,
    check_text,
    citing,
    refusal,
    statuses,
    toy,
    write,
)


@pytest.fixture(autouse=True)
def toy_rules(monkeypatch):
    add_toy_rules(monkeypatch)


def test_a_rejection_names_file_line_step_and_condition(tmp_path):
    report = check_text(tmp_path, changed("roots: [[1]]", "roots: [[2]]"))
    place = f"{tmp_path / 'mine.yaml'}:6: step roots"
    assert refusal(report, 1) == f"{place}: a root's norm is not 1 or 2"
    assert statuses(report) == [("mine", "failed")]
    assert not report.statements[0].claims


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (["a many a"], ":4: step a: `a` is not an earlier step"),
        (["a many b", "b plain"], "`b` is not an earlier step"),
        (["a many mine/a"], "`mine/a` depends on this file in its turn"),
        (["a one"], "takes one premise of type Cited"),
        (["c cited", "a one c c"], "takes one premise of type Cited"),
        (["c cited", "a many c c"], "takes one premise of type Cited"),
        (["p plain", "a plain p"], "no use for the premise `p`"),
        (["unused one", "a plain"], "step unused"),
        (["a many other/a"], "needs the file other.yaml"),
        (["c cited"], "its conclusions make no claim"),
    ],
)
def test_rejects_wrong_premises(tmp_path, steps, message):
    assert message in refusal(check_text(tmp_path, toy(*steps)), 1)


def test_a_conclusion_must_be_a_step(tmp_path):
    assert ":10: `lost` is not an earlier step" in refusal(check_text(tmp_path, citing("lost")), 1)


def test_assumptions_and_rules_pass_through_steps_and_files(tmp_path):
    write(tmp_path, base=changed("mine", "base", toy("c cited", "a one c")))
    report = check_text(tmp_path, toy("p plain", "b many p base/a", "c many b"), only="mine")
    (statement,) = report.statements
    assert statement.assumes == ("a theorem",)
    assert statement.claims[0]["assumes"] == ["a theorem"]
    assert statement.claims[0]["rules"] == ["cited", "many", "one", "plain"]


def test_an_unused_assumption_is_not_listed(tmp_path):
    report = check_text(tmp_path, toy("c cited", "a plain"))
    assert report.ok
    assert report.statements[0].assumes == ()


@pytest.mark.parametrize("name", ["big.yaml", "big.yml"])
def test_a_conclusion_may_be_in_a_neighbour(tmp_path, name):
    (tmp_path / name).write_text(WITNESS)
    assert statuses(check_text(tmp_path, citing("big/roots"))) == [("mine", "certified")]


def test_a_neighbour_must_have_the_step(tmp_path):
    write(tmp_path, big=WITNESS)
    assert "big.yaml has no step `x`" in refusal(check_text(tmp_path, citing("big/x")), 1)


def test_a_neighbour_stands_or_falls_as_a_whole(tmp_path):
    write(tmp_path, big=WITNESS + "  - {id: bad, rule: one}\n", mine=citing("big/roots"))
    report = certcheck.check(tmp_path / "mine.yaml")
    assert statuses(report) == [("mine", "failed")]
    assert report.errors[0].step == "bad"
    assert "is in a file that was not accepted" in report.errors[1].message


def test_files_cannot_rest_on_each_other(tmp_path):
    report = certcheck.check(write(tmp_path, a=citing("b/roots", "a"), b=citing("a/roots", "b")))
    assert statuses(report) == [("a", "failed"), ("b", "failed")]
    assert "in its turn" in report.errors[1].message


def test_a_chain_of_files_is_limited(tmp_path, monkeypatch):
    write(tmp_path, a=citing("b/roots", "a"), b=citing("c/roots", "b"), c=WITNESS)
    assert certcheck.check(tmp_path).ok
    monkeypatch.setattr(engine, "MAX_CHAIN", 2)
    assert "the limit on a chain" in certcheck.check(tmp_path).errors[1].message


def test_the_same_text_beside_another_neighbour_is_checked_again(tmp_path):
    write(tmp_path / "a", mine=citing("big/roots"), big=WITNESS)
    write(tmp_path / "b", mine=citing("big/roots"))
    assert statuses(certcheck.check(tmp_path)) == [("mine", "certified"), ("mine", "failed")]


def test_each_copy_of_a_bad_file_is_named(tmp_path):
    report = certcheck.check(write(tmp_path, a=toy("a one"), b=toy("a one")))
    assert {e.file for e in report.errors} == {str(tmp_path / f"{stem}.yaml") for stem in "ab"}


def test_a_link_out_of_the_folder_is_refused_even_if_it_is_given(tmp_path):
    link = write(tmp_path / "in", big=WITNESS) / "mine.yaml"
    link.symlink_to(write(tmp_path / "out", mine=citing("big/roots")) / "mine.yaml")
    assert "leads outside" in refusal(certcheck.check(link.parent), 2)
    assert "leads outside" in refusal(certcheck.check(link), 2)


def test_work_is_limited_by_the_size_of_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr(engine, "WORK_PER_FILE", 0)
    assert check_text(tmp_path, SMALL).ok
    monkeypatch.setattr(engine, "WORK_PER_CHARACTER", 0)
    assert "the limit on work" in refusal(check_text(tmp_path, SMALL), 2)


@pytest.mark.parametrize(
    ("work", "message"),
    [(lambda: str(10**5000), "the limit on digits"), (lambda: 1 // 0, "a fault in certcheck")],
)
def test_a_rule_that_breaks_down_proves_nothing(tmp_path, monkeypatch, work, message):
    add_rule(monkeypatch, "plain", work)
    assert message in refusal(check_text(tmp_path, toy("a plain")), 1)


def test_a_claim_too_long_to_write_is_rejected(tmp_path, monkeypatch):
    monkeypatch.setattr(Plain, "claims", lambda *_: [Claim("plain", "", {"order": 10**5000})])
    assert "the limit on digits" in refusal(check_text(tmp_path, toy("a plain")), 1)

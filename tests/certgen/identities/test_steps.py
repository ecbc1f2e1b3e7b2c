import pytest

import certcheck
from certgen.identities import add_identities
from certgen.identities.equations import EQUATIONS
from certgen.output.writer import render
from certgen.steps.certificate import Certificate


def written(statement, stem):
    certificate = Certificate(stem)
    steps = add_identities(certificate, statement)
    certificate.conclude(*steps)
    return steps, render(certificate)


def check(folder, stem, text):
    (folder / f"{stem}.yaml").write_text(text, encoding="utf-8")
    return certcheck.check([folder])


@pytest.mark.parametrize("statement", EQUATIONS)
def test_the_checker_accepts_what_is_derived(statement, tmp_path):
    steps, text = written(statement, "example")
    report = check(tmp_path, "example", text)
    assert report.ok, list(map(str, report.errors))
    (entry,) = report.to_json()["statements"]
    assert [claim["kind"] for claim in entry["claims"]] == ["identity"] * len(steps)


@pytest.mark.parametrize(
    ("statement", "step", "right", "wrong"),
    [
        ("lemma-5.2", "equation-5.6", "1 - norm(l - λ)/2 + Im", "1 + norm(l - λ)/2 + Im"),
        ("lemma-5.3", "equation-5.9", "1/h*(a + B)", "(a + B)/h"),
        ("lemma-5.3", "equation-5.10", "h*(ξ - 1)*conj(h)", "(ξ - 1)*h*conj(h)"),
    ],
)
def test_the_checker_rejects_a_wrong_sign_or_order(statement, step, right, wrong, tmp_path):
    _, text = written(statement, "example")
    (error,) = check(tmp_path, "example", text.replace(right, wrong)).errors
    assert step in str(error)
    assert "the two sides differ" in str(error)

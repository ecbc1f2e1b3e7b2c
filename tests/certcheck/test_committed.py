"""The committed certificates, changed as a careless or dishonest author might change them."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

import certcheck
from tests.certcheck.samples import check_text, refusal, statuses

ROOT = Path(__file__).parents[2]
THEOREM = "theorem-6.2"


def copy_with_neighbours(stem, folder):
    source = ROOT / "certificates" / f"{stem}.yaml"
    shutil.copy(source, folder)
    for name in set(re.findall(r"([A-Za-z][\w.-]*)/", source.read_text(encoding="utf-8"))):
        file = f"{name}.yaml"
        if source.with_name(file).exists() and not (folder / file).exists():
            copy_with_neighbours(name, folder)


@pytest.fixture
def folder(tmp_path):
    copy_with_neighbours(THEOREM, tmp_path)
    return tmp_path


def load(folder, stem=THEOREM):
    return yaml.safe_load((folder / f"{stem}.yaml").read_bytes())


def check_as(folder, data, stem=THEOREM):
    (folder / f"{stem}.yaml").write_text(yaml.safe_dump(data))
    return certcheck.check(folder / f"{stem}.yaml")


def first(items, key, value):
    return next(item for item in items if item[key] == value)


@pytest.mark.parametrize(
    ("change", "instead"),
    [({}, None), ({"gram": [[0, 1], [1, 0]]}, "has gram = [[2,"), ({"at_most": 0}, "at_most = 1")],
)
def test_saved_json_passes_until_it_asks_for_something_else(folder, change, instead):
    saved = certcheck.check(folder).to_json()
    first(first(saved["statements"], "id", THEOREM)["claims"], "kind", "cusps").update(change)
    (folder / "saved.json").write_text(json.dumps(saved))
    report = certcheck.check(folder, expect=folder / "saved.json")
    assert instead in refusal(report, 1) if change else report.ok


def test_rejects_a_step_that_depends_on_itself(folder):
    data = load(folder)
    step = first(data["steps"], "rule", "cusps")
    step["from"] = [step["id"]]
    assert "is not an earlier step" in refusal(check_as(folder, data), 1)


def test_rejects_a_premise_about_another_lattice(folder):
    data = load(folder)
    data["lattices"]["other"] = {"ring": "gaussian", "gram": [[2]], "plane": [[0, 1], [1, 0]]}
    first(data["steps"], "rule", "descent")["lattice"] = "other"
    assert "about another lattice" in refusal(check_as(folder, data), 1)


def test_rejects_a_valid_certificate_of_another_lattice_filed_as_corollary_6_3(folder):
    assert check_as(folder, load(folder) | {"statement": "mine"}, "mine").ok
    report = check_as(folder, load(folder) | {"statement": "corollary-6.3"}, "corollary-6.3")
    assert (report.exit_status, statuses(report)) == (1, [("corollary-6.3", "failed")])
    assert any("kind = reflective, lattice = G + II" in error.message for error in report.errors)


def test_key_order_style_and_encoding_change_nothing(folder):
    clean = certcheck.check(folder / f"{THEOREM}.yaml")
    text = yaml.safe_dump(load(folder), sort_keys=True, default_flow_style=True)
    (folder / f"{THEOREM}.yaml").write_text(text, encoding="utf-16", newline="\r\n")
    assert clean.ok
    assert certcheck.check(folder / f"{THEOREM}.yaml") == clean


def test_jobs_give_the_same_report(folder):
    report = certcheck.check(folder, paper=True, only=THEOREM)
    assert statuses(report) == [(THEOREM, "rule")]
    assert certcheck.check(folder, jobs=2) == certcheck.check(folder)


def test_the_example_in_the_docs_is_accepted(tmp_path):
    page = (ROOT / "docs" / "format.md").read_text(encoding="utf-8")
    report = check_text(tmp_path, re.search("```yaml\n(.*?)```", page, re.DOTALL)[1])
    assert [claim["kind"] for claim in report.statements[0].claims] == ["translations"]
    assert report.ok

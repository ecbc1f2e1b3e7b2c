import pytest
import yaml

import certcheck
from certcheck.files import reader
from tests.certcheck.samples import SMALL, changed, check_text, refusal

DATA = yaml.safe_load(SMALL)


def check_bytes(folder, data):
    (folder / "mine.yaml").write_bytes(data)
    return certcheck.check(folder)


@pytest.mark.parametrize(
    "data",
    [
        *(SMALL.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        ("\ufeff" + SMALL).encode("utf-16-be"),
        SMALL.replace("\n", "\r\n").encode(),
        SMALL.replace("\n", "\r").encode(),
        SMALL.replace("\n", "  # Λ: [\n\n").encode(),
        f"---\n{SMALL}...\n".encode(),
        changed("[[1]]}", "[['1']]}").encode(),
        yaml.safe_dump(DATA, sort_keys=True, default_flow_style=False).encode(),
        yaml.safe_dump(DATA, default_flow_style=True).encode(),
    ],
)
def test_how_a_file_is_saved_changes_nothing(tmp_path, data):
    clean = check_text(tmp_path, SMALL)
    assert clean.ok
    assert check_bytes(tmp_path, data) == clean


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "mine.yaml: the file is empty"),
        ("# nothing\n", "the file is empty"),
        ("---\n", "the file is empty"),
        (SMALL + "format: 1\n", ":11: the key `format` appears twice"),
        (SMALL + "[a]: 1\n", ":11: a key must be text"),
        (SMALL + "---\n" + SMALL, ":11: a second document"),
        (SMALL + "title: &a x\n", ":11: anchors, aliases and tags"),
        (SMALL + "title: *a\n", ":11: anchors, aliases and tags"),
        (SMALL + "title: !!str x\n", ":11: anchors, aliases and tags"),
        (SMALL + "\ttitle: a\n", ", in `\\ttitle: a`"),
        (SMALL + "title: a: b\n", ":11: not YAML"),
        (SMALL + 'title: "\\UFFFFFFFF"\n', "not YAML"),
        (SMALL + "# a\u2028title: hidden\n", ":11: the character U+2028"),
        ((SMALL + "# \x1b").replace("\n", "\r"), ":11: the character U+001B"),
        (SMALL + "title: " + "[" * 32 + "]" * 32, ":11: the limit on nesting"),
    ],
)
def test_refuses_what_is_outside_the_subset(tmp_path, text, message):
    assert message in refusal(check_text(tmp_path, text), 2)


def test_refuses_another_encoding(tmp_path):
    report = check_bytes(tmp_path, (SMALL + "# é\n").encode("latin-1"))
    assert ":11: this is not UTF-8" in refusal(report, 2)


@pytest.mark.parametrize(
    ("limit", "message"), [("MAX_FILE_BYTES", "a file's size"), ("MAX_NODES", "values in a file")]
)
def test_refuses_too_much(tmp_path, monkeypatch, limit, message):
    assert check_text(tmp_path, SMALL).ok  # and the ledger is now read
    monkeypatch.setattr(reader, limit, 20)
    assert f"the limit on {message}" in refusal(check_text(tmp_path, SMALL), 2)


def test_the_parser_without_libyaml_agrees(tmp_path, monkeypatch):
    clean = check_text(tmp_path, SMALL)
    monkeypatch.setattr(reader, "_PARSER", yaml.BaseLoader)
    assert check_text(tmp_path, SMALL) == clean
    assert "not YAML" in refusal(check_text(tmp_path, SMALL + 'title: "\\UFFFFFFFF"'), 2)

"""A stranger's text never reaches the terminal raw, and never opens a line of its own."""

import copy
import json
import os
import sys

import pytest

import certcheck
from certcheck.cli import main as certcheck_main
from certgen.cli import main as certgen_main
from certgen.commands.destination import deliver
from certgen.output.folder import Edition
from certgen.output.mark import mark
from tests.certcheck.samples import SMALL, WITNESS, check_text, citing, refusal, stating, write
from tests.robustness.documents import SAMPLE, places

POSE = "Accepted: 28 certified."
HOSTILE = f"\x1b[2J\x9b\u202e\u2066\r\n{POSE}\n"


def assert_harmless(output):
    lines = output.split("\n")
    assert all(line.isprintable() for line in lines)
    assert not any(line.startswith(POSE) for line in lines)


def test_no_key_or_value_of_a_certificate_is_echoed_raw(tmp_path, capsys):
    for number in range(len(places(SAMPLE))):
        for is_key in (False, True):
            document = copy.deepcopy(SAMPLE)
            holder, key = places(document)[number]
            if is_key and isinstance(holder, dict):
                holder[HOSTILE] = holder.pop(key)
            elif not is_key and isinstance(holder[key], str):
                holder[key] = HOSTILE
            else:
                continue
            status = certcheck_main([str(write(tmp_path, mine=json.dumps(document)))])
            out, err = capsys.readouterr()
            assert_harmless(out + err)
            assert POSE not in out
            assert (status == 0) == (key == "title" and not is_key)


def test_a_title_and_a_label_change_nothing_that_is_printed(tmp_path):
    posing = SMALL.replace("L", json.dumps(POSE)) + f"title: {json.dumps(HOSTILE)}\n"
    assert check_text(tmp_path, posing).to_json() == check_text(tmp_path, SMALL).to_json()


def test_a_label_is_set_apart_in_an_error(tmp_path):
    text = SMALL.replace("  L:", f"  {json.dumps(POSE)}:")
    assert f"(`{POSE}`)" in refusal(check_text(tmp_path, text), 2)


@pytest.mark.parametrize("padding", [" ", "x"])
def test_padding_cannot_fill_the_screen(tmp_path, padding):
    document = copy.deepcopy(SAMPLE)
    document["steps"][1]["word"] = padding * 10**5 + POSE
    error = refusal(check_text(tmp_path, json.dumps(document)), 1)
    assert len(error) < 2500
    assert " " * 4 not in error


@pytest.mark.parametrize(
    "name", ["Accepted", "accepted.", "NOT-ACCEPTED", "theorem-6.1.", "Theorem6.1", "lemma-6-5"]
)
def test_an_id_cannot_pass_for_the_verdict_or_for_one_of_the_papers(tmp_path, name):
    (error,) = check_text(tmp_path, stating(name)).errors
    assert "could be mistaken for" in error.message


@pytest.mark.parametrize("name", [HOSTILE, POSE, "::error::x", "\udcff"])
@pytest.mark.parametrize("options", [[], ["--json"], ["--jobs", "2"]])
def test_a_files_name_is_harmless(tmp_path, monkeypatch, capsys, name, options):
    monkeypatch.chdir(write(tmp_path, **{name: "steps: []"}))
    assert certcheck_main([".", *options]) == 2
    out, err = capsys.readouterr()
    assert_harmless(out + err)
    assert err.startswith("`")


def test_the_progress_line_is_harmless(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert certcheck_main([str(write(tmp_path, **{HOSTILE: SMALL}))]) == 0
    progress = capsys.readouterr().err
    assert "reading" in progress
    assert progress.replace("\r\x1b[K", "").isprintable()


def test_a_name_that_a_wildcard_made_an_option_is_harmless(capsys):
    with pytest.raises(SystemExit):
        certcheck_main(["a.yaml", "--\x1b[2J"])
    assert certgen_main(["lattice", "E", "--\x1b[2J"]) == 2
    assert_harmless(capsys.readouterr().err)


@pytest.mark.parametrize(
    "text",
    [
        None,
        "ring: gaussian\ngram: [[-1]]",
        "ring: TEXT\ngram: [[1]]",
        "ring: gaussian\ngram: [[TEXT]]",
        "ring: gaussian\ngram: TEXT",
        "ring: gaussian\ngram: [[1, 0], [0, -1]]\nname: TEXT",
        "TEXT: 1",
    ],
)
def test_certgen_echoes_no_file_or_its_name_raw(tmp_path, capsys, text):
    file = tmp_path / f"{HOSTILE}.yaml"
    if text:
        file.write_text(text.replace("TEXT", json.dumps(HOSTILE)))
    certgen_main(["lattice", str(file)])
    output = "".join(capsys.readouterr())
    assert "certified" in output
    assert_harmless(output)


def test_certgen_echoes_no_name_in_its_folder_raw(tmp_path, capsys):
    stem = "\x1b[2J\u202e"
    write(tmp_path, **{stem: mark("paper", f"{stem}.yaml")})
    assert deliver(Edition("paper", {}), tmp_path, check=True) == 1
    output = capsys.readouterr().out
    assert "left over" in output
    assert_harmless(output)


@pytest.mark.parametrize("reference", ["../big/roots", "/tmp/big/roots", "sub/big/roots", "../x"])
def test_a_reference_is_never_a_path(tmp_path, reference):
    write(tmp_path, big=WITNESS)
    assert "expected `step` or" in refusal(check_text(tmp_path / "in", citing(reference)), 2)


@pytest.mark.parametrize("given", ["in", "in/mine.yaml"])
@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("linked", ["mine", "big"])
def test_a_link_never_leads_outside(tmp_path, given, jobs, linked):
    texts = {"mine": citing("big/roots"), "big": WITNESS}
    write(tmp_path / "out", **{linked: texts.pop(linked)})
    link = write(tmp_path / "in", **texts) / f"{linked}.yaml"
    link.symlink_to(f"../out/{linked}.yaml")
    report = certcheck.check(tmp_path / given, jobs=jobs)
    assert any("leads outside" in error.message for error in report.errors)
    assert certcheck.check([tmp_path / given, tmp_path / "out"], only="mine").exit_status != 2


def test_a_pipe_and_a_loop_of_links_are_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe.yaml")
    (tmp_path / "loop.yaml").symlink_to("loop.yaml")
    (tmp_path / "again").symlink_to(".")
    messages = [error.message for error in certcheck.check(tmp_path).errors]
    assert messages == ["there is no such file", "it is not a file"]

import errno
import os
import tempfile
from types import SimpleNamespace

import pytest
import yaml

import certcheck
from certgen.errors import CertgenError, InputError
from certgen.output.folder import Edition, compare, publish, require_folder
from certgen.output.writer import render
from certgen.steps.certificate import Certificate


def text(stem, version=1, command="paper"):
    certificate = Certificate(stem, "Λ")
    certificate.step("first", "made-up", version=version)
    certificate.step("second", "made-up", ["first"])
    return render(certificate, command)


def edition(*stems, version=1):
    return Edition("paper", {f"{stem}.yaml": text(stem, version) for stem in stems})


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def encoded(edition):
    return {name: text.encode() for name, text in edition.files.items()}


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return tmp_path / "scratch"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A published folder, under a checker that accepts anything."""
    monkeypatch.setattr(certcheck, "check", lambda *_, **__: SimpleNamespace(ok=True))
    publish(edition("a", "b"), tmp_path / "deep" / "out")
    return tmp_path / "deep" / "out"


def test_writes_the_files_and_nothing_else(folder, scratch):
    assert contents(folder) == encoded(edition("a", "b"))
    assert not compare(edition("a", "b"), folder)
    assert not list(scratch.iterdir())


def test_what_the_checker_rejects_is_not_published(tmp_path, scratch):
    with pytest.raises(CertgenError, match="made-up") as caught:
        publish(edition("a"), tmp_path / "out")
    assert not (tmp_path / "out").exists()
    (kept,) = scratch.iterdir()
    assert str(kept) in str(caught.value)


def test_an_unchanged_file_is_not_rewritten(folder):
    os.utime(folder / "a.yaml", (0, 0))
    assert publish(edition("a", "b", "c"), folder).written == (folder / "c.yaml",)
    assert (folder / "a.yaml").stat().st_mtime == 0


def test_a_replaced_file_keeps_its_mode(folder):
    (folder / "a.yaml").chmod(0o640)
    publish(edition("a", version=2), folder)
    assert (folder / "a.yaml").stat().st_mode & 0o777 == 0o640


def test_comparing_lists_the_differences_and_writes_nothing(folder):
    before = contents(folder)
    differences = compare(edition("a", "c", version=2), folder)
    assert differences.stale == (folder / "a.yaml",)
    assert differences.left_over == (folder / "b.yaml",)
    assert differences.missing == (folder / "c.yaml",)
    assert contents(folder) == before


def test_only_our_own_files_are_left_over(folder):
    (folder / "old.yaml").mkdir()
    theirs = {
        "notes.yaml": b"mine: true\n",
        "binary.yaml": b"\xff\xfe\x00",
        "proved.yaml": text("proved", command="prove").encode(),
        "my-copy.yaml": text("b").encode(),
        "b.yaml.bak": text("b").encode(),
        "old.yaml/b.yaml": text("b").encode(),
    }
    for name, data in theirs.items():
        (folder / name).write_bytes(data)
    assert publish(edition("a"), folder).removed == (folder / "b.yaml",)
    assert contents(folder) == theirs | encoded(edition("a"))


def test_a_partial_edition_leaves_the_rest_alone(folder):
    partial = Edition("paper", edition("a").files, covers=lambda name: name.startswith("a."))
    assert not compare(partial, folder)
    assert publish(partial, folder).removed == ()


@pytest.mark.parametrize(
    "theirs", ["my notes\n", "statement: b\nsteps: [{id: mine}]\n", text("b", command="prove")]
)
def test_a_foreign_file_under_our_name_stops_everything(folder, theirs):
    (folder / "b.yaml").write_bytes(theirs.encode())
    before = contents(folder)
    with pytest.raises(InputError, match=r"b\.yaml: in the way"):
        publish(edition("a", "b", version=2), folder)
    assert contents(folder) == before
    assert compare(edition("a", "b"), folder).stale == (folder / "b.yaml",)


@pytest.mark.parametrize(
    "make", [lambda path: path.mkdir(), lambda path: path.symlink_to("b.yaml")]
)
def test_a_folder_or_link_under_our_name_is_foreign(folder, make):
    make(folder / "c.yaml")
    with pytest.raises(InputError, match="in the way"):
        publish(edition("c"), folder)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_resaved_file_is_up_to_date_and_still_ours(folder, encoding):
    for stem in "ab":
        (folder / f"{stem}.yaml").write_text(text(stem), encoding, newline="\r\n")
    assert not compare(edition("a", "b"), folder)
    publish(edition("a"), folder)
    assert contents(folder) == encoded(edition("a"))


@pytest.mark.parametrize("wreck", ["", "\0" * 4, text("a")[:9], text("a")[:120], text("a", 7)])
def test_a_damaged_file_is_repaired(folder, wreck):
    (folder / "a.yaml").write_bytes(wreck.encode())
    assert compare(edition("a", "b"), folder).stale == (folder / "a.yaml",)
    publish(edition("a", "b"), folder)
    assert contents(folder) == encoded(edition("a", "b"))


def test_a_file_that_lost_its_mark_is_replaced_and_kept(folder):
    kept = {}
    for version, backup in [(7, "a.yaml.bak"), (8, "a.yaml.bak1")]:
        kept[backup] = yaml.safe_dump(yaml.safe_load(text("a", version))).encode()
        (folder / "a.yaml").write_bytes(kept[backup])
        assert publish(edition("a", "b"), folder).backups == {folder / "a.yaml": folder / backup}
    assert contents(folder) == encoded(edition("a", "b")) | kept


def test_a_copy_under_another_of_our_names_is_replaced_and_kept(folder):
    (folder / "b.yaml").write_bytes(text("a", 7).encode())
    publish(edition("a", "b"), folder)
    assert contents(folder) == encoded(edition("a", "b")) | {"b.yaml.bak": text("a", 7).encode()}


def test_what_the_real_checker_accepts_is_published(tmp_path):
    certificate = Certificate("mine")
    certificate.lattices["L"] = {"ring": "gaussian", "gram": ((1,),)}
    certificate.conclude(certificate.step("roots", "spanning-roots", lattice="L", roots=((1,),)))
    publish(Edition("paper", {"mine.yaml": render(certificate)}), tmp_path / "out")
    assert [each.id for each in certcheck.check(tmp_path / "out").statements] == ["mine"]


def fail_on_second_call(monkeypatch, name, failure):
    real, calls = getattr(os, name), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == 2:
            raise failure
        return real(*arguments)

    monkeypatch.setattr(os, name, failing)


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space"), KeyboardInterrupt()])
def test_a_failure_while_writing_changes_nothing(folder, monkeypatch, failure):
    fail_on_second_call(monkeypatch, "fsync", failure)
    with pytest.raises(type(failure)):
        publish(edition("a", "c", version=2), folder)
    assert contents(folder) == encoded(edition("a", "b"))


def test_ctrl_c_while_renaming_finishes_the_set(folder, monkeypatch):
    fail_on_second_call(monkeypatch, "replace", KeyboardInterrupt())
    with pytest.raises(KeyboardInterrupt):
        publish(edition("a", "b", version=2), folder)
    assert contents(folder) == encoded(edition("a", "b", version=2))


def test_what_a_killed_run_left_is_cleaned_up(folder):
    (folder / ".gone.yaml.certgen-unfinished").write_text("form")
    publish(edition("a", "b"), folder)
    assert contents(folder) == encoded(edition("a", "b"))


def test_a_file_is_no_destination(folder):
    with pytest.raises(InputError, match=r"a\.yaml is not a folder"):
        require_folder(folder / "a.yaml" / "below", writable=True)

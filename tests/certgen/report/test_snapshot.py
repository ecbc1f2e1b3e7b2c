import pytest

import certcheck
from certgen.errors import InputError
from certgen.report.page import render
from certgen.report.snapshot import check_copy
from tests.report_examples import folder_of, mirrors


def test_a_file_that_changes_during_the_check_is_shown_as_it_was_checked(tmp_path, monkeypatch):
    check = certcheck.check

    def edit_and_check(*arguments, **options):
        folder_of(tmp_path, mine=mirrors(title="Edited", unit="1"))
        return check(*arguments, **options)

    monkeypatch.setattr(certcheck, "check", edit_and_check)
    snapshot = check_copy(folder_of(tmp_path, mine=mirrors()))
    assert snapshot.report.ok
    assert b"<q>Parallel mirrors</q>" in render(snapshot)


def test_finds_the_files_that_the_checker_finds(tmp_path):
    folder_of(tmp_path / "deep", mine=mirrors())
    folder_of(tmp_path / ".hidden", broken="[")
    (tmp_path / "other.YML").write_text(mirrors())
    (tmp_path / "notes.txt").write_text("[")
    snapshot = check_copy(tmp_path)
    assert sorted(snapshot.files) == ["deep/mine.yaml", "other.YML"]
    assert snapshot.report.to_json() == certcheck.check(tmp_path).to_json()


def test_links_that_lead_outside_or_nowhere_are_errors(tmp_path):
    folder = folder_of(folder_of(tmp_path, outside=mirrors()) / "given", mine=mirrors())
    (folder / "link.yaml").symlink_to(tmp_path / "outside.yaml")
    (folder / "loop.yaml").symlink_to(folder / "loop.yaml")
    snapshot = check_copy(folder)
    assert list(snapshot.files) == ["mine.yaml"]
    assert list(map(str, snapshot.report.errors)) == [
        "link.yaml: it is a link that leads outside the given folder",
        "loop.yaml: it is not a file",
    ]


def test_errors_name_files_by_their_place_in_the_folder(tmp_path):
    (error,) = check_copy(folder_of(tmp_path, a=mirrors(), b=mirrors())).report.errors
    assert str(error) == "b.yaml: mirrors is also the statement of a.yaml"


def test_refuses_folders_nested_without_end(tmp_path):
    folder_of(tmp_path.joinpath(*"d" * 70), mine=mirrors())
    with pytest.raises(InputError, match="nested over 64 deep"):
        check_copy(tmp_path)

"""The README shows real output, and the docs' links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

import certcheck.cli
import certgen.cli

ROOT = Path(__file__).parents[1]
README = ROOT / "README.md"
SESSIONS = re.findall(r"```console\n\$ (.*)\n([^`]*)```", README.read_text(encoding="utf-8"))


@pytest.mark.parametrize(("command", "shown"), SESSIONS, ids=["certcheck", "certgen"])
def test_the_shown_output_is_real(command, shown, tmp_path, monkeypatch, capsys):
    program, *arguments = shlex.split(command)
    monkeypatch.chdir(ROOT if program == "certcheck" else tmp_path)
    assert {"certcheck": certcheck.cli, "certgen": certgen.cli}[program].main(arguments) == 0
    assert capsys.readouterr().out == shown


def test_every_link_leads_to_a_file():
    broken = [
        (page.name, target)
        for page in (README, *(ROOT / "docs").rglob("*.md"))
        for target in re.findall(
            r"\]\(([\w./-]+\.\w+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8")
        )
        if not (page.parent / target).exists()
    ]
    assert broken == []

"""Small certificates for the tests of everything outside the kernel."""

from dataclasses import dataclass

import certcheck
from certcheck.kernel.facts import Claim, Fact
from certcheck.rules import RULES

SMALL = """\
format: 1
statement: mine
lattices:
  L: {ring: gaussian, gram: [[1]]}
steps:
  - id: roots
    rule: spanning-roots
    lattice: L
    roots: [[1]]
conclusions: [roots]
"""
WITNESS = SMALL.replace("statement: mine\n", "").replace("conclusions: [roots]\n", "")


def changed(old, new, text=SMALL):
    assert text.count(old) == 1
    return text.replace(old, new)


def stating(statement):
    return changed("mine", statement)


def citing(reference, statement="mine"):
    return changed("[roots]", f"[{reference}]", stating(statement))


def write(folder, **texts):
    folder.mkdir(parents=True, exist_ok=True)
    for stem, text in texts.items():
        (folder / f"{stem}.yaml").write_text(text, encoding="utf-8")
    return folder


def check_text(folder, text, **options):
    return certcheck.check(write(folder, mine=text), **options)


def statuses(report):
    return [(statement.id, statement.status) for statement in report.statements]


def refusal(report, status):
    """The one error of a run that must end with this exit status."""
    assert (report.ok, report.exit_status) == (False, status)
    (error,) = report.errors
    return str(error)


@dataclass(frozen=True)
class Plain(Fact):
    def claims(self, name):
        return [Claim("plain", "it is plain", {"at_least": 2, "at_most": 4})]


@dataclass(frozen=True)
class Cited(Fact):
    cites = ("a theorem",)

    def claims(self, name):
        return []


def _plain() -> Plain:
    return Plain()


def _cited() -> Cited:
    return Cited()


def _one(cited: Cited) -> Plain:
    return Plain()


def _many(facts: tuple[Plain, ...], cited: Cited | None = None) -> Plain:
    return Plain()


def add_toy_rules(monkeypatch):
    for name, rule in {"plain": _plain, "cited": _cited, "one": _one, "many": _many}.items():
        monkeypatch.setitem(RULES, name, rule)


def toy(*steps):
    """Each step is `ID RULE PREMISE...`, on line 4 and on. The last is the conclusion."""
    lines = ["format: 1", "statement: mine", "steps:"]
    for name, rule, *premises in map(str.split, steps):
        lines.append(f"  - {{id: {name}, rule: {rule}, from: [{', '.join(premises)}]}}")
    return "\n".join([*lines, f"conclusions: [{name}]\n"])

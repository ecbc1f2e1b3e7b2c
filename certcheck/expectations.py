"""Claims that must be derived, and the assumptions allowed: `--expect`, and the paper's ledger."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .certificate import decode_lattices
from .decoding import Decoder, Name, as_mapping, choice
from .kernel.cusp import EVEN_PLANE
from .kernel.facts import Json, lattice_keys
from .kernel.lattices import Lattice
from .kernel.matrices import direct_sum
from .problems import Unreadable
from .reader import Node, parse, read_text
from .report import Statement

Text = str | list["Text"] | dict[str, "Text"]
"""JSON with every scalar as text, so that 2 and "2" are the same."""


@dataclass(frozen=True)
class Expectation:
    """A key that is left out is not compared."""

    id: Name
    status: str | None = None
    claims: tuple[Node, ...] = ()
    assumes: tuple[str, ...] | None = None
    corrections: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Layout:
    statements: tuple[Expectation, ...]
    lattices: Node | None = None
    ok: bool = True
    errors: Node | None = None


@dataclass(frozen=True)
class Expectations:
    path: Path
    statements: Mapping[str, Expectation]
    lattices: Mapping[str, Lattice]

    def shortfalls(self, statement: Statement) -> Iterator[str]:
        expected = self.statements[statement.id]
        if expected.status not in (None, statement.status):
            yield f"its status is {statement.status}, which is not the expected one"
        if expected.assumes is not None:
            for assumption in sorted(set(statement.assumes) - set(expected.assumes)):
                yield f"it makes an assumption that is not allowed: {assumption}"
        derived = [_as_text(claim) for claim in statement.claims]
        for node in expected.claims:
            wanted = self._expand(node)
            if not any(_meets(claim, wanted) for claim in derived):
                shown = {k: v for k, v in as_mapping(node).items() if k not in ("gram", "text")}
                summary = json.dumps(_plain(Node(shown, node.line)), ensure_ascii=False)[:200]
                yield f"it does not derive the claim at {self.path.name}:{node.line}, {summary}"

    def _expand(self, node: Node) -> Text:
        """`lattice: NAME` stands for that lattice's `ring` and `gram`."""
        if isinstance(node.value, list):
            return [self._expand(item) for item in node.value]
        if isinstance(node.value, str):
            return node.value
        keys = {key: self._expand(value) for key, value in node.value.items() if key != "lattice"}
        if "lattice" in node.value:
            lattice = self._lattice(node.value["lattice"])
            keys |= {key: _as_text(value) for key, value in lattice_keys(lattice).items()}
        return keys

    def _lattice(self, node: Node) -> Lattice:
        text = Decoder().decode(node, str)
        name = text.removesuffix(" + II")
        lattice: Lattice = choice(Node(name, node.line), self.lattices, "a name under `lattices`")
        return lattice if name == text else _with_plane(lattice)


@cache
def _with_plane(lattice: Lattice) -> Lattice:
    return Lattice(lattice.ring, direct_sum(lattice.gram, EVEN_PLANE))


def read_expectations(path: Path) -> Expectations:
    text = read_text(path)
    # JSON may be indented with tabs, and YAML may not.
    root = parse(text.replace("\t", " ") if text.lstrip().startswith("{") else text)
    layout: _Layout = Decoder().decode(root, _Layout)
    if not layout.statements or not layout.ok:
        raise Unreadable(root.line, "it expects no statement, or was saved from a run that failed")
    statements: dict[str, Expectation] = {}
    for entry in layout.statements:
        if statements.setdefault(entry.id, entry) is not entry:
            raise Unreadable(root.line, f"`{entry.id}` is expected twice")
    expectations = Expectations(path, statements, decode_lattices(layout.lattices))
    for claim in (claim for entry in layout.statements for claim in entry.claims):
        if not as_mapping(claim).keys() - {"text"}:
            raise Unreadable(claim.line, "this claim has no key to compare; `text` is ignored")
        expectations._expand(claim)
    return expectations


@cache
def ledger() -> Expectations:
    return read_expectations(Path(__file__).parent / "paper" / "ledger.yaml")


def _plain(node: Node) -> Text:
    if isinstance(node.value, dict):
        return {key: _plain(value) for key, value in node.value.items()}
    return node.value if isinstance(node.value, str) else [_plain(item) for item in node.value]


def _as_text(value: Json) -> Text:
    if isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        return {key: _as_text(item) for key, item in value.items()}
    return [_as_text(item) for item in value] if isinstance(value, Sequence) else json.dumps(value)


def _meets(actual: Text, wanted: Text, key: str = "") -> bool:
    if key in ("at_least", "at_most") and actual != wanted:
        return wanted == "null" or _is_tighter(actual, wanted, key)
    if isinstance(actual, dict) and isinstance(wanted, dict):
        # The rules that a claim rests on say how it was proved, not what.
        keys = wanted.keys() - {"text", "rules"}
        return all(k in actual and _meets(actual[k], wanted[k], k) for k in keys)
    if isinstance(actual, list) and isinstance(wanted, list):
        if key == "assumes":
            return all(assumption in wanted for assumption in actual)
        return len(actual) == len(wanted) and all(map(_meets, actual, wanted))
    return actual == wanted


def _is_tighter(actual: Text, wanted: Text, key: str) -> bool:
    if not all(isinstance(x, str) and re.fullmatch("[0-9]{1,4000}", x) for x in (actual, wanted)):
        return False
    difference = int(str(actual)) - int(str(wanted))
    return difference >= 0 if key == "at_least" else difference <= 0

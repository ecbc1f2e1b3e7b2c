"""The contents of the files that the checker accepted. No other file is ever parsed here."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from graphlib import TopologicalSorter
from pathlib import PurePosixPath
from typing import Any

import yaml

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, RINGS, Ring, Scalar
from certgen.lattices.hermitian import Lattice
from certgen.report.snapshot import ENDINGS, Snapshot

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TERM = re.compile(r"(?=.)([+-]?)([0-9]*)([ijkw]?)")
_DOUBLED = {
    "": (2, 0, 0, 0),
    "i": (0, 2, 0, 0),
    "j": (0, 0, 2, 0),
    "k": (0, 0, 0, 2),
    "w": (-1, 1, 1, 1),
}


@dataclass(frozen=True, eq=False)
class Step:
    """`witness` has the step's keys as the file gives them: text, lists and mappings."""

    file: str
    id: str
    rule: str
    witness: Mapping[str, Any]
    premises: tuple[Step, ...]
    lattices: Mapping[str, Any]

    @property
    def lattice(self) -> Lattice:
        entry = self.lattices[self.witness["lattice"]]
        lattice = read_lattice(entry["ring"], entry["gram"])
        return lattice.direct_sum(read_lattice(entry["ring"], entry.get("plane", [])))

    def premise(self, rule: str) -> Step | None:
        """The first premise that applies this rule."""
        return next((step for step in self.premises if step.rule == rule), None)


@dataclass(frozen=True, eq=False)
class Document:
    """`needs` names the neighbours that the file refers to."""

    file: str
    statement: str | None
    title: str | None
    steps: Mapping[str, Step]
    conclusions: tuple[Step, ...]
    needs: tuple[str, ...]


def accepted_documents(snapshot: Snapshot) -> dict[str, Document]:
    """The accepted statements' files and their neighbours, unless one of those has an error."""
    rejected = {error.file for error in snapshot.report.errors}
    waiting = [s.file for s in snapshot.report.statements if s.claims and s.file]
    contents: dict[str, Any] = {}
    needs: dict[str, dict[str, str]] = {}
    for file in waiting:
        if file not in contents and file not in rejected:
            contents[file] = yaml.load(_decoded(snapshot.files[file]), _LOADER)
            needs[file] = {s: _beside(file, s, snapshot) for s in _neighbours(contents[file])}
            waiting += needs[file].values()
    documents: dict[str, Document] = {}
    order = TopologicalSorter({file: needed.values() for file, needed in needs.items()})
    for file in order.static_order():
        if file in contents and all(needed in documents for needed in needs[file].values()):
            neighbours = {stem: documents[needed] for stem, needed in needs[file].items()}
            documents[file] = _document(file, contents[file], neighbours)
    return {file: documents[file] for file in contents if file in documents}


def ancestry(steps: Iterable[Step]) -> list[Step]:
    """The steps and all that they rest on, each once."""
    found = list(steps)
    seen = set(found)
    for step in found:
        fresh = [premise for premise in dict.fromkeys(step.premises) if premise not in seen]
        found += fresh
        seen.update(fresh)
    return found


def read_lattice(ring_name: str, gram: Iterable[Iterable[str]]) -> Lattice:
    ring = RINGS[ring_name]
    return Lattice(ring, [[read_number(entry, ring) for entry in row] for row in gram])


def read_number(text: str, ring: Ring) -> Scalar:
    """A number in the format's spelling, which allows either basis for any ring."""
    numerator, _, denominator = text.partition("/")
    doubled = [0, 0, 0, 0]
    for sign, digits, letter in _TERM.findall(numerator.strip("()")):
        size = int(sign + (digits or "1"))
        doubled = [x + size * y for x, y in zip(doubled, _DOUBLED[letter], strict=True)]
    real, i, j, k = (Fraction(x, 2 * int(denominator or 1)) for x in doubled)
    if ring is GAUSSIAN:
        return ring.element((real, i))
    if ring is EISENSTEIN:
        return ring.element((real + k, 2 * k))
    return ring.element((real + k, i - k, j - k, 2 * k))


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    if 0 in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    return data.decode("utf-8-sig")


def _neighbours(content: Mapping[str, Any]) -> list[str]:
    references = [name for step in content["steps"] for name in step.get("from", ())]
    references += content.get("conclusions", ())
    return sorted({name.partition("/")[0] for name in references if "/" in name})


def _beside(file: str, stem: str, snapshot: Snapshot) -> str:
    names = [str(PurePosixPath(file).with_name(stem + ending)) for ending in ENDINGS]
    # Where the file system ignores case, the checker has found the neighbour in any case.
    alike = (real for name in names for real in snapshot.files if real.lower() == name.lower())
    return next((name for name in names if name in snapshot.files), None) or next(alike)


def _document(
    file: str, content: Mapping[str, Any], neighbours: Mapping[str, Document]
) -> Document:
    steps: dict[str, Step] = {}

    def resolve(references: Iterable[str]) -> tuple[Step, ...]:
        parts = (reference.rpartition("/") for reference in references)
        return tuple((neighbours[stem].steps if stem else steps)[name] for stem, _, name in parts)

    for entry in content["steps"]:
        entry.pop("tiling", None)  # the bulk of a large file, and nothing is drawn from it
        premises, lattices = resolve(entry.get("from", ())), content.get("lattices", {})
        steps[entry["id"]] = Step(file, entry["id"], entry["rule"], entry, premises, lattices)
    conclusions = tuple(dict.fromkeys(resolve(content.get("conclusions", ()))))
    needs = tuple(document.file for document in neighbours.values())
    return Document(file, content.get("statement"), content.get("title"), steps, conclusions, needs)

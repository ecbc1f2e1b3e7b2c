"""The steps of the files that the checker accepted, as its own reader and decoder give them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from pathlib import PurePosixPath
from typing import Any

from certcheck.files import certificate
from certcheck.files.certificate import Certificate, Reference, decode_certificate
from certcheck.files.decoding import as_list, as_mapping
from certcheck.files.reader import Node, parse
from certgen.lattices.hermitian import Lattice
from certgen.report.snapshot import ENDINGS, Snapshot
from certgen.report.values import to_lattice


@dataclass(frozen=True, eq=False)
class Step:
    """`witness` has the checker's values of the step's keys."""

    file: str
    id: str
    rule: str
    witness: Mapping[str, Any]
    premises: tuple[Step, ...]

    @property
    def lattice(self) -> Lattice:
        return to_lattice(self.witness["lattice"])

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
    waiting = [s.file for s in snapshot.report.statements if s.claims and s.file]
    contents: dict[str, Certificate] = {}
    titles: dict[str, str | None] = {}
    needs: dict[str, dict[str, str]] = {}
    for file in waiting:
        if file not in contents and file in snapshot.texts:
            contents[file], titles[file] = _decoded(snapshot.texts[file])
            needs[file] = {s: _beside(file, s, snapshot) for s in _neighbours(contents[file])}
            waiting += needs[file].values()
    documents: dict[str, Document] = {}
    order = TopologicalSorter({file: needed.values() for file, needed in needs.items()})
    for file in order.static_order():
        if file in contents and all(needed in documents for needed in needs[file].values()):
            neighbours = {stem: documents[needed] for stem, needed in needs[file].items()}
            documents[file] = _document(file, titles[file], contents[file], neighbours)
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


def _decoded(text: str) -> tuple[Certificate, str | None]:
    """With the title and the order of names, which the checker drops as they prove nothing."""
    root = parse(text)
    content, keys = decode_certificate(root), as_mapping(root)
    steps = tuple(map(_as_written, content.steps, as_list(keys["steps"])))
    return replace(content, steps=steps), str(keys["title"].value) if "title" in keys else None


def _as_written(step: certificate.Step, node: Node) -> certificate.Step:
    witness = dict(step.witness)
    witness.pop("tiling", None)  # the bulk of a large file, and nothing is drawn from it
    for key, value in witness.items():
        if isinstance(value, Mapping):
            witness[key] = {name: value[name] for name in as_mapping(as_mapping(node)[key])}
    return replace(step, witness=witness)


def _neighbours(content: Certificate) -> list[str]:
    premises = (premise for step in content.steps for premise in step.premises)
    return sorted({each.file for each in (*premises, *content.conclusions) if each.file})


def _beside(file: str, stem: str, snapshot: Snapshot) -> str:
    names = [str(PurePosixPath(file).with_name(stem + ending)) for ending in ENDINGS]
    # Where the file system ignores case, the checker has found the neighbour in any case.
    alike = (real for name in names for real in snapshot.files if real.lower() == name.lower())
    return next((name for name in names if name in snapshot.files), None) or next(alike)


def _document(
    file: str, title: str | None, content: Certificate, neighbours: Mapping[str, Document]
) -> Document:
    steps: dict[str, Step] = {}

    def resolve(references: Iterable[Reference]) -> tuple[Step, ...]:
        return tuple((neighbours[x.file].steps if x.file else steps)[x.step] for x in references)

    for step in content.steps:
        steps[step.id] = Step(file, step.id, step.rule, step.witness, resolve(step.premises))
    conclusions = tuple(dict.fromkeys(resolve(content.conclusions)))
    needs = tuple(document.file for document in neighbours.values())
    return Document(file, content.statement, title, steps, conclusions, needs)

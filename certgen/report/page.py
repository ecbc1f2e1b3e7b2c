"""From a checked folder to the bytes of the page."""

from base64 import b64encode
from collections import Counter
from collections.abc import Mapping, Sequence
from hashlib import sha256

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from certcheck.algebra.numbers import Number
from certgen.algebra.rings import RINGS
from certgen.report.accepted import Document, Step, accepted_documents
from certgen.report.entries import Entry
from certgen.report.gallery import gallery
from certgen.report.pictures.dependencies import Node, draw_graph
from certgen.report.pictures.shapes import Picture, pixels
from certgen.report.snapshot import Snapshot
from certgen.report.values import to_scalar

# How every page starts, and so how a later run knows that it may replace one.
OPENING = "<!DOCTYPE html>\n<!-- Written by `certgen report`. Running it again replaces any edits."

_MOST_FILES_DRAWN = 300
_STATUSES = ("certified", "rule", "cited", "failed", "missing")


def render(snapshot: Snapshot) -> bytes:
    documents = accepted_documents(snapshot)
    entries = [
        Entry(f"statement-{number}", statement, documents.get(statement.file or ""), documents)
        for number, statement in enumerate(snapshot.report.statements, 1)
    ]
    counts = Counter(entry.statement.status for entry in entries)
    assumptions: dict[str, list[Entry]] = {}
    for entry in entries:
        for text in entry.statement.assumes:
            assumptions.setdefault(text, []).append(entry)
    by_file = {entry.document.file: entry for entry in entries if entry.document}
    environment = _environment()
    style = environment.get_template("style.css").render()
    page = environment.get_template("page.html").render(
        opening=Markup(OPENING),
        style=Markup(style),
        style_hash=b64encode(sha256(style.encode()).digest()).decode(),
        snapshot=snapshot,
        report=snapshot.report,
        entries=entries,
        by_file=by_file,
        counts={status: counts[status] for status in _STATUSES if counts[status]},
        assumptions=dict(sorted(assumptions.items())),
        has_references=any(document.needs for document in documents.values()),
        graph=_file_graph(documents, by_file),
        rooms=gallery(entries),
        digests={name: sha256(data).hexdigest() for name, data in snapshot.files.items()},
    )
    return page.encode()


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("certgen.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_visible,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(pixels=pixels, bracketed=_bracketed, spelled=_spelled)
    environment.globals.update(rings=RINGS)
    return environment


def _visible(value: object) -> object:
    """Spell out the characters that would hide or reorder text, as the checker does."""
    if not isinstance(value, str) or isinstance(value, Markup) or value.isprintable():
        return value
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in value)


def _bracketed(entries: Sequence[str]) -> str:
    return f"[{', '.join(entries)}]"


def _spelled(numbers: Sequence[Number], step: Step) -> list[str]:
    """Numbers of the lattice that the step is about."""
    ring = RINGS[step.witness["lattice"].ring.name]
    return [str(to_scalar(number, ring)) for number in numbers]


def _file_graph(documents: Mapping[str, Document], by_file: Mapping[str, Entry]) -> Picture | None:
    places = {file: place for place, file in enumerate(documents)}
    edges = [(places[n], places[file]) for file in documents for n in documents[file].needs]
    if not 0 < len({place for edge in edges for place in edge}) <= _MOST_FILES_DRAWN:
        return None
    nodes = [
        Node(entry.name, entry.statement.status, entry.anchor)
        if (entry := by_file.get(file))
        else Node(file, "witness")
        for file in documents
    ]
    return draw_graph(nodes, edges, "Which files refer to which", gap=170)

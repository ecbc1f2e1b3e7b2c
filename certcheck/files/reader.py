"""Strict YAML: one document of text, lists and mappings, built from PyYAML's events."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

import yaml

from certcheck.files.problems import Unreadable, quoted

MAX_FILE_BYTES = 16 * 2**20
MAX_NODES = 3_000_000
MAX_DEPTH = 32

# YAML ends a line, and so a comment, at the last three, where an editor shows no break.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff\u2028\u2029]")
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Node]"
    line: int


def read_text(path: Path) -> str:
    try:
        if not path.is_file():
            raise Unreadable(None, "it is not a file" if path.exists() else "there is no such file")
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise Unreadable(None, error.strerror or "it cannot be read") from None
    if len(data) > MAX_FILE_BYTES:
        raise Unreadable(None, f"the limit on a file's size is {MAX_FILE_BYTES // 2**20} MB")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise Unreadable(line, "this is not UTF-8 or UTF-16 text; save it as UTF-8") from None
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if forbidden := _FORBIDDEN.search(text):
        line = text.count("\n", 0, forbidden.start()) + 1
        raise Unreadable(line, f"the character U+{ord(forbidden[0]):04X} is not allowed")
    return text


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if 0 in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def parse(text: str) -> Node:
    try:
        return _build(text)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        # Quoting the line shows a tab or a no-break space, which an editor hides.
        shown = "".join(text.split("\n")[line - 1 : line]).strip(" ")
        where = f", in {quoted(shown)}" if shown else ""
        raise Unreadable(line, f"not YAML: {error.problem}{where}") from None
    except (yaml.YAMLError, ValueError, OverflowError):
        raise Unreadable(None, "not YAML: a character or an escape is invalid") from None


def _build(text: str) -> Node:
    documents: list[Node] = []
    items = documents
    enclosing: list[tuple[list[Node], int]] = []
    for count, event in enumerate(yaml.parse(text, _PARSER)):
        kind, line = type(event), event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.NodeEvent) and (event.anchor or getattr(event, "tag", None)):
            raise Unreadable(line, "anchors, aliases and tags are not allowed")
        if count > MAX_NODES:
            raise Unreadable(line, f"the limit on values in a file is {MAX_NODES}")
        if isinstance(event, yaml.ScalarEvent):
            items.append(Node(event.value, line))
        elif isinstance(event, yaml.CollectionStartEvent):
            enclosing.append((items, line))
            items = []
            if len(enclosing) > MAX_DEPTH:
                raise Unreadable(line, f"the limit on nesting is {MAX_DEPTH} levels")
        elif isinstance(event, yaml.CollectionEndEvent):
            value = items if kind is yaml.SequenceEndEvent else _mapping(items)
            items, start = enclosing.pop()
            items.append(Node(value, start))
        elif kind is yaml.DocumentStartEvent and documents:
            raise Unreadable(line, "a second document is not allowed")
    if not documents or documents[0].value == "":
        raise Unreadable(None, "the file is empty")
    return documents[0]


def _mapping(items: list[Node]) -> dict[str, Node]:
    mapping: dict[str, Node] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key.value, str):
            raise Unreadable(key.line, "a key must be text")
        if key.value in mapping:
            raise Unreadable(key.line, f"the key {quoted(key.value)} appears twice")
        # A message about a value then points at its key, where a block starts a line below.
        mapping[key.value] = Node(value.value, key.line)
    return mapping

"""From YAML nodes to typed values. A rule's annotations are the schema of its step."""

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import is_dataclass
from fractions import Fraction
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, Literal, NewType, Union, get_args, get_origin, get_type_hints

from certcheck.algebra.conditions import Rejection
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.numbers import Number
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import HURWITZ, RINGS, Ring
from certcheck.files import spelling
from certcheck.files.problems import Unreadable, quoted
from certcheck.files.reader import Node
from certcheck.kernel.words import Letter

Name = NewType("Name", str)
Parameters = Mapping[str, tuple[Any, bool]]
"""For each key, its type and whether it is required."""

_GRAMMARS: dict[Any, Callable[[str], Any]] = {
    str: str,
    Name: spelling.name,
    int: spelling.integer,
    Fraction: spelling.fraction,
    Letter: spelling.letter,
}


@cache
def parameters(function: Callable[..., Any]) -> Parameters:
    """Of a rule or a dataclass."""
    types = get_type_hints(function)
    found = inspect.signature(function).parameters.values()
    return {p.name: (types[p.name], p.default is p.empty) for p in found}


def alternatives(kind: Any) -> list[Any]:
    """The members of a union other than None; any other type alone."""
    members = get_args(kind) if get_origin(kind) in (UnionType, Union) else [kind]
    return [member for member in members if member is not NoneType]


def _described(node: Node) -> str:
    if isinstance(node.value, str):
        return quoted(node.value) if node.value else "nothing"
    return "a list" if isinstance(node.value, list) else "a mapping"


def as_list(node: Node) -> list[Node]:
    if not isinstance(node.value, list):
        raise Unreadable(node.line, f"expected a list, not {_described(node)}")
    return node.value


def as_mapping(node: Node) -> dict[str, Node]:
    if not isinstance(node.value, dict):
        raise Unreadable(node.line, f"expected a mapping of keys to values, not {_described(node)}")
    return node.value


def _scalar(node: Node, grammar: Callable[[str], Any]) -> Any:
    if not isinstance(node.value, str):
        raise Unreadable(node.line, f"expected a single value, not {_described(node)}")
    try:
        return grammar(node.value)
    except ValueError as expected:
        raise Unreadable(node.line, f"expected {expected}, not {quoted(node.value)}") from None
    except Rejection as rejection:  # reading a number counts as work
        raise Unreadable(node.line, str(rejection)) from None


def choice(node: Node, choices: Mapping[str, Any], what: str) -> Any:
    def grammar(text: str) -> Any:
        if text not in choices:
            shown = (x if re.fullmatch(spelling.NAME, x) else quoted(x) for x in choices)
            raise ValueError(f"{what} ({', '.join(shown) or 'there is none'})")
        return choices[text]

    return _scalar(node, grammar)


class Decoder:
    """`lattices` are the ones that a value of type Lattice may name. `ring` explains t."""

    def __init__(self, lattices: Mapping[str, Lattice] | None = None, ring: Ring = HURWITZ) -> None:
        self._grammars = _GRAMMARS | {Number: partial(number, ring=ring)}
        self._choices: dict[Any, tuple[Mapping[str, Any], str]] = {
            Lattice: (lattices or {}, "a name under `lattices`"),
            Ring: (RINGS, "a ring"),
            bool: ({"true": True, "false": False}, "a truth value"),
        }

    def fields(self, node: Node, wanted: Parameters) -> dict[str, Any]:
        given = as_mapping(node)
        for key, value in given.items():
            if key not in wanted:
                known = ", ".join(wanted) or "none"
                raise Unreadable(value.line, f"unknown key {quoted(key)} (the keys are: {known})")
        for key, (_, is_required) in wanted.items():
            if is_required and key not in given:
                raise Unreadable(node.line, f"the key `{key}` is missing")
        return {key: self.decode(value, wanted[key][0]) for key, value in given.items()}

    def decode(self, node: Node, kind: Any) -> Any:
        if kind in self._grammars:
            return _scalar(node, self._grammars[kind])
        if kind in self._choices:
            return choice(node, *self._choices[kind])
        origin, arguments = get_origin(kind), get_args(kind)
        if origin is tuple:
            items = as_list(node)
            kinds = arguments[:1] * len(items) if arguments[-1] is ... else arguments
            if len(kinds) != len(items):
                raise Unreadable(node.line, f"expected a list of {len(kinds)} values")
            return tuple(map(self.decode, items, kinds))
        if origin is Mapping:
            # Sorted, so that the order of keys changes nothing.
            entries = sorted(as_mapping(node).items())
            return {
                self.decode(Node(key, value.line), Name): self.decode(value, arguments[1])
                for key, value in entries
            }
        if origin is Literal:
            return choice(node, {word: word for word in arguments}, "one of these")
        if isinstance(kind, type) and is_dataclass(kind):
            try:
                return kind(**self.fields(node, parameters(kind)))
            except Rejection as rejection:
                raise Unreadable(node.line, str(rejection)) from None
        return node if kind is Node else self._optional(node, kind)

    def _optional(self, node: Node, kind: Any) -> Any:
        (member,) = alternatives(kind)
        return self.decode(node, member)

"""A certificate under construction: its lattices, its steps and what it concludes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from numbers import Integral
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from certgen.algebra.rings import Scalar

if TYPE_CHECKING:
    from certgen.lattices.hermitian import Lattice

Number: TypeAlias = int | Fraction | Scalar
Atom: TypeAlias = str | bool | Number
Value: TypeAlias = "Atom | tuple[Value, ...] | Mapping[str, Value]"

_NAME = re.compile(r"[A-Za-z0-9._-]+")


@dataclass(frozen=True)
class Step:
    """One use of one of the checker's rules."""

    id: str
    rule: str
    premises: tuple[str, ...]
    comment: str | None
    witness: Mapping[str, Value]


class Certificate:
    """The contents of the file `<stem>.yaml`.

    A file that only holds a big witness has `is_statement=False`, and no conclusions.
    A reference is the id of an earlier step, or `STEM/id` for a step of a neighbouring file.
    """

    def __init__(self, stem: str, title: str | None = None, is_statement: bool = True) -> None:
        self.stem = _name(stem)
        self.title = title
        self.is_statement = is_statement
        self.lattices: dict[str, Value] = {}
        self.steps: dict[str, Step] = {}
        self.conclusions: list[str] = []

    def lattice(
        self,
        name: str,
        lattice: Lattice,
        plane: Lattice | Sequence[Sequence[Number]] | None = None,
    ) -> str:
        """Give a name to `lattice`, or to its orthogonal sum with `plane`."""
        entry = {"ring": lattice.ring.name, "gram": lattice.gram}
        described = _value(entry | {"plane": getattr(plane, "gram", plane)})
        if self.lattices.setdefault(_name(name), described) != described:
            raise ValueError(f"{self.stem}: the name {name} is taken by another lattice")
        return name

    def step(
        self,
        id: str,
        rule: str,
        premises: Iterable[str] = (),
        comment: str | None = None,
        **witness: object,
    ) -> str:
        """Append a step. Keys whose value is None or an empty mapping are left out."""
        if self.has(id):
            raise ValueError(f"{self.stem}: there is already a step {id}")
        if isinstance(premises, str):
            raise TypeError(f"{self.stem}: the premises of {id} must be a list of references")
        references = tuple(self._reference(premise) for premise in premises)
        self.steps[id] = Step(_name(id), rule, references, comment, _mapping(witness))
        return id

    def has(self, id: str) -> bool:
        return id in self.steps

    def conclude(self, *references: str) -> None:
        """Make the claims of these steps claims of the statement."""
        if not self.is_statement:
            raise ValueError(f"{self.stem}: a file that is no statement has no conclusions")
        for reference in map(self._reference, references):
            if reference not in self.conclusions:
                self.conclusions.append(reference)

    def joined(self, other: Certificate) -> Certificate:
        """With the steps and conclusions of both. They may share only labels of one lattice."""
        both = Certificate(self.stem, self.title)
        both.lattices, both.steps = self.lattices | other.lattices, self.steps | other.steps
        both.conclusions = self.conclusions + other.conclusions
        return both

    def neighbours(self) -> tuple[str, ...]:
        """The stems of the other files that this one refers to, sorted."""
        premises = [premise for step in self.steps.values() for premise in step.premises]
        references = premises + self.conclusions
        return tuple(sorted({each.partition("/")[0] for each in references if "/" in each}))

    def _reference(self, reference: str) -> str:
        local = reference.removeprefix(f"{self.stem}/")
        if "/" not in local and not self.has(local):
            raise ValueError(f"{self.stem}: there is no earlier step {local}")
        return local


def _name(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise ValueError(f"{text!r} is not a name: use letters, digits and . _ -")
    return text


def _mapping(mapping: Mapping[str, object]) -> dict[str, Value]:
    values = {str(key): _value(value) for key, value in mapping.items() if value is not None}
    return {key: value for key, value in values.items() if value != {}}


def _value(value: object) -> Value:
    """A private copy. Floats and sets are refused: neither has one spelling."""
    if isinstance(value, str | bool | int | Fraction | Scalar):
        return value
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, np.ndarray | np.bool_):
        return _value(value.tolist())
    if isinstance(value, Mapping):
        return _mapping(value)
    if isinstance(value, Sequence):
        return tuple(map(_value, value))
    raise TypeError(f"a certificate cannot hold the {type(value).__name__} {value!r}")

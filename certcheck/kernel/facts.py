"""Facts, which only rules make, and the claims that they support."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from .lattices import Lattice
from .matrices import Matrix

Json = str | int | bool | None | Sequence["Json"] | Mapping[str, "Json"]
Namer = Callable[[Lattice], str]


@dataclass(frozen=True)
class Claim:
    """What is printed: a sentence for people, and the same in keys for programs."""

    kind: str
    text: str
    keys: Mapping[str, Json] = field(default_factory=dict)


@dataclass(frozen=True)
class Fact:
    """The result of a rule. A subclass's docstring says what is true when one exists."""

    cites: ClassVar[tuple[str, ...]] = ()
    """The published theorems that the rule takes on trust."""

    def claims(self, name: Namer) -> list[Claim]:
        """`name` words a lattice from its Gram matrix; a certificate's labels are never used."""
        raise NotImplementedError


@dataclass(frozen=True)
class Derived:
    """A fact, with all the assumptions and rules behind it."""

    fact: Fact
    assumes: frozenset[str]
    rules: frozenset[str]


def derive(rule: str, fact: Fact, premises: Sequence[Derived]) -> Derived:
    """Rules never handle assumptions: they pass from premises to conclusion here."""
    assumes = frozenset(fact.cites).union(*(premise.assumes for premise in premises))
    return Derived(fact, assumes, frozenset([rule]).union(*(p.rules for p in premises)))


def spell_matrix(lattice: Lattice, matrix: Matrix) -> list[list[str]]:
    return [lattice.ring.spell_all(row) for row in matrix]


def lattice_keys(lattice: Lattice, **more: Json) -> dict[str, Json]:
    return {"ring": lattice.ring.name, "gram": spell_matrix(lattice, lattice.gram), **more}


def bracketed(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def matrix_text(lattice: Lattice, matrix: Matrix) -> str:
    return bracketed(map(bracketed, spell_matrix(lattice, matrix)))


def bounds_text(at_least: int, at_most: int | None) -> str:
    if at_most is None:
        return f"at least {at_least}"
    return str(at_most) if at_least == at_most else f"between {at_least} and {at_most}"

"""What a claim is, and where each fact is worded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import singledispatch
from importlib import import_module

from certcheck.algebra.lattices import Lattice
from certcheck.algebra.numerals import spell_matrix
from certcheck.kernel.facts import Fact

Json = str | int | bool | None | Sequence["Json"] | Mapping[str, "Json"]


@dataclass(frozen=True)
class Claim:
    """What is printed: a sentence for people, and the same in keys for programs."""

    kind: str
    text: str
    keys: Mapping[str, Json] = field(default_factory=dict)


@singledispatch
def claims(fact: Fact) -> list[Claim]:
    """Each type of fact registers its own. A certificate's labels are never used."""
    raise NotImplementedError


def claims_of(fact: Fact) -> list[Claim]:
    """A fact's wording is imported when such a fact is first concluded."""
    match type(fact).__module__.split("."):
        case [_, "rules", family, _]:
            import_module(f"{__package__}.{family}")
        case [_, "kernel" | "paper" as folder, module]:
            import_module(f"{__package__}.{folder}.{module}")
    return claims(fact)


def lattice_keys(lattice: Lattice, **more: Json) -> dict[str, Json]:
    return {"ring": lattice.ring.name, "gram": spell_matrix(lattice, lattice.gram), **more}

"""The rule `word`: matrices that lie in a group because they are products of its reflections."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, partial, reduce
from graphlib import CycleError, TopologicalSorter

from certcheck.algebra.conditions import Rejection, about, require
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix, identity, multiply, power
from certcheck.kernel.facts import Fact
from certcheck.kernel.groups import Group, GroupName, Reflection


@dataclass(frozen=True)
class Letter:
    """`name`, `name^exponent`, or `name^conjugator`, which is conjugator⁻¹·name·conjugator."""

    name: str
    exponent: int = 1
    conjugator: str | None = None


Word = tuple[Letter, ...]
Matrices = Mapping[str, Matrix]


@dataclass(frozen=True)
class Words(Fact):
    """`members` lie in the group, and `automorphisms` in Aut L."""

    group: Group
    members: Mapping[str, Matrix]
    automorphisms: Mapping[str, Matrix]
    shown: tuple[Matrix, ...] = ()
    reflections: Mapping[str, Reflection] = field(default_factory=dict)

    def member(self, name: str) -> Matrix:
        return member(self.members, name)

    def element(self, name: str) -> Matrix:
        """A member or an automorphism."""
        return self.automorphisms[name] if name in self.automorphisms else self.member(name)


def word(
    lattice: Lattice,
    group: GroupName,
    reflections: Mapping[str, Reflection] | None = None,
    automorphisms: Mapping[str, Matrix] | None = None,
    words: Mapping[str, Word] | None = None,
    equals: Mapping[str, Matrix] | None = None,
) -> Words:
    """Each word is the product of its letters from left to right. Reflec and Reflec_0 are
    normal, so any automorphism may conjugate. A listed group is the one that `reflections`
    generate, and only its members may. `equals` states the values that are claimed."""
    reflections, automorphisms, words = reflections or {}, automorphisms or {}, words or {}
    names = [*reflections, *automorphisms, *words]
    require(len(set(names)) == len(names), "a name is defined twice")
    members: dict[str, Matrix] = {}
    for name, reflection in reflections.items():
        with about(f"reflection `{name}`"):
            members[name] = lattice.reflection(reflection.root, reflection.unit)
            require(
                group != "Reflec_0" or lattice.norm(reflection.root) == 1,
                "its root is not short, so it is not a reflection of Reflec_0",
            )
    for name, matrix in automorphisms.items():
        with about(f"automorphism `{name}`"):
            lattice.require_automorphism(matrix)
    listed = tuple(reflections.values()) if group == "listed" else ()
    define(lattice, members, words, conjugators={} if group == "listed" else automorphisms)
    equals = equals or {}
    for name, matrix in equals.items():
        require(member(members, name) == matrix, f"`{name}` does not equal the matrix given for it")
    shown = tuple(equals.values())
    return Words(Group(lattice, group, listed), members, automorphisms, shown, reflections)


def member(members: Matrices, name: str) -> Matrix:
    if name not in members:
        raise Rejection(f"`{name}` is not a reflection or a word of the group")
    return members[name]


def letter_value(lattice: Lattice, members: Matrices, conjugators: Matrices, x: Letter) -> Matrix:
    matrix = member(members, x.name)
    if x.conjugator is None:
        require(x.exponent != 0, "an exponent is 0")
        return power(matrix if x.exponent > 0 else lattice.invert(matrix), abs(x.exponent))
    by = conjugators.get(x.conjugator, members.get(x.conjugator))
    if by is None:
        raise Rejection(f"it conjugates by `{x.conjugator}`, which is not known to be in the group")
    return multiply(lattice.invert(by), multiply(matrix, by))


def define(
    lattice: Lattice, members: dict[str, Matrix], words: Mapping[str, Word], conjugators: Matrices
) -> None:
    """Add each word's value to `members`."""
    value = cache(partial(letter_value, lattice, members, conjugators))
    for name in _in_order(words):
        with about(f"word `{name}`"):
            factors = [value(letter) for letter in words[name]]
            members[name] = reduce(multiply, factors) if factors else identity(lattice.rank)


def _in_order(words: Mapping[str, Word]) -> list[str]:
    """Each word after those that it uses, as the order of a mapping's keys means nothing."""
    uses = {
        name: [used for x in letters for used in (x.name, x.conjugator) if used in words]
        for name, letters in words.items()
    }
    try:
        return [name for name in TopologicalSorter(uses).static_order() if name is not None]
    except CycleError as cycle:
        raise Rejection(f"word `{cycle.args[1][0]}` is defined in terms of itself") from None

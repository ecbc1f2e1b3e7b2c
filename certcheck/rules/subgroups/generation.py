"""Whether listed reflections generate Reflec or Reflec_0."""

from dataclasses import dataclass
from typing import Literal

from certcheck.algebra.conditions import Rejection, require
from certcheck.kernel.groups import Group, Reflection
from certcheck.kernel.transport import Isometry, Portable
from certcheck.rules.generation.generation import Generation
from certcheck.rules.horoballs.tables import CosetTable
from certcheck.rules.presentation.bounds import LowerBound
from certcheck.rules.subgroups.given import generators_of
from certcheck.rules.subgroups.outside import Outside

Normal = Literal["Reflec", "Reflec_0"]


@dataclass(frozen=True)
class NotGenerating(Portable):
    """Some reflection of `group` is outside the group that `reflections` generate."""

    group: Group
    reflections: tuple[Reflection, ...]

    def moved(self, isometry: Isometry) -> "NotGenerating":
        return NotGenerating(isometry.group(self.group), isometry.reflections(self.reflections))


def not_generates(outside: Outside, group: Normal, reflection: Reflection) -> NotGenerating:
    """A lower bound on the listed group's index would show nothing, as `group` may meet it too."""
    listed, lattice = outside.group, outside.group.lattice
    if not isinstance(listed, Group):
        raise Rejection("the generators are not listed reflections")
    matrix = lattice.reflection(reflection.root, reflection.unit)
    require(matrix == outside.matrix, "the reflection is not the matrix that is outside")
    whole = Group(lattice, group)
    require(
        whole.includes(Group(lattice, "listed", (reflection,))),
        "the root is not short, so it gives no reflection of Reflec_0",
    )
    return NotGenerating(whole, listed.listed)


def index_generates(
    table: CosetTable, group: Normal, bound: LowerBound | None = None
) -> Generation:
    """A subgroup whose index is no greater is the whole group. Without `bound`, the group's index
    is only known to be at least 1."""
    matrices, listed = generators_of(table.words), table.words.group
    whole = Group(listed.lattice, group)
    bound = bound or LowerBound(whole, 1)
    require(whole.includes(listed), "the listed group is not inside the other")
    require(bound.group == whole, "the lower bound is about another group")
    require(
        bound.at_least == len(table.representatives), "the listed group may have a greater index"
    )
    automorphisms = tuple(table.horoballs.products.generators.values())
    return Generation(whole, listed.listed, tuple(matrices.values()), automorphisms)

"""The rule `generates`: some listed reflections generate Reflec or Reflec_0."""

from dataclasses import dataclass

from certcheck.algebra.conditions import Rejection, require
from certcheck.algebra.matrices import Matrix
from certcheck.kernel.groups import Group, Reflection
from certcheck.kernel.transport import Isometry, Portable
from certcheck.rules.index.index import Index


@dataclass(frozen=True)
class Generation(Portable):
    """`reflections`, whose matrices are `matrices`, generate `group`. `automorphisms` generate
    Aut L."""

    group: Group
    reflections: tuple[Reflection, ...]
    matrices: tuple[Matrix, ...]
    automorphisms: tuple[Matrix, ...]

    def moved(self, isometry: Isometry) -> "Generation":
        group, reflections = isometry.group(self.group), isometry.reflections(self.reflections)
        return Generation(
            group, reflections, isometry.maps(self.matrices), isometry.maps(self.automorphisms)
        )


def generates(indices: tuple[Index, ...]) -> Generation:
    """A subgroup whose index is no greater is the whole group."""
    if len(indices) != 2 or indices[0].group.name != "listed" or indices[0].cosets is None:
        raise Rejection("the premises are not the index of a listed group, and then another index")
    small, large = indices
    require(large.group.name != "listed", "the second index is not that of Reflec or Reflec_0")
    require(large.group.includes(small.group), "the listed group is not inside the other")
    require(small.at_most <= large.at_least, "the listed group may have a greater index")
    lattice, listed = small.group.lattice, small.group.listed
    matrices = tuple(lattice.reflection(reflection.root, reflection.unit) for reflection in listed)
    stabiliser = indices[0].cosets.stabiliser.generators.values()
    return Generation(large.group, listed, matrices, (*matrices, *stabiliser))

"""A group that is given by its generators: some reflections, or any automorphisms."""

from dataclasses import dataclass

from certcheck.algebra.conditions import require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix
from certcheck.kernel.groups import Group
from certcheck.kernel.transport import Isometry
from certcheck.kernel.words import Matrices, Words
from certcheck.rules.horoballs.products import Products


@dataclass(frozen=True)
class Generated:
    """The generators need not be reflections. So this is no `Group`, and no rule that concludes
    something about reflections can take a fact about it."""

    lattice: Lattice
    generators: tuple[Matrix, ...]

    @classmethod
    def of(cls, products: Products) -> "Generated":
        spend(len(products.generators) * (1 + products.lattice.rank**2))
        return cls(products.lattice, tuple(products.generators.values()))

    def moved(self, isometry: Isometry) -> "Generated":
        return Generated(isometry.lattice(self.lattice), isometry.maps(self.generators))


def group_of(given: Words | Products) -> Group | Generated:
    return Generated.of(given) if isinstance(given, Products) else given.group


def generators_of(given: Words | Products) -> Matrices:
    if isinstance(given, Products):
        return given.generators
    require(given.group.name == "listed", "the words are not about a group of listed reflections")
    spend(len(given.reflections))
    return {name: given.member(name) for name in given.reflections}

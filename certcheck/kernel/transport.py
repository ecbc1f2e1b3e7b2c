"""The rules `isometry` and `transport`: the same lattice in another basis."""

from dataclasses import dataclass

from .conditions import require, spend
from .descent import Reflective
from .facts import Claim, Fact, Namer, lattice_keys, spell_matrix
from .generation import Generation
from .groups import Group, Reflection
from .index import Index
from .lattices import Lattice
from .matrices import Matrix, apply, multiply, star
from .orbits import Cusps


@dataclass(frozen=True)
class Isometry(Fact):
    """`matrix` carries `source` onto `target`, and `inverse` carries it back."""

    source: Lattice
    target: Lattice
    matrix: Matrix
    inverse: Matrix

    def claims(self, name: Namer) -> list[Claim]:
        keys = lattice_keys(self.source, target=spell_matrix(self.target, self.target.gram))
        return [Claim("isometry", f"{name(self.source)} is isometric to {name(self.target)}", keys)]


def isometry(source: Lattice, target: Lattice, matrix: Matrix) -> Isometry:
    """The columns of `matrix` are the images of the source's basis."""
    require((source.ring, source.rank) == (target.ring, target.rank), "the rings or ranks differ")
    require(target.is_integral(matrix), f"the matrix is not integral of size {target.rank}")
    require(target.gram_of(matrix) == source.gram, "the matrix does not preserve the form")
    inverse = multiply(source.gram_inverse, multiply(star(matrix), target.gram))
    require(source.is_integral(inverse), "the matrix is not onto")
    return Isometry(source, target, matrix, inverse)


Portable = Reflective | Cusps | Index | Generation


def transport(isometry: Isometry, fact: Portable) -> Portable:
    """A fact about the source, said of the target. What it said of ρ is dropped."""
    lattice = fact.lattice if isinstance(fact, Reflective) else fact.group.lattice
    require(lattice == isometry.source, "the fact is not about the isometry's source")
    if isinstance(fact, Reflective):
        return Reflective(isometry.target)
    matrix = isometry.matrix

    def moved(reflections: tuple[Reflection, ...]) -> tuple[Reflection, ...]:
        spend(len(reflections) * lattice.rank**2)
        return tuple(Reflection(apply(matrix, r.root), r.unit) for r in reflections)

    def conjugated(maps: tuple[Matrix, ...]) -> tuple[Matrix, ...]:
        return tuple(multiply(matrix, multiply(g, isometry.inverse)) for g in maps)

    group = Group(isometry.target, fact.group.name, moved(fact.group.listed))
    if isinstance(fact, Cusps):
        spend(len(fact.representatives) * lattice.rank**2)
        vectors = tuple(apply(matrix, vector) for vector in fact.representatives)
        return Cusps(group, fact.at_least, vectors, fills_group=len(vectors) == 1)
    if isinstance(fact, Generation):
        maps = conjugated(fact.matrices), conjugated(fact.automorphisms)
        return Generation(group, moved(fact.reflections), *maps)
    return Index(group, fact.at_least, fact.at_most, conjugated(fact.outside))

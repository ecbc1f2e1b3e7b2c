"""The rule `classes`: a definite lattice Λ modulo Λh, and the orbits of Aut Λ on it."""

from dataclasses import dataclass

from ..kernel.conditions import about, require, spend
from ..kernel.facts import Claim, Fact, Json, Namer, lattice_keys
from ..kernel.finite_groups import FiniteGroup, RealMatrix, integer_coordinates, real_matrix
from ..kernel.lattices import Lattice
from ..kernel.linear import Point, Span, dots
from ..kernel.matrices import Vector, times
from ..kernel.numbers import Number


@dataclass(frozen=True)
class Classes(Fact):
    """`orbits` has one vector of each class modulo Λ·modulus, grouped by the orbits of Aut Λ."""

    lattice: Lattice
    modulus: Number
    orbits: tuple[tuple[Vector, ...], ...]

    def claims(self, name: Namer) -> list[Claim]:
        lattice, modulus = self.lattice, self.lattice.ring.spell(self.modulus)
        kinds = sorted((int(max(map(lattice.norm, orbit))), len(orbit)) for orbit in self.orbits)
        count = sum(size for _, size in kinds)
        text = (
            f"{name(lattice)} has {count} classes modulo {modulus}; the orbits of its automorphism "
            f"group on them have sizes {', '.join(str(size) for _, size in kinds)}, with "
            f"representatives of norm at most {', '.join(str(norm) for norm, _ in kinds)}"
        )
        orbits: list[Json] = [{"size": size, "norm": norm} for norm, size in kinds]
        keys = lattice_keys(lattice, modulus=modulus, count=count, orbits=orbits)
        return [Claim("classes", text, keys)]


def classes(group: FiniteGroup, modulus: Number, orbits: tuple[tuple[Vector, ...], ...]) -> Classes:
    lattice = group.lattice
    require(
        lattice.ring.contains(modulus) and bool(modulus), "the modulus is not a nonzero integer"
    )
    vectors = [vector for orbit in orbits for vector in orbit]
    require(all(map(lattice.contains, vectors)), "a representative is not in the lattice")
    multiples = Span(lattice.coordinates(times(v, modulus)) for v in lattice.real_basis)
    reduced = [[multiples.reduce(integer_coordinates(lattice, v)) for v in each] for each in orbits]
    require(len(set().union(*reduced)) == len(vectors), "two representatives are congruent")
    count = multiples.index_in(Span(map(lattice.coordinates, lattice.real_basis)))
    require(len(vectors) == count, "a class has no representative")
    matrices = [real_matrix(lattice, generator) for generator in group.generators]
    for index, orbit in enumerate(reduced):
        with about(f"orbit {index}"):
            require(
                bool(orbit) and set(orbit) == _orbit(orbit[0], matrices, multiples),
                "its classes are not one orbit of the group",
            )
    return Classes(lattice, modulus, orbits)


def _orbit(start: Point, group: list[RealMatrix], multiples: Span) -> set[Point]:
    found, queue = {start}, [start]
    for point in queue:
        spend(len(group) * len(point) ** 2)
        vector = tuple(map(int, point))
        new = {multiples.reduce(dots(matrix, vector)) for matrix in group} - found
        found |= new
        queue += new
    return found

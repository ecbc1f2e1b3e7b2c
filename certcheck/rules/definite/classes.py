"""The rule `classes`: a definite lattice Λ modulo Λh, and the orbits of Aut Λ on it."""

from dataclasses import dataclass

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Point, Span, dots
from certcheck.algebra.matrices import Vector, times
from certcheck.algebra.numbers import Number
from certcheck.kernel.facts import Fact
from certcheck.rules.definite.finite_groups import FiniteGroup
from certcheck.rules.definite.isometries import RealMatrix, integer_coordinates, real_matrix


@dataclass(frozen=True)
class Classes(Fact):
    """`orbits` has one vector of each class modulo Λ·modulus, grouped by the orbits of Aut Λ."""

    lattice: Lattice
    modulus: Number
    orbits: tuple[tuple[Vector, ...], ...]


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
    def images(point: Point) -> list[Point]:
        spend(len(group) * len(point) ** 2)
        vector = tuple(map(int, point))
        return [multiples.reduce(dots(matrix, vector)) for matrix in group]

    return set(closure([start], images))

"""The rule `finite-orbit`: a group that moves some vector only finitely has infinite index."""

from collections.abc import Iterator

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import require, spend
from certcheck.algebra.linear import Integers, dots
from certcheck.algebra.matrices import Vector
from certcheck.kernel.groups import Group
from certcheck.kernel.words import Words
from certcheck.rules.definite.isometries import integer_coordinates, real_matrix
from certcheck.rules.horoballs.products import Products
from certcheck.rules.presentation.bounds import LowerBound
from certcheck.rules.subgroups.generated import GeneratedIndex
from certcheck.rules.subgroups.given import generators_of, group_of


def finite_orbit(
    given: Words | Products, vector: Vector, size: int, null: Vector
) -> LowerBound | GeneratedIndex:
    """The transvections in `null` give `vector` an infinite orbit under Aut L."""
    group = group_of(given)
    lattice = group.lattice
    require(lattice.contains(vector) and lattice.contains(null), "a vector is not in the lattice")
    require(lattice.norm(null) == 0, "the null vector's norm is not 0")
    require(bool(lattice.product(null, vector)), "the two vectors are orthogonal")
    generators = [real_matrix(lattice, g) for g in generators_of(given).values()]
    largest = max((abs(x) for g in generators for row in g for x in row), default=1)

    def images(point: Integers) -> Iterator[Integers]:
        bits = max(largest, *map(abs, point)).bit_length()
        spend(len(generators) * (5 + lattice.dimension**2 // 8), bits)
        return (dots(g, point) for g in generators)

    for count, _ in enumerate(closure([integer_coordinates(lattice, vector)], images), 1):
        require(count <= size, f"the orbit has more than {size} vectors")
    if isinstance(group, Group):
        return LowerBound(group, None)
    return GeneratedIndex(group, None, None)

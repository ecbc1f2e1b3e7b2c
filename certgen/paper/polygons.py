"""Rotations of CH¹ that pair the sides of a polygon, for a complex lattice of rank 2."""

import itertools
from collections.abc import Iterator, Sequence
from fractions import Fraction

from flint import fmpz_mat

from certgen.descent.cusp import Cusp
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.isometries import isometries_among
from certgen.lattices.reflections import Reflection

_ENTRY_NORM = 5
_MOST_SIDES = 3
_ORDERS = {Fraction(square): order for square, order in enumerate((2, 3, 4, 6))}


def small_vectors(lattice: Lattice, entry_norm: int = _ENTRY_NORM) -> list[Vector]:
    entries = [x for norm in range(entry_norm + 1) for x in lattice.ring.elements_of_norm(norm)]
    return list(map(lattice.vector, itertools.product(entries, repeat=lattice.rank)))


def small_isometries(source: Lattice, target: Lattice) -> Iterator[fmpz_mat]:
    """Maps between lattices of rank 2 that keep the form and have small entries."""
    return isometries_among(source, target, small_vectors(target))


def automorphism_polygon(cusp: Cusp) -> list[fmpz_mat]:
    candidates = list(small_isometries(cusp.lattice, cusp.lattice))
    return [candidates[k] for k in _least_polygon(cusp, candidates)]


def reflection_polygon(cusp: Cusp) -> list[Reflection]:
    lattice = cusp.lattice
    found = (
        Reflection.of(lattice, root, unit)
        for root in small_vectors(lattice)
        if lattice.norm(root) > 0
        for unit in lattice.ring.units[1:]
        if lattice.reflection(root, unit) is not None
    )
    candidates = list(dict.fromkeys(found))
    return [candidates[k] for k in _least_polygon(cusp, [each.matrix for each in candidates])]


def _least_polygon(cusp: Cusp, matrices: Sequence[fmpz_mat]) -> tuple[int, ...]:
    """The places of rotations that take ρ round a polygon of the least area, and back to ρ."""
    lattice, rho = cusp.lattice, cusp.rho

    def orientation(u: Vector, v: Vector, w: Vector) -> Fraction:
        triple = lattice.product(u, v) * lattice.product(v, w) * lattice.product(w, u)
        return Fraction(triple.coordinates[1])

    orders: dict[int, int] = {}
    for k, g in enumerate(matrices):
        (a, _), (_, d) = lattice.matrix_entries(g)
        if (a + d).norm in _ORDERS and orientation(rho, apply(g, rho), apply(g * g, rho)) <= 0:
            orders[k] = _ORDERS[(a + d).norm]

    def area(path: tuple[int, ...]) -> Fraction:
        return sum((1 - Fraction(1, orders[k]) for k in path), Fraction(-1))

    closed = []
    paths: dict[tuple[Vector, Fraction], tuple[int, ...]] = {(rho, area(())): ()}
    for _ in range(_MOST_SIDES):
        longer: dict[tuple[Vector, Fraction], tuple[int, ...]] = {}
        for ((vertex, _), path), k in itertools.product(paths.items(), orders):
            image = apply(matrices[k], vertex)
            if not cusp.height(image):
                closed.append((*path, k))
            elif not path or orientation(rho, vertex, image) > 0:
                line = lattice.times(image, cusp.height(image).inverse())
                longer.setdefault((line, area((*path, k))), (*path, k))
        paths = longer
    polygons = [path for path in closed if area(path) > 0]
    if not polygons:
        raise OutOfReach("no polygon was found whose sides are paired by small rotations")
    return min(polygons, key=area)

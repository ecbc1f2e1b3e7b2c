"""Cosets told apart by their matrices modulo an integer."""

from collections.abc import Callable, Hashable

from .conditions import require, spend
from .groups import Group
from .lattices import Lattice, is_primitive
from .linear import Integers, Span, dots, solutions
from .matrices import Matrix, apply, identity, times
from .numbers import HURWITZ, ONE, Number, rational
from .reflections import possible_reflections

Residue = tuple[Integers, ...]


def residues(group: Group, modulus: int) -> Callable[[Matrix], Hashable]:
    """The function that gives all that a matrix becomes, modulo `modulus`, when multiplied on the
    left by maps among which are all the group's reflections. It is constant on each coset."""
    lattice = group.lattice
    require(lattice.ring != HURWITZ, "residues are not defined over the quaternions")
    require(modulus >= 2, "the modulus is less than 2")

    def reduced(vectors: Matrix) -> Residue:
        return tuple(tuple(int(c) % modulus for c in lattice.coordinates(v)) for v in vectors)

    maps = {
        tuple(zip(*reduced(images), strict=True))
        for norm, unit in possible_reflections(group)
        for images in _candidates(lattice, norm, unit, modulus)
    }

    def closure(matrix: Matrix) -> Hashable:
        found = [reduced(tuple(apply(matrix, e) for e in identity(lattice.rank)))]
        seen = set(found)
        for columns in found:
            spend(len(maps) * lattice.rank * (lattice.dimension + 2) + 10)
            for rows in maps:
                image = tuple(tuple([x % modulus for x in dots(rows, v)]) for v in columns)
                if image not in seen:
                    seen.add(image)
                    found.append(image)
        return frozenset(seen)

    return closure


def _candidates(lattice: Lattice, norm: int, unit: Number, modulus: int) -> list[Matrix]:
    """The images of the real basis under v ↦ v − r(1 − ξ)<r|v>/N, for each r modulo m·M, where M
    holds the r for which this is integral. Only an r that could be primitive of norm N is taken."""
    factor, basis = (ONE - unit) * rational(norm).inverse(), lattice.real_basis
    values = [lattice.coordinates(times(lattice.products_with(v), factor)) for v in basis]
    module = solutions(list(map(lattice.coordinates, basis)), values, [1] * lattice.dimension).basis
    vectors = list(map(lattice.vector, module))
    # All that the norm of r can change by, when r changes by m·M.
    changes = [2 * modulus * lattice.product(u, v).real() for u in vectors for v in vectors]
    slack = Span([x] for x in (*changes, *(modulus**2 * lattice.norm(v) for v in vectors)))
    found = []
    for point in Span([modulus * x for x in row] for row in module).cosets(module, len(basis)):
        r = lattice.vector(point)
        if [lattice.norm(r) - norm] in slack and is_primitive(
            lattice.ring, (*r, rational(modulus))
        ):
            moves = (times(r, factor * lattice.product(r, v)) for v in basis)
            pairs = zip(basis, moves, strict=True)
            found.append(tuple(tuple(x - y for x, y in zip(v, w, strict=True)) for v, w in pairs))
    return found

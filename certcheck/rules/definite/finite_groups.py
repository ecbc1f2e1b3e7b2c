"""The rule `finite-group`: generators and the order of Aut Λ, for a definite lattice Λ."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import require, spend
from certcheck.algebra.invariants import vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, dot, dots
from certcheck.algebra.matrices import Matrix, Vector, apply, identity, times
from certcheck.algebra.numbers import Number
from certcheck.algebra.numerals import vector_text
from certcheck.kernel.facts import Fact
from certcheck.kernel.words import Words

RealMatrix = Sequence[Integers]


@dataclass(frozen=True)
class FiniteGroup(Fact):
    """`generators` generate Aut Λ, which has this order.

    If they are all reflections, `reflections` has the root's norm and the order of each.
    """

    lattice: Lattice
    order: int
    generators: tuple[Matrix, ...]
    reflections: tuple[tuple[int, int], ...] = ()


def finite_group(words: Words, generators: tuple[str, ...], order: int) -> FiniteGroup:
    """The generators that fix the first k basis vectors must take the next one to every image
    that an automorphism fixing those can give it. The order is the product of those counts."""
    lattice = words.group.lattice
    matrices = tuple(map(words.element, generators))
    norms = [row[k].real() for k, row in enumerate(lattice.gram)]
    # The enumeration rejects a lattice that is not positive definite.
    vectors = vectors_up_to(lattice, int(max(norms))) if norms else []
    candidates = [[v for v, norm in vectors if norm == wanted] for wanted in norms]
    stabiliser, found = [real_matrix(lattice, matrix) for matrix in matrices], 1
    for start in (integer_coordinates(lattice, vector) for vector in identity(lattice.rank)):
        found *= _count_images(lattice, start, stabiliser, candidates)
        stabiliser = [matrix for matrix in stabiliser if dots(matrix, start) == start]
        candidates = _narrow(lattice, start, candidates[1:])
    require(order == found, f"the order is {found}, not {order}")
    if not all(name in words.reflections for name in generators):
        return FiniteGroup(lattice, order, matrices)
    reflections = [words.reflections[name] for name in generators]
    kinds = tuple((int(lattice.norm(each.root)), _order(each.unit)) for each in reflections)
    return FiniteGroup(lattice, order, matrices, kinds)


def _count_images(
    lattice: Lattice, start: Integers, group: list[RealMatrix], candidates: list[list[Integers]]
) -> int:
    """The size of the orbit of `start`. No candidate outside it may extend to an automorphism."""
    images, *later = candidates
    settled = _orbit(start, group, len(images))
    count = len(settled)
    for image in images:
        if image not in settled:
            require(
                not _extends(lattice, [[image], *later]),
                f"a generator is missing: an automorphism fixes the basis vectors before number "
                f"{lattice.rank - len(later)} and takes that one to "
                f"{vector_text(lattice.ring, lattice.vector(image))}",
            )
            settled |= _orbit(image, group, len(images))
    return count


def _extends(lattice: Lattice, candidates: list[list[Integers]]) -> bool:
    """Whether some choice from the lists has the Gram matrix of the last basis vectors."""
    if not candidates:
        return True
    images, *later = candidates
    return all(later) and any(_extends(lattice, _narrow(lattice, v, later)) for v in images)


def _narrow(lattice: Lattice, image: Integers, later: list[list[Integers]]) -> list[list[Integers]]:
    """`later` has the candidates for the last basis vectors, and `image` is for the one before.
    Keep those with the right product: the Re<image·b|v>, for b in the ring's basis, fix it."""
    form, degree = lattice.trace_form, len(lattice.ring.basis)
    level, vector = lattice.rank - len(later) - 1, lattice.vector(image)
    spend((sum(map(len, later)) + 50) * (lattice.dimension // 4 + 2))
    for b, scalar in enumerate(lattice.ring.basis):
        covector = dots(form, integer_coordinates(lattice, times(vector, scalar)))
        wanted = form[level * degree + b][(level + 1) * degree :: degree]
        later = [
            [v for v in vectors if dot(covector, v) == value]
            for vectors, value in zip(later, wanted, strict=True)
        ]
    return later


def _orbit(start: Integers, group: list[RealMatrix], at_most: int) -> set[Integers]:
    def images(vector: Integers) -> list[Integers]:
        spend(len(group) * (len(vector) ** 2 // 10 + 1))
        return [dots(matrix, vector) for matrix in group]

    return set(islice(closure([start], images), at_most))


def _order(unit: Number) -> int:
    return len(list(closure([unit], lambda power: [power * unit])))


def integer_coordinates(lattice: Lattice, vector: Vector) -> Integers:
    """For a vector in the lattice."""
    return tuple(map(int, lattice.coordinates(vector)))


def real_matrix(lattice: Lattice, automorphism: Matrix) -> RealMatrix:
    """Its action on real coordinates."""
    spend(10 * lattice.dimension**2)
    images = (integer_coordinates(lattice, apply(automorphism, v)) for v in lattice.real_basis)
    return list(zip(*images, strict=True))

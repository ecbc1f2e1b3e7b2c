"""All the isometries between two definite lattices, by trying the images of a basis in turn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from itertools import chain, product

from certcheck.algebra.conditions import MAX_POINTS, require, spend
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, dots
from certcheck.algebra.matrices import Matrix, Vector, apply, times
from certcheck.algebra.rings import Ring

RealMatrix = Sequence[Integers]
Candidates = list[list[Integers]]
"""For each of the source's last basis vectors, the vectors of the target that it may go to."""


def vectors_of_like_norm(source: Lattice, target: Lattice) -> Candidates:
    """The enumeration rejects a target that is not positive definite."""
    norms = [row[k].real() for k, row in enumerate(source.gram)]
    shells = _shells(target, set(norms)) if norms else {}
    return [shells[norm] for norm in norms]


def _shells(lattice: Lattice, norms: set[Fraction]) -> dict[Fraction, list[Integers]]:
    """The enumeration finds one vector in each class under units: that whose last nonzero entry is
    the least of its own multiples."""
    ring, degree = lattice.ring, len(lattice.ring.basis)
    by_units = _unit_matrices(ring)

    @lru_cache(maxsize=2**14)
    def multiples(entry: Integers) -> list[Integers]:
        spend(degree * len(by_units))
        return [dots(matrix, entry) for matrix in by_units]

    def is_not_least(end: Integers) -> bool:
        is_last_entry = len(end) % degree == 0 and any(end) and not any(end[degree:])
        return is_last_entry and end[:degree] != min(multiples(end[:degree]))

    shells: dict[Fraction, list[Integers]] = {norm: [] for norm in norms}
    found = Enumerator(lattice.real_gram).within(max(norms), [0] * lattice.dimension, is_not_least)
    require(
        len(found) * len(ring.units) <= 2 * MAX_POINTS,
        f"the limit on images of a basis vector is {2 * MAX_POINTS}",
    )
    for vector, norm in found:
        if norm in shells:
            spend(len(ring.units) * (2 + lattice.rank // 4))
            entries = [multiples(vector[k : k + degree]) for k in range(0, len(vector), degree)]
            shells[norm] += [tuple(chain(*each)) for each in zip(*entries, strict=True)]
    return shells


@cache
def _unit_matrices(ring: Ring) -> list[RealMatrix]:
    """Multiplication on the right by each unit, in the ring's coordinates."""
    images = ([map(int, ring.coordinates(b * unit)) for b in ring.basis] for unit in ring.units)
    return [list(zip(*columns, strict=True)) for columns in images]


def extensions(
    source: Lattice, target: Lattice, candidates: Candidates
) -> Iterator[tuple[Integers, ...]]:
    """Each choice from the lists that has the Gram matrix of the source's last basis vectors."""
    if len(candidates) <= 1:
        yield from product(*candidates)
    elif all(candidates):
        for image in candidates[0]:
            later = narrow(source, target, image, candidates[1:])
            yield from ((image, *rest) for rest in extensions(source, target, later))


def narrow(source: Lattice, target: Lattice, image: Integers, later: Candidates) -> Candidates:
    """`image` is for the basis vector before those of `later`. Keep the candidates that have the
    right product with it: the Re<image·b|v>, for b in the ring's basis, fix that."""
    level, degree = source.rank - len(later) - 1, len(source.ring.basis)
    vector = target.vector(image)
    multiples = (integer_coordinates(target, times(vector, b)) for b in source.ring.basis)
    covectors = [dots(target.trace_form, multiple) for multiple in multiples]
    # Basis vectors that have had the same products share a list, which is sorted out once.
    lists = {id(vectors): vectors for vectors in later}
    spend((sum(map(len, lists.values())) + 50) * (source.dimension // 4 + 2))
    by_products: dict[tuple[int, Integers], list[Integers]] = defaultdict(list)
    for name, vectors in lists.items():
        for v in vectors:
            by_products[name, dots(covectors, v)].append(v)
    rows = source.trace_form[level * degree : (level + 1) * degree]
    wanted = zip(*(row[(level + 1) * degree :: degree] for row in rows), strict=True)
    return [by_products[id(vectors), each] for vectors, each in zip(later, wanted, strict=True)]


def integer_coordinates(lattice: Lattice, vector: Vector) -> Integers:
    """For a vector in the lattice."""
    return tuple(map(int, lattice.coordinates(vector)))


def real_matrix(lattice: Lattice, automorphism: Matrix) -> RealMatrix:
    """Its action on real coordinates."""
    spend(10 * lattice.dimension**2)
    images = (integer_coordinates(lattice, apply(automorphism, v)) for v in lattice.real_basis)
    return list(zip(*images, strict=True))

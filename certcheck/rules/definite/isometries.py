"""All the isometries between two definite lattices, by trying the images of a basis in turn."""

from collections.abc import Iterator, Sequence
from itertools import product

from certcheck.algebra.conditions import spend
from certcheck.algebra.invariants import vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, dot, dots
from certcheck.algebra.matrices import Matrix, Vector, apply, times

RealMatrix = Sequence[Integers]
Candidates = list[list[Integers]]
"""For each of the source's last basis vectors, the vectors of the target that it may go to."""


def vectors_of_like_norm(source: Lattice, target: Lattice) -> Candidates:
    """The enumeration rejects a target that is not positive definite."""
    norms = [row[k].real() for k, row in enumerate(source.gram)]
    vectors = vectors_up_to(target, int(max(norms))) if norms else []
    return [[v for v, norm in vectors if norm == wanted] for wanted in norms]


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
    spend((sum(map(len, later)) + 50) * (source.dimension // 4 + 2))
    for b, scalar in enumerate(source.ring.basis):
        covector = dots(target.trace_form, integer_coordinates(target, times(vector, scalar)))
        wanted = source.trace_form[level * degree + b][(level + 1) * degree :: degree]
        later = [
            [v for v in vectors if dot(covector, v) == value]
            for vectors, value in zip(later, wanted, strict=True)
        ]
    return later


def integer_coordinates(lattice: Lattice, vector: Vector) -> Integers:
    """For a vector in the lattice."""
    return tuple(map(int, lattice.coordinates(vector)))


def real_matrix(lattice: Lattice, automorphism: Matrix) -> RealMatrix:
    """Its action on real coordinates."""
    spend(10 * lattice.dimension**2)
    images = (integer_coordinates(lattice, apply(automorphism, v)) for v in lattice.real_basis)
    return list(zip(*images, strict=True))

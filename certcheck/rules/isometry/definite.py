"""The rule `distinct-definite`: by counting short vectors, or by trying all images of a basis."""

from collections import Counter
from fractions import Fraction

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.invariants import vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, dots
from certcheck.algebra.matrices import Matrix
from certcheck.rules.definite.isometries import (
    Candidates,
    RealMatrix,
    narrow,
    real_matrix,
    vectors_of_like_norm,
)
from certcheck.rules.isometry.distinct import NotIsometric, require_one_ring


def distinct_definite(
    source: Lattice,
    target: Lattice,
    norm: int | None = None,
    backwards: bool = False,
    symmetries: tuple[Matrix, ...] = (),
) -> NotIsometric:
    """With a `norm`, the counts of vectors up to it differ. With none, the source's basis has no
    image in the target, or if `backwards` the target's has none in the source. The `symmetries`
    of the lattice that is searched only save work.

    The enumeration rejects a lattice that is not positive definite.
    """
    require_one_ring(source, target)
    placed, searched = (target, source) if backwards else (source, target)
    for number, matrix in enumerate(symmetries):
        with about(f"symmetry {number}"):
            searched.require_automorphism(matrix)
    if norm is None:
        group = [real_matrix(searched, matrix) for matrix in symmetries]
        require(
            not _has_image(placed, searched, vectors_of_like_norm(placed, searched), group),
            "one lattice holds vectors with the Gram matrix of the other",
        )
    else:
        require(
            _counts(source, norm) != _counts(target, norm),
            f"the lattices have as many vectors of each norm up to {norm}",
        )
    return NotIsometric(source, target)


def _counts(lattice: Lattice, bound: int) -> Counter[Fraction]:
    return Counter(norm for _, norm in vectors_up_to(lattice, bound))


def _has_image(
    placed: Lattice, searched: Lattice, candidates: Candidates, group: list[RealMatrix]
) -> bool:
    """The group fixes the images chosen so far, so one candidate stands for its whole orbit."""
    if not candidates or not all(candidates):
        return not candidates
    first, *later = candidates
    spend(len(first) * (2 + len(group) * (searched.dimension**2 // 10 + 1)))
    moved = {vector: [dots(matrix, vector) for matrix in group] for vector in first}
    settled: set[Integers] = set()
    # A candidate that many symmetries fix leaves them all to the next level.
    for image in sorted(first, key=lambda vector: -moved[vector].count(vector)):
        if image not in settled:
            fixing = [m for m, other in zip(group, moved[image], strict=True) if other == image]
            if _has_image(placed, searched, narrow(placed, searched, image, later), fixing):
                return True
            settled.update(closure([image], moved.__getitem__))
    return False

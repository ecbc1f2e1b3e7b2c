"""Comparing two definite lattices in reduced bases: by short vectors, and summand by summand."""

from collections import Counter
from collections.abc import Sequence

from flint import fmpz_mat

from certgen.algebra import enumeration
from certgen.algebra.closure import closure
from certgen.algebra.spans import invert
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.isometries import find_isometry
from certgen.lattices.modules import combination
from certgen.lattices.reduction import scaled_norms
from certgen.runs.budget import stop_if_spent


def basis_norms(lattice: Lattice) -> list[int]:
    return [int(row[k].real) for k, row in enumerate(lattice.gram)]


def norm_counts(reduced: Lattice, bound: int, most: int) -> Counter[int] | None:
    """The number of vectors of each norm up to the bound, or None if there are over `most`."""
    try:
        vectors = enumeration.short_vectors(reduced.real_gram, bound, limit=most)
    except OutOfReach:
        stop_if_spent()
        return None
    norms, denominator = scaled_norms(reduced, vectors)
    return Counter(norm // denominator for norm in norms.tolist())


def telling_norm(first: Lattice, second: Lattice, most: int) -> int | None:
    """The least norm that the two take unequally often, if it shows among `most` vectors."""
    bound = min(basis_norms(first) + basis_norms(second))
    while True:
        mine = norm_counts(first, bound, most)
        if mine is None or (theirs := norm_counts(second, bound, most)) is None:
            return None
        if mine != theirs:
            return min(norm for norm in mine | theirs if mine[norm] != theirs[norm])
        bound += 1 + bound // first.dimension


def isometry_by_summands(source: Lattice, target: Lattice) -> fmpz_mat | None:
    """As `find_isometry`, which a long summand beside a short one would put out of reach.

    Summands of definite lattices cancel, so those that the bases show may be matched first.
    """
    if source == target:
        return source.identity()
    unmatched, unplaced = _summands(target), list[Vector]()
    starts: list[Vector] = []
    images: list[Vector] = []
    for summand in _summands(source):
        for other in unmatched:
            if found := _images(source, summand, target, other):
                unmatched.remove(other)
                starts, images = starts + summand, images + found
                break
        else:
            unplaced += summand
    if unplaced or unmatched:
        rest = [vector for summand in unmatched for vector in summand]
        # One summand on each side is a pair that has just failed.
        was_tried = unplaced in _summands(source) and len(unmatched) == 1
        if was_tried or not (found := _images(source, unplaced, target, rest)):
            return None
        starts, images = starts + unplaced, images + found
    return target.map_from_images(images) * invert(source.map_from_images(starts))


def _summands(lattice: Lattice) -> list[list[Vector]]:
    """The basis, in mutually orthogonal sets."""
    places = range(lattice.rank)
    parts = {
        tuple(sorted(closure([start], lambda a: (b for b in places if lattice.gram[a][b]))))
        for start in places
    }
    return [list(map(lattice.basis_vector, part)) for part in sorted(parts)]


def _images(
    source: Lattice, starts: Sequence[Vector], target: Lattice, ends: Sequence[Vector]
) -> list[Vector] | None:
    """Those of `starts`, under an isometry of their span onto that of `ends`."""
    if len(starts) != len(ends):
        return None
    small, other = source.sublattice(starts), target.sublattice(ends)
    if small == other:
        return list(ends)
    if (found := find_isometry(small, other)) is None:
        return None
    columns = (other.entries(apply(found, small.basis_vector(k))) for k in range(small.rank))
    return [combination(target, ends, column) for column in columns]

"""Short products of reflections, found in any rank with no covering."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.neighbourhood import Neighbourhood, midpoint, origin, separation
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.runs import progress
from certgen.runs.budget import limited_work, stop_if_spent
from certgen.words.beam import Beam
from certgen.words.carrying import carrying_factors
from certgen.words.pool import find_pool, moved_space
from certgen.words.ranks import least_length, lowering_factors, reflection_of
from certgen.words.words import Word, product

# A longer timeout does not raise this, as that would change the word and so the bytes written.
_WORK = 4_000_000
_POOL, _POOL_IN_IMAGE = 700, 2000
_LARGEST_TRACE = 2**20
_CENTRINGS = 3


class ShortWords:
    """Searches for words among the reflections of the group near one point."""

    def __init__(self, lattice: Lattice, group: str, point: Vector) -> None:
        self._lattice, self._group, self._near = lattice, group, Neighbourhood(lattice, point)
        self._beam: Beam | None = None

    def by_ranks(self, matrix: fmpz_mat) -> Word | None:
        """One of the least length that the rank of matrix − 1 allows, which must be positive."""
        near, inside = self._near, self._near.inside(matrix)
        pool = find_pool(near, self._group, moved_space(near, inside), _POOL_IN_IMAGE)
        return self._word(lowering_factors(near.lattice, self._group, pool, inside))

    def by_beam(self, matrices: Sequence[fmpz_mat], shorter_than: int | None = None) -> Word | None:
        """One for any of the matrices, none of which is the identity."""
        near = self._near
        if self._beam is None:
            self._beam = Beam(near, find_pool(near, self._group, near.whole_space(), _POOL))
        return self._word(self._beam.factors(list(map(near.inside, matrices)), shorter_than))

    def carrying(self, start: Vector, target: Vector) -> Word | None:
        """One that sends the line of a primitive null vector to that of another."""
        near, back = self._near, invert(self._near.basis)
        pool = find_pool(near, self._group, near.whole_space(), _POOL)
        return self._word(carrying_factors(near, pool, apply(back, start), apply(back, target)))

    def _word(self, factors: Sequence[fmpz_mat] | None) -> Word | None:
        if factors is None:
            return None
        basis, back = self._near.basis, invert(self._near.basis)
        distinct = {str(each): each for each in factors}
        letters = {
            k: reflection_of(self._lattice, self._group, basis * each * back)
            for k, each in distinct.items()
        }
        return product(
            self._lattice, [letter for each in factors if (letter := letters[str(each)])]
        )


def short_word(lattice: Lattice, group: str, matrices: Sequence[fmpz_mat]) -> Word | None:
    """The shortest word that a little work finds for any of these multiples of one matrix."""
    matrices = sorted(matrices, key=lambda matrix: least_length(lattice, matrix))
    if matrices[0] == lattice.identity():
        return product(lattice, [])
    for matrix in matrices:
        if reflection := reflection_of(lattice, group, matrix):
            return reflection
    progress.report("looking for a short product of reflections")
    best = None
    with suppress(OutOfReach), limited_work(_WORK):
        # The trace bounds how far every point is moved, and so how near the mirrors can all be.
        is_near = (
            abs(sum(int(matrices[0][k, k]) for k in range(lattice.dimension))) < _LARGEST_TRACE
        )
        point = _centre(lattice, matrices[0]) if is_near else origin(lattice)
        search, least = (
            ShortWords(lattice, group, point),
            max(2, least_length(lattice, matrices[0])),
        )
        for matrix in matrices if is_near else ():
            if least_length(lattice, matrix) == least and (best := search.by_ranks(matrix)):
                return best
        best = search.by_beam(matrices)
    stop_if_spent()
    return best


def short_way(lattice: Lattice, group: str, start: Vector, target: Vector) -> Word | None:
    """A word that a little work finds from the line of one primitive null vector to another's."""
    if any(lattice.times(target, unit) == start for unit in lattice.ring.units):
        return product(lattice, [])
    progress.report("looking for a short product of reflections")
    with suppress(OutOfReach), limited_work(_WORK):
        return ShortWords(lattice, group, origin(lattice)).carrying(start, target)
    stop_if_spent()
    return None


def _centre(lattice: Lattice, matrix: fmpz_mat) -> Vector:
    """A point that the matrix moves little. Midway to its image, any point is near such a one."""

    def displacement(point: Vector) -> Fraction:
        return separation(lattice, point, apply(matrix, point))

    point = origin(lattice)
    for _ in range(_CENTRINGS):
        middle = midpoint(lattice, point, apply(matrix, point))
        if 4 * displacement(middle) > displacement(point):
            break
        point = middle
    return point

"""For each cusp of a group, a null vector that is small in the basis that the user gave."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import short_vectors
from certgen.algebra.spans import invert, size
from certgen.descent.neighbourhood import Neighbourhood, origin
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.atlas import Atlas, Ball
from certgen.horoballs.charts import column, entries_of
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.isometries import coordinate_forms
from certgen.lattices.modules import primitive
from certgen.runs import progress
from certgen.runs.budget import remembered, spend, stop_if_spent

_VECTORS_SEARCHED = 200_000
_CANDIDATES = 150
# In a skewed basis the way down is a narrow valley, as long as the entries are large.
_SWEEPS = _IMPROVEMENTS = 20
_PRIME = 2**31 - 1


@dataclass(frozen=True)
class Representative:
    """The image of a cusp's null vector under `matrix`, which is the value of `word`. `vector` is
    that image in the given basis."""

    cusp: int
    word: Powers
    matrix: fmpz_mat
    vector: tuple[int, ...]


def small_representatives(
    atlas: Atlas,
    given: Lattice,
    starts: Iterable[tuple[int, Powers]],
    orbit: Callable[[int, Powers], Hashable],
) -> list[Representative]:
    """`orbit` names the orbit of a cusp's image under a word, and `starts` meet every orbit.

    The small null vectors of the given basis are tried, and then the neighbours of the best so far.
    """
    progress.report("finding small null vectors")
    best: dict[Hashable, Representative] = {}

    def made(cusp: int, word: Powers, matrix: fmpz_mat) -> Representative:
        vector = entries_of(atlas.basis * (matrix * atlas.cusps[cusp].chart.null))
        return Representative(cusp, word, matrix, vector)

    def length(each: Representative) -> int:
        spend(30)
        return euclidean_norm(given, each.vector)

    def improves(candidates: Iterable[Representative]) -> bool:
        before = dict(best)
        for each in sorted(candidates, key=length):
            if len(best) == count and length(each) >= max(map(length, best.values())):
                break
            key = orbit(each.cusp, each.word)
            if key not in best or length(each) < length(best[key]):
                best[key] = each
        return best != before

    def near(each: Representative) -> Iterator[Representative]:
        """The neighbours about the translate of the box where they are smallest."""
        cusp = atlas.cusps[each.cusp]

        def neighbour(ball: Ball, exponents: Sequence[int]) -> Representative:
            word = each.word + cusp.stabiliser.translation_word(exponents) + ball.word
            matrix = each.matrix * cusp.chart.translation(exponents) * invert(ball.inverse)
            return made(ball.move.source, word, matrix)

        lowest = _lowest(lambda n: length(neighbour(cusp.balls[0], n)), cusp.chart.dimension)
        return (neighbour(ball, lowest) for ball in cusp.balls[:_CANDIDATES])

    def tidied(each: Representative) -> Representative:
        """The unit multiple that is shortest to write, of those that the stabiliser gives."""
        stabiliser, degree = atlas.cusps[each.cusp].stabiliser, given.ring.degree
        turns = {q[-degree:]: lift for q, lift in reversed(stabiliser.lifts.items())}.values()
        turned = (made(each.cusp, each.word + word, each.matrix * lift) for lift, word in turns)
        return min(turned, key=lambda x: (size(x.vector), [-entry for entry in x.vector]))

    first = [made(cusp, word, atlas.alphabet.value(word)) for cusp, word in starts]
    count, back = len({orbit(each.cusp, each.word) for each in first}), invert(atlas.basis)
    for null in small_nulls(given):
        word, inverse, cusp = atlas.descend(back * column(null))
        first.append(made(cusp, word, invert(inverse)))
    improves(first)
    for _ in range(_IMPROVEMENTS):
        if not improves([candidate for each in best.values() for candidate in near(each)]):
            break
    return [tidied(each) for each in sorted(best.values(), key=lambda x: (x.cusp, length(x)))]


def _lowest(function: Callable[[list[int]], int], dimension: int) -> list[int]:
    """Towards a local minimum, by steps along the axes that double while they help."""
    point, before = [0] * dimension, None
    least = function(point)
    for _ in range(_SWEEPS):
        if least == before:
            break
        before = least
        for axis, step in product(range(dimension), (1, -1)):
            while (
                value := function(moved := [*point[:axis], point[axis] + step, *point[axis + 1 :]])
            ) < least:
                point, least, step = moved, value, 2 * step
    return point


@remembered
def small_nulls(lattice: Lattice) -> list[Vector]:
    """Primitive ones with the least entries, on different lines."""
    space = diagonal(lattice.ring, [1] * lattice.rank)
    vectors, bound = np.zeros((0, lattice.dimension), np.int64), 2
    try:
        while len(vectors) < _VECTORS_SEARCHED // 8:
            vectors = short_vectors(space.real_gram, bound, limit=_VECTORS_SEARCHED)
            bound += 1 + bound // 3
    except OutOfReach:
        stop_if_spent()
    form = (coordinate_forms(lattice)[0] % _PRIME).astype(np.int64)
    nulls = vectors[(vectors @ form * vectors).sum(axis=1) % _PRIME == 0]
    order = np.argsort((nulls @ coordinate_forms(space)[0] * nulls).sum(axis=1), kind="stable")
    return list(islice(_new_lines(lattice, map(tuple, nulls[order].tolist())), _CANDIDATES))


def nulls_near_origin(lattice: Lattice) -> list[Vector]:
    """Primitive ones that are small for a basis in which no null vector has small entries."""
    try:
        near = Neighbourhood(lattice, origin(lattice))
    except OutOfReach:
        stop_if_spent()
        return []
    vectors = near.vectors(near.whole_space(), _VECTORS_SEARCHED // 8)
    nulls = vectors[near.norms(vectors) == 0][: _CANDIDATES * len(lattice.ring.units)]
    images = (apply(near.basis, null) for null in nulls.tolist())
    ordered = sorted(images, key=lambda null: euclidean_norm(lattice, null))
    return list(islice(_new_lines(lattice, ordered), _CANDIDATES))


def euclidean_norm(lattice: Lattice, vector: Vector) -> int:
    """The sum of the norms of a lattice vector's entries."""
    degree, whole = lattice.ring.degree, list(map(int, vector))
    return sum(lattice.ring.norm(whole[k : k + degree]) for k in range(0, len(whole), degree))


def _new_lines(lattice: Lattice, vectors: Iterable[Vector]) -> Iterator[Vector]:
    seen: set[Vector] = set()
    for vector in vectors:
        if vector not in seen and not lattice.norm(vector):
            spend(300)
            seen.update(lattice.times(vector, unit) for unit in lattice.ring.units)
            yield primitive(lattice, vector)

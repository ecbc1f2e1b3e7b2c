"""Whether the affine map from one simplex to another is a symmetry of a system of balls."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter, mul

from certcheck.algebra.conditions import foresee, require, spend
from certcheck.algebra.linear import Integers, dot, dots
from certcheck.kernel.balls import BallSystem, Grid


@dataclass(frozen=True)
class Simplex:
    """Numbered sites, and covectors with dual[k]·(position of site l) = denominator·δ_kl."""

    sites: Integers
    dual: Sequence[Integers]
    denominator: int


class _Distances(dict[int, int]):
    """From one position (a, b) to each (a', b') that is asked for: |a'b − ab'|²."""

    def __init__(self, index: int, positions: Sequence[Integers], images: Sequence[Integers]):
        self._positions, self._images, self._index = positions, images, index

    def __missing__(self, other: int) -> int:
        mine, theirs = self._positions[self._index], self._positions[other]
        my_norm, *my_image = self._images[self._index]
        a, a_other = mine[0], theirs[0]
        cross = 2 * a * a_other * dot(my_image, theirs[1:])
        self[other] = a_other**2 * my_norm + a**2 * self._images[other][0] - cross
        return self[other]


class _GridTest:
    """Whether maps preserve a grid, with each position's coordinates packed into one integer.

    The image of a row of the grid has coordinates Σ_k weight_k·coordinates_k / D, so each digit
    of the packed sum must be a multiple of D. That holds exactly when the sum is D times a number
    with small digits, as the digits are too narrow to carry into each other.
    """

    def __init__(self, grid: Grid, positions: Sequence[Integers], simplices: Sequence[Simplex]):
        size = len(grid.rows)
        foresee(len(positions) * size**2 // 10)
        coordinates = [dots(grid.dual, position) for position in positions]
        largest_modulus = grid.denominator * max(simplex.denominator for simplex in simplices)
        half = 1 << (size * max(abs(x) for row in coordinates for x in row)).bit_length()
        width = (half * largest_modulus).bit_length() + 2
        spend((len(positions) + size * len(simplices)) * size**2 // 10, width)
        places = [1 << (width * k) for k in range(size)]
        self._grid, self._width = grid, width
        self._packed = [dot(row, places) for row in coordinates]
        self._bias = half * sum(places)
        self._beyond = ~((2 * half - 1) * sum(places))
        self._weights: dict[Integers, list[Integers]] = {}

    def is_preserved(self, source: Simplex, images: Sequence[int]) -> bool:
        spend(len(images) ** 2 // 4 + 1, self._width)
        modulus = source.denominator * self._grid.denominator
        if source.sites not in self._weights:
            rows = (tuple([x % modulus for x in dots(source.dual, r)]) for r in self._grid.rows)
            self._weights[source.sites] = [row for row in set(rows) if any(row)]
        packed = [self._packed[site] for site in images]
        for weights in self._weights[source.sites]:
            quotient, remainder = divmod(sum(map(mul, weights, packed)), modulus)
            if remainder or (quotient + self._bias) & self._beyond:
                return False
        return True


class SymmetryTest:
    """For positions with a > 0, and at least one simplex of them."""

    def __init__(
        self, system: BallSystem, positions: Sequence[Integers], simplices: Sequence[Simplex]
    ) -> None:
        self._positions = positions
        lowered = [dots(system.form, position[1:]) for position in positions]
        images = [(dot(b, p[1:]), *b) for b, p in zip(lowered, positions, strict=True)]
        self._distances = [_Distances(k, positions, images) for k in range(len(positions))]
        self._grids = [_GridTest(grid, positions, simplices) for grid in system.all_grids]

    def _table(self, sites: Sequence[int]) -> list[Integers]:
        return list(map(itemgetter(*sites), [self._distances[site] for site in sites]))

    def require_symmetry(self, source: Simplex, images: Sequence[int]) -> None:
        """The map that sends the k-th site of `source` to the position numbered images[k]."""
        positions = self._positions
        require(
            [positions[site][0] for site in source.sites] == [positions[k][0] for k in images],
            "it matches sites that are sums of different numbers of balls",
        )
        require(self._table(source.sites) == self._table(images), "its map is not an isometry")
        require(
            all(grid.is_preserved(source, images) for grid in self._grids),
            "its map is not a symmetry of the balls",
        )

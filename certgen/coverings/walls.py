"""A triangulation of the balls in one chamber, together with its walls.

In the chamber, the nearest ball of each orbit is the one centred there, so the sites are a finite
list. Ties are broken by lowering the n-th site by εⁿ, which pulls walls first, then larger balls.
"""

import heapq
import random
from fractions import Fraction

import numpy as np

from certgen.coverings.arrays import Array, integers, least_ratios, product
from certgen.coverings.chamber import Chamber
from certgen.coverings.covering import Triangulation, Witness
from certgen.coverings.frame import Frame
from certgen.coverings.simplices import Plane, Simplex, climb, count_simplices
from certgen.runs.budget import Cap, spend

_SIMPLICES = Cap("simplices in a chamber", 40_000)

Corners = tuple[int, ...]


class WallWalk:
    """A simplex is the increasing tuple of its sites' numbers."""

    def __init__(self, frame: Frame, chamber: Chamber) -> None:
        self._frame, self._chamber = frame, chamber
        self._wall_count = len(chamber.walls)
        self._families = [-1] * self._wall_count
        blocks = [chamber.walls]
        for grid in sorted(frame.grids, key=lambda grid: -grid.radius_squared):
            blocks.append(frame.balls_at(grid, chamber.lattice_points(grid, frame.period)))
            self._families += [grid.family] * len(blocks[-1])
        self._sites = np.concatenate(blocks)

    def run(self, *, stop_at_gap: bool) -> Triangulation | Plane | None:
        """The triangulation, or a locally deepest gap, or None if there are no balls."""
        if len(self._sites) == self._wall_count:
            return None
        planes: dict[Corners, Plane] = {}
        open_facets: set[Corners] = set()
        # The highest power comes first, which leads to a gap early if there is one.
        queue: list[tuple[Fraction, Corners, Simplex]] = []

        def add(corners: Corners) -> None:
            count_simplices(len(planes) + 1, _SIMPLICES)
            simplex = self._simplex(corners)
            planes[corners] = simplex.plane
            open_facets.symmetric_difference_update(_facets(corners))
            heapq.heappush(queue, (-simplex.plane.power, corners, simplex))

        add(self._first_simplex())
        while queue:
            _, corners, simplex = heapq.heappop(queue)
            if stop_at_gap and simplex.plane.power > 0:
                return climb(corners, self._simplex, self._cross)
            tableau = None
            for k, facet in enumerate(_facets(corners)):
                if facet in open_facets and facet[-1] >= self._wall_count:
                    tableau = tableau or self._tableau(simplex)
                    add(_neighbour(corners, k, *tableau))
        listed = sorted(planes)
        return Triangulation(
            self._frame,
            [planes[corners] for corners in listed],
            self._chamber.reflections,
            lambda: self._witness(listed),
        )

    def _simplex(self, corners: Corners) -> Simplex:
        spend(200 + 2 * len(corners) ** 2)
        return Simplex(self._frame, self._sites[list(corners)])

    def _tableau(self, simplex: Simplex) -> tuple[Array, Array]:
        """Every site's weights in the simplex, and its slack."""
        spend(self._sites.size // 50)
        return product(self._sites[:, :-1], simplex.sides), simplex.plane.slack(self._sites)

    def _cross(self, corners: Corners, facet: int) -> Corners:
        return _neighbour(corners, facet, *self._tableau(self._simplex(corners)))

    def _first_simplex(self) -> Corners:
        """The simplex over one generic point, by the simplex method."""
        corners = (*range(self._frame.dimension), self._wall_count)
        generator = random.Random(0)
        mixture = integers([generator.randrange(1000, 100_000) for _ in corners])
        target = product(mixture, self._sites[list(corners), :-1])
        while True:
            simplex = self._simplex(corners)
            weights, slack = self._tableau(simplex)
            entering = _site_below(corners, weights, slack)
            if entering is None:
                return corners
            leaving = least_ratios(product(target, simplex.sides), weights[entering])[0]
            corners = _exchange(corners, int(leaving), entering)

    def _witness(self, listed: list[Corners]) -> Witness:
        frame = self._frame
        used = sorted({site for corners in listed for site in corners})
        balls = [site for site in used if site >= self._wall_count]
        walls = [site for site in used if site < self._wall_count]
        numbers = {site: number for number, site in enumerate(balls + walls)}
        rows = self._sites.tolist()
        normals = frame.to_ambient(self._sites[walls, 1:-1] * frame.period)
        return {
            "balls": [frame.ball_entry(self._families[site], rows[site][:-1]) for site in balls],
            "walls": [
                {"normal": list(normal), "level": rows[site][-1] * frame.period / (2 * frame.unit)}
                for site, normal in zip(walls, normals, strict=True)
            ],
            "base_point": list(frame.to_ambient(self._chamber.inner_point(frame.period)[None])[0]),
            "simplices": sorted(sorted(numbers[site] for site in corners) for corners in listed),
        }


def _facets(corners: Corners) -> list[Corners]:
    return [corners[:k] + corners[k + 1 :] for k in range(len(corners))]


def _exchange(corners: Corners, position: int, site: int) -> Corners:
    return tuple(sorted((*corners[:position], site, *corners[position + 1 :])))


def _neighbour(corners: Corners, facet: int, weights: Array, slack: Array) -> Corners:
    """The simplex across a facet: the plane turns about it until it meets another site."""
    beyond = -weights[:, facet]
    tied = least_ratios(slack, beyond)
    for position, corner in enumerate(corners):
        if len(tied) == 1 or tied[0] < corner:
            break
        tied = tied[least_ratios(weights[tied, position], beyond[tied])]
    return _exchange(corners, facet, int(tied[0]))


def _site_below(corners: Corners, weights: Array, slack: Array) -> int | None:
    """A site whose slack is negative once the sites are lowered, if there is one."""
    if slack.min() < 0:
        return int(slack.argmin())
    for site in np.flatnonzero(slack == 0).tolist():
        earlier = (w for corner, w in zip(corners, weights[site], strict=True) if corner <= site)
        if next((weight for weight in earlier if weight), -1) < 0:
            return int(site)
    return None

"""The argument of the covering rule: simplices that fill space, each inside its own balls."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from string import ascii_letters

from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.linear import (
    Integers,
    Point,
    Rationals,
    cleared,
    combination,
    dot,
    dots,
    inverse,
)
from certcheck.kernel.balls import BallSystem, Grid, Site
from certcheck.kernel.pairings import Simplex, SymmetryTest

Facet = tuple[int, int]
"""A simplex's number, and the place in it of the site that is left out."""
Pairing = tuple[int, int, int, int, str]
"""simplex, facet, target, apex, permutation."""
Symmetry = tuple[Sequence[Integers], Sequence[Rationals]]
"""Independent positions, and their images."""


@dataclass(frozen=True)
class Wall:
    normal: Point
    level: Fraction


@dataclass(frozen=True)
class Tiling:
    """The witness. Sites are numbered from 0 through balls, sums, walls and then points."""

    balls: tuple[Integers, ...] = ()
    sums: tuple[Integers, ...] = ()
    walls: tuple[Wall, ...] = ()
    base_point: Point = ()
    points: tuple[Point, ...] = ()
    simplices: tuple[Integers, ...] = ()
    pairings: tuple[Pairing, ...] = ()


@dataclass(frozen=True)
class Cover:
    """The closed balls cover space. The open ones miss at most the `candidates` and their images
    under the group that `symmetries` and the `period` generate. Those two are in one system of
    coordinates, which a similarity leaves behind."""

    system: BallSystem
    candidates: tuple[Point, ...]
    symmetries: tuple[Symmetry, ...]
    period: Grid


def check_tiling(system: BallSystem, tiling: Tiling) -> Cover:
    if system.dimension == 0:
        centred = (f for f in system.families if system.has_residue(f, 0, f.residue))
        require(
            any(f.radius_squared >= 0 for f in centred), "no ball holds the one point of the space"
        )
        return Cover(system, ((),), (), system.all_grids[0])
    require(bool(tiling.simplices), "there is no simplex")
    require(not (tiling.walls and tiling.pairings), "a witness with walls may use no pairings")
    sites = _sites(system, tiling)
    form_inverse = inverse(system.form, "the form is singular")
    simplices, candidates = [], set()
    for index, numbers in enumerate(tiling.simplices):
        with about(f"simplex {index}"):
            simplices.append(_simplex(numbers, sites, system.dimension))
            candidates.update(_tight_centre(system, form_inverse, simplices[-1], sites))

    positions = [site.position for site in sites] + _points(system, tiling.points)
    paired, symmetries = _check_pairings(system, tiling.pairings, simplices, positions)
    _require_neighbours(simplices, positions, paired)
    rows = system.all_grids[0].rows
    for wall in (site for site in sites if site.position[0] == 0):
        symmetries.append((rows, [system.mirror_image(wall, row) for row in rows]))
    return Cover(system, tuple(sorted(candidates)), tuple(symmetries), system.all_grids[0])


def _sites(system: BallSystem, tiling: Tiling) -> list[Site]:
    balls, others = [], []
    for index, row in enumerate(tiling.balls):
        with about(f"ball {index}"):
            balls.append(system.ball(row))
    for index, members in enumerate(tiling.sums):
        require(_are_numbers(members, len(balls)), f"sum {index} is not a list of balls")
        position = tuple(map(sum, zip(*(balls[k].position for k in members), strict=True)))
        others.append(Site(position, sum(balls[k].e for k in members)))
    for index, wall in enumerate(tiling.walls):
        with about(f"wall {index}"):
            others.append(system.wall(wall.normal, wall.level, tiling.base_point))
    return balls + others


def _points(system: BallSystem, points: Sequence[Point]) -> list[Integers]:
    rows, below = cleared([*p[:1], *(x * system.scale for x in p[1:])] for p in points)
    require(
        below == 1 and all(len(row) == system.dimension + 1 for row in rows),
        "an entry of `points` is not the position of a sum of balls",
    )
    return rows


def _are_numbers(numbers: Sequence[int], count: int) -> bool:
    return bool(numbers) and min(numbers) >= 0 and max(numbers) < count


def _simplex(numbers: Integers, sites: Sequence[Site], dimension: int) -> Simplex:
    require(len(numbers) == dimension + 1, f"it does not have {dimension + 1} sites")
    require(_are_numbers(numbers, len(sites)), "it names a site that does not exist")
    # Walls have a = 0, so independent sites are not all walls.
    columns = list(zip(*(sites[k].position for k in numbers), strict=True))
    return Simplex(numbers, *inverse(columns, "its sites are not independent"))


def _tight_centre(
    system: BallSystem,
    form_inverse: tuple[list[Integers], int],
    simplex: Simplex,
    sites: Sequence[Site],
) -> list[Point]:
    """Solve e_k = 2c·b_k − γa_k and require |c|² ≤ γ. Return c in case of equality."""
    constants = [sites[k].e for k in simplex.sites]
    minus_gamma, *covector = dots(zip(*simplex.dual, strict=True), constants)
    # c is centre / below, and γ is −minus_gamma / simplex.denominator.
    centre, below = dots(form_inverse[0], covector), 2 * form_inverse[1] * simplex.denominator
    excess = dot(centre, covector) + 2 * below * minus_gamma
    require(excess <= 0, "its balls are too small to cover it")
    return [] if excess else [combination([Fraction(1, below * system.scale)], [centre])]


def _check_pairings(
    system: BallSystem,
    pairings: Sequence[Pairing],
    simplices: Sequence[Simplex],
    positions: Sequence[Integers],
) -> tuple[set[Facet], list[Symmetry]]:
    """Each pairing puts an image of `target` across a facet, and so the other way round too."""
    paired: set[Facet] = set()
    symmetries: list[Symmetry] = []
    if not pairings:
        return paired, symmetries
    test, size = SymmetryTest(system, positions, simplices), system.dimension + 1
    corners = [[positions[site] for site in simplex.sites] for simplex in simplices]
    for index, (here, facet, target, apex, letters) in enumerate(pairings):
        with about(f"pairing {index}"):
            require(_are_numbers((here, target), len(simplices)), "there is no such simplex")
            require(0 <= facet < size, "there is no such facet")
            require(0 <= apex < len(positions), "there is no such apex")
            permutation = [ascii_letters.find(letter) for letter in letters]
            require(sorted(permutation) == list(range(size)), "its letters are no permutation")
            simplex = simplices[here]
            require(
                dot(simplex.dual[facet], positions[apex]) < 0, "its apex is not across the facet"
            )
            images = [apex if k == facet else simplex.sites[k] for k in permutation]
            test.require_symmetry(simplices[target], images)
        paired.update([(here, facet), (target, permutation.index(facet))])
        symmetries.append((corners[target], [positions[site] for site in images]))
    return paired, symmetries


def _require_neighbours(
    simplices: Sequence[Simplex], positions: Sequence[Integers], paired: set[Facet]
) -> None:
    """Every other facet is all walls, or is shared with a listed simplex on its other side."""
    sharing: dict[Integers, list[Facet]] = defaultdict(list)
    for index, simplex in enumerate(simplices):
        for place in range(len(simplex.sites)):
            facet = tuple(sorted(simplex.sites[:place] + simplex.sites[place + 1 :]))
            sharing[facet].append((index, place))
    for facet, members in sharing.items():
        if all(positions[site][0] == 0 for site in facet):
            continue
        spend(len(members) ** 2 * len(facet) // 8)
        apexes = [positions[simplices[index].sites[place]] for index, place in members]
        for index, place in members:
            require(
                (index, place) in paired or min(dots(apexes, simplices[index].dual[place])) < 0,
                f"simplex {index}: nothing lies across the facet opposite its site {place}",
            )

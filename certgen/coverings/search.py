"""The entry points: choose between walls and images, and read off the result."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from certgen.coverings.arrays import rationals
from certgen.coverings.budget import Budget, TooLarge
from certgen.coverings.chamber import find_chamber
from certgen.coverings.covering import Covering, Gap, Triangulation
from certgen.coverings.frame import Frame
from certgen.coverings.images import ImageWalk
from certgen.coverings.simplices import Plane
from certgen.coverings.system import BallSystem, Family, Point
from certgen.coverings.walls import WallWalk
from certgen.errors import OutOfReach
from certgen.euclidean.rationals import Matrix

_COVERING_WORK = 200_000_000
_RADIUS_WORK = 10_000_000


@dataclass(frozen=True)
class CoveringRadius:
    """`covering` is by the balls of this radius about Zᵈ, and `deep_hole` is in none of them."""

    squared: Fraction
    deep_hole: Point
    covering: Covering


def find_covering(
    system: BallSystem,
    *,
    deadline: float | None = None,
    progress: Callable[[str], None] | None = None,
) -> Covering | Gap:
    """Prove that the closed balls cover space, or find a point outside them all.

    Raises OutOfReach at `deadline`, a value of time.monotonic(), or at a cap on size.
    """
    if not system.gram:
        powers = [power for _, _, power in system.balls_near(())]
        return Covering(None, [] if any(powers) else [rationals(())]) if powers else Gap(())
    frame = Frame(system)
    outcome = _walk(frame, lambda: Budget(_COVERING_WORK, deadline, progress), stop_at_gap=True)
    if isinstance(outcome, Triangulation):
        return Covering(outcome, outcome.centres(0))
    if outcome is None:
        return _gap_near(system, (Fraction(0),) * frame.dimension)
    return _gap_near(system, frame.to_ambient(outcome.centre[None])[0])


def covering_radius(gram: Matrix, *, deadline: float | None = None) -> CoveringRadius:
    """The covering radius of Zᵈ. Raises OutOfReach if its Delaunay cells are too large."""
    if not gram:
        return CoveringRadius(Fraction(0), (), Covering(None, [rationals(())]))
    basis = tuple(tuple(int(i == j) for j in range(len(gram))) for i in range(len(gram)))
    # Equal balls have the same tiling whatever their radius.
    trial_radius = min(row[k] for k, row in enumerate(gram))
    frame = Frame(BallSystem(gram, basis, (Family(basis, trial_radius),)))
    outcome = _walk(frame, lambda: Budget(_RADIUS_WORK, deadline), stop_at_gap=False)
    if not isinstance(outcome, Triangulation):
        raise OutOfReach("the search found no Delaunay cell")
    highest = max(plane.power for plane in outcome.planes)
    covering = Covering(outcome, outcome.centres(highest))
    return CoveringRadius(trial_radius + highest / frame.unit, covering.tight_points[0], covering)


def _walk(
    frame: Frame, new_budget: Callable[[], Budget], *, stop_at_gap: bool
) -> Triangulation | Plane | None:
    """Use walls if the mirrors bound a chamber with few enough simplices, and otherwise images."""
    if not frame.grids:
        return None
    chamber = find_chamber(frame)
    if chamber is not None:
        with suppress(TooLarge):
            return WallWalk(frame, chamber, new_budget()).run(stop_at_gap=stop_at_gap)
    return ImageWalk(frame, new_budget()).run(stop_at_gap=stop_at_gap)


def _gap_near(system: BallSystem, point: Point) -> Gap:
    """The walks ignore balls of radius zero, so step off the centre of one if need be."""
    candidate, step = point, Fraction(1, 2)
    while system.balls_near(candidate):
        candidate, step = (point[0] + step, *point[1:]), step / 2
    return Gap(candidate)

"""An isometry between Lorentzian lattices, from a cusp of each that match. It needs no covering."""

import random
from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from flint import fmpz_mat

from certgen.algebra.randomness import pick
from certgen.algebra.spans import Span, invert
from certgen.descent.cusp import trace_modulus, with_trace
from certgen.descent.isotropy import null_vectors
from certgen.descent.splitting import Splitting, split
from certgen.errors import OutOfReach
from certgen.horoballs.atlas import reduced_frame
from certgen.horoballs.charts import Chart, View
from certgen.horoballs.matching import matches
from certgen.lattices.comparison import basis_norms, isometry_by_summands, norm_counts
from certgen.lattices.frames import Frame, find_frame
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.modules import primitive
from certgen.runs.budget import limited_work, spend, stop_if_spent

# Past any of these, other cusps are tried.
_COUNTED_VECTORS = 20_000
_WORK_PER_MATCH = 3_000_000
_SHIFTS = 20_000
_LARGEST_ENTRY = 2**13

_FIRST_NULLS = 3
_KEPT_OF_A_KIND = 4
_TRIALS_PER_HEIGHT = 10

Kind = tuple[int, ...]
"""What an isometry keeps of a cusp. A fine plane and many short vectors make it small."""


@dataclass(frozen=True)
class Place:
    """A cusp. `own` is the lattice in its frame, and `basis` maps that to the lattice given."""

    own: Lattice
    basis: fmpz_mat

    @classmethod
    def at(cls, lattice: Lattice, basis: fmpz_mat, null: Vector) -> "Place":
        view = View(lattice, reduced_frame(lattice, find_frame(lattice, null)))
        return cls(view.own, basis * view.matrix)

    @cached_property
    def view(self) -> View:
        *quotient, partner, null = map(self.own.basis_vector, range(self.own.rank))
        return View(self.own, Frame(tuple(quotient), partner, null, self.own.gram[-1][-2]))

    @cached_property
    def splitting(self) -> Splitting | None:
        return split(self.own, self.view.frame.null)


def wander(source: Lattice, target: Lattice) -> Iterator[fmpz_mat | None]:
    """For each further cusp of the two lattices in turn, an isometry or None, without end."""
    walks = _places(source), _places(target)
    kept: dict[tuple[int, Kind], deque[Place]] = defaultdict(lambda: deque(maxlen=_KEPT_OF_A_KIND))
    while True:
        for side, walk in enumerate(walks):
            kind, place = next(walk)
            found = None
            if all(place.own != other.own for other in kept[side, kind]):
                kept[side, kind].append(place)
                pairs = ((x, place) if side else (place, x) for x in kept[1 - side, kind])
                tried = (_isometry(*pair) for pair in pairs)
                found = next((each for each in tried if each is not None), None)
            yield found


def _places(lattice: Lattice) -> Iterator[tuple[Kind, Place]]:
    """A random walk that favours the least kinds, so that two walks tend to meet."""
    chooser, first_of_kind = random.Random(0), dict[Kind, Place]()
    seeds = islice(null_vectors(lattice), _FIRST_NULLS)
    place = None
    while True:
        if (null := next(seeds, None)) or place is None:
            place = Place.at(lattice, lattice.identity(), null or ())
        else:
            kinds = sorted(first_of_kind)
            favoured = first_of_kind[kinds[int(len(kinds) * chooser.random() ** 4)]]
            start = pick(chooser, (favoured, favoured, place))
            place = Place.at(start.own, start.basis, _neighbour(start.view, chooser))
        kind = _kind(place.view)
        first_of_kind.setdefault(kind, place)
        yield kind, place


def _kind(view: View) -> Kind:
    definite, size = view.definite, int(view.g.norm)
    shortest = min(basis_norms(definite), default=0)
    counts = norm_counts(definite, shortest, _COUNTED_VECTORS)
    if not counts:
        return (size, shortest)
    least = min(counts)
    more = norm_counts(definite, least + 1, _COUNTED_VECTORS) or counts
    return (size, least, -counts[least], -more[least + 1])


def _neighbour(view: View, chooser: random.Random) -> Vector:
    """A random primitive null vector of small height, in the frame's basis."""
    ring, dimension = view.own.ring, view.definite.dimension
    density, trials = pick(chooser, (0.15, 0.3, 0.6)), 0
    while True:
        spend(50 * view.own.dimension)
        reach, trials = 2 + trials // _TRIALS_PER_HEIGHT, trials + 1
        mu = ring.element(pick(chooser, range(-reach, reach + 1)) for _ in ring.basis)
        if not mu or mu.norm > reach**2 * ring.basis[-1].norm:
            continue
        part = [pick(chooser, (1, -1)) * (chooser.random() < density) for _ in range(dimension)]
        height, norm = view.g * mu, view.own.norm(view.vector(part, mu, ring.zero))
        if norm % trace_modulus(height) == 0:
            nu = with_trace(height, -norm)
            bar = height.conjugate()
            for step in ring.imaginary_basis(bar):
                nu += bar.inverse() * step * pick(chooser, (0, 0, 1, -1))
            return primitive(view.own, view.vector(part, mu, nu))


def _isometry(source: Place, target: Place) -> fmpz_mat | None:
    """None if the cusps differ, or take too long to compare."""
    try:
        with limited_work(_WORK_PER_MATCH):
            found = _between_frames(source, target)
    except OutOfReach:
        stop_if_spent()
        return None
    return None if found is None else target.basis * found * invert(source.basis)


def _between_frames(source: Place, target: Place) -> fmpz_mat | None:
    if source.own == target.own:
        return source.own.identity()
    mine, theirs = source.splitting, target.splitting
    if (mine is None) != (theirs is None):
        return None
    if mine and theirs and mine.cusp.plane == theirs.cusp.plane:
        # This does not list the automorphisms of Λ, which in high rank are too many.
        found = isometry_by_summands(mine.cusp.definite, theirs.cusp.definite)
        if found is None:
            return None
        return theirs.matrix * theirs.cusp.extend(found) * invert(mine.matrix)
    entries = (entry for place in (source, target) for row in place.own.gram for entry in row)
    if max(entry.norm for entry in entries) > _LARGEST_ENTRY**2:
        return None
    chart = Chart(target.own, target.view.frame)
    if Span(chart.definite.times(x, chart.g) for x in chart.period).volume > _SHIFTS:
        return None
    return next((match.matrix(source.view, chart) for match in matches(source.view, chart)), None)

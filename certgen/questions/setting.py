"""From a lattice as it was given to a cusp at which descent works."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from flint import fmpz_mat

from certgen.algebra.gcd import common_factor
from certgen.descent.cusp import Cusp
from certgen.descent.isotropy import null_vectors
from certgen.descent.lowering import null_over, random_null
from certgen.descent.search import Descent, Uncovered, find_descent
from certgen.descent.splitting import Splitting, line_invariants, random_nulls, split
from certgen.errors import OutOfReach
from certgen.lattices.frames import ideal_norm
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.modules import primitive
from certgen.lattices.reduction import reduce_basis
from certgen.questions.outcomes import (
    CapReached,
    Gap,
    GaveUp,
    NoCuspWorks,
    NoNullVector,
    NoSplitPlane,
    Reason,
    reason_for,
)
from certgen.runs import progress
from certgen.runs.budget import Cap, CapHit, stop_if_spent

_NULLS = Cap("null vectors", 40)
_NEIGHBOURS = Cap("trials for another cusp", 8)
_CUSPS = Cap("kinds of cusp", 6)


@dataclass(frozen=True)
class Setting:
    """`matrix` is an isometry from the cusp's lattice to `lattice`, the one asked about."""

    lattice: Lattice
    cusp: Cusp
    matrix: fmpz_mat

    @property
    def is_as_given(self) -> bool:
        return bool(self.matrix == self.lattice.identity())


def _trace(lattice: Lattice) -> int:
    return sum(int(row[k].real) for k, row in enumerate(lattice.gram))


def _as_written(lattice: Lattice) -> Setting | None:
    """If the Gram matrix ends in a plane: that cusp, with a short basis for Λ."""
    gram, n = lattice.gram, lattice.rank - 2
    if gram[-1][-1] or any(entry for row in gram[n:] for entry in row[:n]):
        return None
    definite = Lattice(lattice.ring, [row[:n] for row in gram[:n]])
    plane = Lattice(lattice.ring, [row[n:] for row in gram[n:]])
    reduced, basis = reduce_basis(definite) if n else (definite, ())
    if _trace(definite) <= _trace(reduced) + 1:
        return Setting(lattice, Cusp(definite, plane), lattice.identity())
    cusp = Cusp(reduced, plane)
    return Setting(lattice, cusp, cusp.extend(definite.map_from_images(basis)))


def _null_vectors(lattice: Lattice) -> Iterator[Vector]:
    try:
        yield from null_vectors(lattice)
    except OutOfReach as failure:
        # In any higher rank there is a null vector, which the search has missed.
        if lattice.rank == 2 and not isinstance(failure, CapHit):
            raise GaveUp(NoNullVector()) from None
        raise


def require_null_vector(lattice: Lattice) -> None:
    next(_null_vectors(lattice))


def first_setting(lattice: Lattice) -> Setting:
    """Some cusp of a Lorentzian lattice, with the finest plane that a short search finds."""
    progress.report("finding a null vector and a plane")
    if written := _as_written(lattice):
        return written
    best: Splitting | None = None
    finest = common_factor([entry.conjugate() for row in lattice.gram for entry in row]).norm
    count = 0
    for count, null in enumerate(islice(_null_vectors(lattice), _NULLS.size), 1):
        if best is None or ideal_norm(lattice, null) < best.cusp.g.norm:
            best = split(lattice, null) or best
        # A raised cap is for finding a plane at all, and does not change which one is taken.
        if best and (best.cusp.g.norm <= finest or count >= _NULLS.usual):
            break
    if best is None:
        raise GaveUp(NoSplitPlane(CapReached.at(_NULLS) if count == _NULLS.size else None))
    return Setting(lattice, best.cusp, best.matrix)


def _other_nulls(cusp: Cusp, failure: OutOfReach) -> Iterator[Vector]:
    """Over the point that no ball covers, of small height, and in general position."""
    if isinstance(failure, Uncovered):
        point = cusp.definite.vector(failure.point)
        for u in (cusp.ring.zero, *(z / n for z in cusp.central[:1] for n in (2, 3, 4))):
            yield primitive(cusp.lattice, null_over(cusp, point, u))
    chooser = random.Random(0)
    for trial, null in enumerate(islice(random_nulls(cusp), _NEIGHBOURS.size)):
        yield null
        yield random_null(cusp, chooser, 2 + trial % 3)


def find_setting(start: Setting, group: str) -> tuple[Setting, Descent]:
    """Tries one cusp of each kind that it meets. If all fail, raises the first one's failure."""
    seen = {line_invariants(start.cusp.lattice, start.cusp.rho)}
    waiting = {min(seen): start}
    failures: list[OutOfReach] = []
    while waiting and len(failures) < _CUSPS.size:
        # A fine plane and few short vectors make for the best covering.
        setting = waiting.pop(min(waiting))
        cusp = setting.cusp
        progress.report("finding the roots that lower heights")
        try:
            return setting, find_descent(cusp, group)
        except OutOfReach as failure:
            stop_if_spent()
            failures.append(failure)
        progress.report("looking for another cusp")
        for null in _other_nulls(cusp, failures[-1]):
            invariants = line_invariants(cusp.lattice, null)
            if invariants not in seen and (found := split(cusp.lattice, null)):
                seen.add(invariants)
                waiting[invariants] = Setting(
                    start.lattice, found.cusp, setting.matrix * found.matrix
                )
    cap = CapReached.at(_CUSPS if waiting else _NEIGHBOURS)
    raise GaveUp(NoCuspWorks(_reason(start.cusp, failures[0]), len(failures) - 1, cap))


def _reason(cusp: Cusp, failure: OutOfReach) -> Reason:
    if isinstance(failure, Uncovered):
        return Gap(cusp.definite.gram, failure.point)
    return reason_for(failure)

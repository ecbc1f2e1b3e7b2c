"""From a lattice as it was given to a cusp at which descent works."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import networkx as nx
from flint import fmpz_mat

from certgen.algebra.gcd import common_factor
from certgen.coverings.similarity import Known
from certgen.descent.cusp import Cusp
from certgen.descent.isotropy import null_vectors
from certgen.descent.lowering import null_over, random_null
from certgen.descent.search import Descent, Uncovered, find_descent
from certgen.descent.splitting import Splitting, far_nulls, line_invariants, random_nulls, split
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import CATALOGUE, PLANES
from certgen.lattices.frames import ideal_norm
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.isometries import find_isometry
from certgen.lattices.modules import combination, primitive
from certgen.lattices.reduction import reduce_basis
from certgen.lattices.vectors import minimal_norm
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
_FAR = Cap("trials for a cusp with no roots", 150)
# Above this real dimension, the only coverings known are those of lattices with no roots.
_COVERED_WITH_ROOTS = 16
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


def _in_a_block(lattice: Lattice) -> Setting | None:
    """If the Gram matrix falls into blocks: a cusp of the indefinite one, beside the others."""
    gram, places = lattice.gram, range(lattice.rank)
    graph = nx.Graph([(a, b) for a in places for b in places if a == b or gram[a][b]])
    blocks = [list(map(lattice.basis_vector, sorted(x))) for x in nx.connected_components(graph)]
    inner = next(block for block in blocks if not lattice.sublattice(block).is_definite)
    # A null basis vector of a plane comes last.
    inner = inner[::-1] if len(inner) == 2 and not lattice.norm(inner[0]) else inner
    basis = [v for v in map(lattice.basis_vector, places) if v not in inner]
    if len(inner) == 1 or not basis:
        return None
    try:
        found = first_setting(lattice.sublattice(inner))
    except GaveUp:
        return None
    images = (apply(found.matrix, found.lattice.basis_vector(k)) for k in range(len(inner)))
    basis += [combination(lattice, inner, found.lattice.entries(v)) for v in images]
    written = _as_written(lattice.sublattice(basis))
    change = lattice.map_from_images(basis)
    return written and Setting(lattice, written.cusp, change * written.matrix)


def _in_a_good_basis(setting: Setting) -> Setting:
    """A large lattice of the catalogue gets that basis, which has a name and is quick to check."""
    own = setting.cusp.definite
    for known in (CATALOGUE[name] for name in PLANES):
        is_alike = (known.ring, known.rank) == (own.ring, own.rank) and known != own
        is_alike = is_alike and minimal_norm(own) == minimal_norm(known)
        if is_alike and (isometry := find_isometry(known, own)) is not None:
            cusp = Cusp(known, setting.cusp.plane)
            return Setting(setting.lattice, cusp, setting.matrix * cusp.extend(isometry))
    return setting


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
    if written := _as_written(lattice) or _in_a_block(lattice):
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
    if cusp.definite.dimension > _COVERED_WITH_ROOTS:
        yield from islice(far_nulls(cusp), _FAR.size)


def find_setting(start: Setting, group: str, known: Known | None = None) -> tuple[Setting, Descent]:
    """Tries one cusp of each kind that it meets. If all fail, raises the first one's failure."""
    seen = {line_invariants(start.cusp.lattice, start.cusp.rho)}
    waiting = {min(seen): start}
    failures: list[OutOfReach] = []
    while waiting and len(failures) < _CUSPS.size:
        # A fine plane and few short vectors make for the best covering.
        setting = _in_a_good_basis(waiting.pop(min(waiting)))
        cusp = setting.cusp
        progress.report("finding the roots that lower heights")
        try:
            return setting, find_descent(cusp, group, known)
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
                if cusp.definite.dimension > _COVERED_WITH_ROOTS and not any(invariants[1]):
                    break
    cap = CapReached.at(_CUSPS if waiting else _NEIGHBOURS)
    raise GaveUp(NoCuspWorks(_reason(start.cusp, failures[0]), len(failures) - 1, cap))


def _reason(cusp: Cusp, failure: OutOfReach) -> Reason:
    if isinstance(failure, Uncovered):
        return Gap(cusp.definite.gram, failure.point)
    return reason_for(failure)

"""The invariants of a definite lattice that take a search, each within a time limit."""

import multiprocessing
import signal
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial
from math import factorial, prod
from multiprocessing.pool import Pool
from typing import TypeVar

import networkx

from certgen.coverings import covering_radius
from certgen.errors import OutOfReach
from certgen.lattices import vectors
from certgen.lattices.automorphisms import automorphism_group, find_isometry
from certgen.lattices.hermitian import Lattice
from certgen.lattices.reduction import reduce_basis
from certgen.runs import progress
from certgen.runs.workers import die_with_parent

COUNTED_NORM = 3

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Unknown:
    """Stands for a value that was not found."""

    reason: str


@dataclass(frozen=True)
class Invariants:
    min_norm: Fraction | Unknown
    counts: dict[int, int] | Unknown
    aut_order: int | Unknown
    covering_radius_squared: Fraction | Unknown


def definite_invariants(lattice: Lattice, seconds: float) -> Invariants:
    """All the invariants that can be found in about this many seconds."""
    deadline = time.monotonic() + seconds

    def attempt(pool: Pool, what: str, search: Callable[[Lattice], _Value]) -> _Value | Unknown:
        progress.report(f"finding {what}")
        try:
            return pool.apply_async(search, (lattice,)).get(max(deadline - time.monotonic(), 0))
        except multiprocessing.TimeoutError:
            return Unknown(f"not found in {seconds:g} seconds; --timeout allows more")
        except OutOfReach as error:
            return Unknown(str(error))
        except MemoryError:
            return Unknown("the search ran out of memory")

    # A process can be stopped at the deadline even while it is inside a library.
    with progress.listening(None):  # Only the parent draws on the terminal.
        pool = Pool(1, _prepare_worker, (seconds,))
    with pool:
        return Invariants(
            attempt(pool, "the minimal norm", minimal_norm),
            attempt(pool, "the short vectors", counts),
            # This one stops itself half way, to leave time for the last.
            attempt(pool, "the automorphisms", partial(aut_order, seconds=seconds / 2)),
            attempt(pool, "the covering radius", covering_radius_squared),
        )


def _prepare_worker(seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    die_with_parent()
    if hasattr(signal, "alarm"):
        # Compiled code may keep an orphan from noticing that its parent is gone.
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(int(seconds) + 5)


@lru_cache(maxsize=8)
def _summands(lattice: Lattice) -> Counter[Lattice]:
    """The orthogonal summands that a reduced basis shows, with their multiplicities."""
    gram = reduce_basis(lattice)[0].gram
    graph = networkx.Graph((a, b) for a, row in enumerate(gram) for b, x in enumerate(row) if x)
    parts = sorted(map(sorted, networkx.connected_components(graph)))
    return Counter(Lattice(lattice.ring, [[gram[a][b] for b in p] for a in p]) for p in parts)


def minimal_norm(lattice: Lattice) -> Fraction | Unknown:
    if lattice.rank == 0:
        return Unknown("a lattice of rank 0 has no nonzero vector")
    return min(map(vectors.minimal_norm, _summands(lattice)))


def counts(lattice: Lattice) -> dict[int, int]:
    """The number of vectors of each small norm: the product of the summands' theta series."""
    norms = range(COUNTED_NORM + 1)
    series = [int(norm == 0) for norm in norms]
    for summand, copies in _summands(lattice).items():
        factor = {0: 1} | vectors.counts(summand, COUNTED_NORM)
        for _ in range(copies):
            series = [sum(series[n - k] * factor[k] for k in range(n + 1)) for n in norms]
    return {norm: series[norm] for norm in norms[1:]}


def aut_order(lattice: Lattice, seconds: float) -> int | Unknown:
    """Automorphisms permute the indecomposable summands, which are unique."""
    deadline, summands = time.monotonic() + seconds, _summands(lattice)
    try:
        if not all(map(_is_surely_indecomposable, summands)):
            return automorphism_group(reduce_basis(lattice)[0], deadline).order
        types: Counter[Lattice] = Counter()
        for summand, copies in summands.items():
            alike = (each for each in types if find_isometry(summand, each, deadline) is not None)
            types[next(alike, summand)] += copies
        return prod(
            automorphism_group(summand, deadline).order ** copies * factorial(copies)
            for summand, copies in types.items()
        )
    except OutOfReach:
        if time.monotonic() < deadline:
            raise
        return Unknown(f"not found in {seconds:g} seconds; --timeout allows more")


def _is_surely_indecomposable(summand: Lattice) -> bool:
    """A vector of less than twice the minimal norm lies in one summand of any decomposition, so
    a connected basis of such vectors lies in one."""
    longest = max(row[k].real for k, row in enumerate(summand.gram))
    return longest < 2 * vectors.minimal_norm(summand)


def covering_radius_squared(lattice: Lattice) -> Fraction:
    """Squared covering radii add over orthogonal summands."""
    total = Fraction(0)
    for summand, copies in _summands(lattice).items():
        total += copies * covering_radius(summand.real_gram).squared
    return total

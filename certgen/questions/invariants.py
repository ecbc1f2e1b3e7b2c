"""The invariants of a definite lattice that take a search, each within a time limit."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from math import factorial, prod
from typing import TypeVar

import networkx

from certgen.coverings import covering_radius
from certgen.lattices import vectors
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.hermitian import Lattice
from certgen.lattices.isometries import find_isometry
from certgen.lattices.reduction import reduce_basis
from certgen.runs import progress
from certgen.runs.limits import TimeLimit, TimeUp
from certgen.runs.supervisor import supervise_call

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


@dataclass(frozen=True)
class Decomposition:
    """A lattice in a reduced basis, and the orthogonal summands that this shows, with counts."""

    reduced: Lattice
    summands: Mapping[Lattice, int]


def definite_invariants(lattice: Lattice, limit: TimeLimit) -> Invariants:
    """All that can be found in time. Each search has a process, so that it can fail alone."""

    def attempt(stage: str, search: Callable[[], _Value], share: float = 1) -> _Value | Unknown:
        nonlocal limit
        seconds = limit.seconds * share
        allowed = limit.leaving(min(limit.left, seconds))
        ending = supervise_call(partial(_announced, stage, search), allowed)
        limit = limit.after(ending.seconds)
        stop = ending.stop()
        if isinstance(stop, TimeUp):
            return Unknown(f"not found in {seconds:g} seconds; --timeout allows more")
        return Unknown(str(stop)) if stop else ending.result()

    parts = attempt("reducing the basis", partial(decompose, lattice))
    if isinstance(parts, Unknown):
        return Invariants(parts, parts, parts, parts)
    return Invariants(
        attempt("finding the minimal norm", partial(minimal_norm, parts)),
        attempt("finding the short vectors", partial(counts, parts)),
        # This one is stopped half way, to leave time for the last.
        attempt("finding the automorphisms", partial(aut_order, parts), share=1 / 2),
        attempt("finding the covering radius", partial(covering_radius_squared, parts)),
    )


def _announced(stage: str, search: Callable[[], _Value]) -> _Value:
    progress.report(stage)
    return search()


def decompose(lattice: Lattice) -> Decomposition:
    reduced = reduce_basis(lattice)[0]
    gram = reduced.gram
    graph = networkx.Graph((a, b) for a, row in enumerate(gram) for b, x in enumerate(row) if x)
    parts = sorted(map(sorted, networkx.connected_components(graph)))
    summands = (Lattice(lattice.ring, [[gram[a][b] for b in p] for a in p]) for p in parts)
    return Decomposition(reduced, Counter(summands))


def minimal_norm(parts: Decomposition) -> Fraction | Unknown:
    if not parts.summands:
        return Unknown("a lattice of rank 0 has no nonzero vector")
    return min(map(vectors.minimal_norm, parts.summands))


def counts(parts: Decomposition) -> dict[int, int]:
    """The number of vectors of each small norm: the product of the summands' theta series."""
    norms = range(COUNTED_NORM + 1)
    series = [int(norm == 0) for norm in norms]
    for summand, copies in parts.summands.items():
        factor = {0: 1} | vectors.counts(summand, COUNTED_NORM)
        for _ in range(copies):
            series = [sum(series[n - k] * factor[k] for k in range(n + 1)) for n in norms]
    return {norm: series[norm] for norm in norms[1:]}


def aut_order(parts: Decomposition) -> int:
    """Automorphisms permute the indecomposable summands, which are unique."""
    if not all(map(_is_surely_indecomposable, parts.summands)):
        return automorphism_group(parts.reduced).order
    types: Counter[Lattice] = Counter()
    for summand, copies in parts.summands.items():
        alike = (each for each in types if find_isometry(summand, each) is not None)
        types[next(alike, summand)] += copies
    return prod(
        automorphism_group(summand).order ** copies * factorial(copies)
        for summand, copies in types.items()
    )


def _is_surely_indecomposable(summand: Lattice) -> bool:
    """A vector of less than twice the minimal norm lies in one summand of any decomposition, so
    a connected basis of such vectors lies in one."""
    longest = max(row[k].real for k, row in enumerate(summand.gram))
    return longest < 2 * vectors.minimal_norm(summand)


def covering_radius_squared(parts: Decomposition) -> Fraction:
    """Squared covering radii add over orthogonal summands."""
    total = Fraction(0)
    for summand, copies in parts.summands.items():
        total += copies * covering_radius(summand.real_gram).squared
    return total

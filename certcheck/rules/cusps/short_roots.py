"""The rule `short-roots`: what remains after descent is orthogonal to short roots."""

from dataclasses import dataclass

from certcheck.algebra.conditions import require
from certcheck.algebra.invariants import vectors_up_to
from certcheck.algebra.linear import Span, combination
from certcheck.algebra.numbers import ZERO
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.descent import Descent
from certcheck.kernel.facts import Fact
from certcheck.kernel.groups import Group
from certcheck.kernel.heights import Row
from certcheck.rules.holes.values import holes, tight_values


@dataclass(frozen=True)
class ShortRoots(Fact):
    """For a primitive null v whose line is outside the orbit of ρ's, v⊥/v has the summand R^rank.
    With `fills_group`, Aut L = W·P."""

    group: Group
    rank: int
    fills_group: bool


def _forces_a_short_root(row: Row) -> bool:
    """On such a ball's boundary <r|v> = h⁻¹B, and a root over its centre makes a tight B zero."""
    is_critical = row.radius_fourth * row.height.norm() ** 2 == 1
    return row.norm == 1 and is_critical and tight_values(row) == (ZERO,)


def short_roots(descent: Descent) -> ShortRoots:
    """Roots over independent directions from the hole are independent in v⊥/v (Lemma 6.9)."""
    definite = Cusp(descent.group.lattice).definite
    require(definite.rank > 0, "the lattice is only a plane")
    rank, degree = definite.rank, len(definite.ring.basis)
    for hole in holes(descent):
        forcing = [c for c in hole.contacts if _forces_a_short_root(descent.rows[c.family])]
        span = Span(combination([1, -1], [contact.centre, hole.point]) for contact in forcing)
        require(span.rank > 0, "a tight point touches no ball that forces a short root")
        rank = min(rank, -(-span.rank // degree))
    return ShortRoots(descent.group, rank, len(vectors_up_to(definite, 1)) == 1)

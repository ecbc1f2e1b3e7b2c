"""The rule `short-roots`: what remains after descent is orthogonal to short roots."""

from dataclasses import dataclass

from .conditions import require
from .cusp import Cusp
from .descent import Descent
from .facts import Claim, Fact, Namer
from .groups import Group
from .heights import Row
from .linear import Span, combination
from .numbers import ZERO


@dataclass(frozen=True)
class ShortRoots(Fact):
    """For a primitive null v whose line is outside the orbit of ρ's, v⊥/v has the summand R^rank.
    With `fills_group`, Aut L = W·P."""

    group: Group
    rank: int
    fills_group: bool

    def claims(self, name: Namer) -> list[Claim]:
        lattice = self.group.lattice
        relation = "is" if self.rank == lattice.rank - 2 else "has a summand"
        text = (
            f"if {self.group.text(name)} does not carry the null line of v to that of ρ, "
            f"then v⊥/v {relation} {lattice.ring.title[0]}^{self.rank}"
        )
        return [Claim("short-roots", text, self.group.keys(at_least=self.rank))]


def _forces_a_short_root(row: Row) -> bool:
    """On such a ball's boundary <r|v> = h⁻¹B, and a root over its centre makes a tight B zero."""
    is_critical = row.radius_fourth * row.height.norm() ** 2 == 1
    return row.norm == 1 and is_critical and row.tight == (ZERO,)


def short_roots(descent: Descent) -> ShortRoots:
    """Roots over independent directions from the hole are independent in v⊥/v (Lemma 6.9)."""
    definite = Cusp(descent.group.lattice).definite
    require(definite.rank > 0, "the lattice is only a plane")
    rank, degree = definite.rank, len(definite.ring.basis)
    for hole in descent.holes:
        forcing = [c for c in hole.contacts if _forces_a_short_root(descent.rows[c.family])]
        span = Span(combination([1, -1], [contact.centre, hole.point]) for contact in forcing)
        require(span.rank > 0, "a tight point touches no ball that forces a short root")
        rank = min(rank, -(-span.rank // degree))
    return ShortRoots(descent.group, rank, len(definite.short_vectors(1)) == 1)

"""The rule `every-rank`: Lemmas 6.4 and 6.7 for all n > 0, from words for n = 1 and n = 2."""

from dataclasses import dataclass

from ..kernel.conditions import require, spend
from ..kernel.cusp import EVEN_PLANE, Cusp
from ..kernel.facts import Claim, Fact, Namer
from ..kernel.groups import Group
from ..kernel.lattices import Lattice
from ..kernel.matrices import Matrix, direct_sum, identity, multiply
from ..kernel.numbers import EISENSTEIN, HURWITZ, OMEGA, ONE, UNIT_I, Ring
from ..kernel.stabiliser import require_all_translations
from ..kernel.words import Words

_PARTS = {
    "translations": "Reflec_0 holds all the translations",
    "omega": "Reflec_0 holds the map that fixes Λ and acts as ω on the plane",
    "units": "Reflec_0 holds the maps that fix Λ and act as any unit on the plane",
    "stabiliser": "Reflec_0 holds the stabiliser of ρ's line",
    "stabiliser-up-to-sign": "Reflec_0 and −1 generate a subgroup of Reflec that holds the "
    "stabiliser of ρ's line",
}


@dataclass(frozen=True)
class EveryRank(Fact):
    """The statements `parts` hold for Λ = R^n and L = Λ ⊕ II_{1,1}, for every n > 0."""

    ring: Ring
    parts: tuple[str, ...]

    def claims(self, name: Namer) -> list[Claim]:
        opening = f"for Λ = {self.ring.title[0]}^n with any n > 0, in Λ ⊕ II(1,1), "
        return [
            Claim("every-rank", opening + _PARTS[part], {"ring": self.ring.name, "part": part})
            for part in self.parts
        ]


def every_rank(ring: Ring, words: tuple[Words, ...]) -> EveryRank:
    """Words extend by the identity to any n, at any coordinates, and Aut R^n is monomial."""
    require(ring in (EISENSTEIN, HURWITZ), "the ring is not the Eisenstein or Hurwitz integers")
    one, two = (Cusp(Lattice(ring, direct_sum(identity(n), EVEN_PLANE))) for n in (1, 2))

    def members(group: Group) -> set[Matrix]:
        spend(20 * sum(len(fact.members) for fact in words))
        return {m for fact in words if group.includes(fact.group) for m in fact.members.values()}

    short = members(Group(one.lattice, "Reflec_0"))
    require_all_translations(one, short)
    units = [OMEGA] if ring == EISENSTEIN else [OMEGA, UNIT_I]
    require({one.on_plane(unit) for unit in units} <= short, "a unit on the plane has no word")
    transposition = direct_sum(EVEN_PLANE, identity(2))
    if ring == EISENSTEIN:
        require(
            one.on_plane(-ONE) in members(Group(one.lattice, "Reflec")),
            "−1 on the plane has no word in Reflec",
        )
        transposition = multiply(transposition, two.on_plane(-ONE))
    require(
        transposition in members(Group(two.lattice, "Reflec_0")),
        "the exchange of two coordinates has no word in Reflec_0",
    )
    if ring == EISENSTEIN:
        return EveryRank(ring, ("translations", "omega", "stabiliser-up-to-sign"))
    return EveryRank(ring, ("translations", "units", "stabiliser"))

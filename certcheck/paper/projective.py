"""The rule `projective-reflections`: their orders in a selfdual lattice (Lemmas 8.1 and 8.2)."""

from dataclasses import dataclass

from ..kernel.conditions import require
from ..kernel.facts import Claim, Fact, Json, Namer
from ..kernel.numbers import GAUSSIAN, HURWITZ, ONE, Ring, rational


@dataclass(frozen=True)
class ProjectiveReflections(Fact):
    """Let L be selfdual of rank at least 3, and even if `even`. A reflection of L represents each
    projective reflection of Aut L, and the primitive ones of Reflec L have one of `orders`."""

    ring: Ring
    even: bool
    orders: tuple[int, ...]

    @property
    def family(self) -> str:
        return f"{'an even' if self.even else 'a'} selfdual {self.ring.title} lattice"

    def claims(self, name: Namer) -> list[Claim]:
        text = (
            f"in {self.family} of rank at least 3, every projective reflection comes from a "
            f"reflection, and a primitive one has order {' or '.join(map(str, self.orders))}"
        )
        keys: dict[str, Json] = {"ring": self.ring.name, "even": self.even, "orders": self.orders}
        return [Claim("projective-reflections", text, keys)]


def projective_reflections(ring: Ring, even: bool = False) -> ProjectiveReflections:
    """The multipliers for a primitive root of norm N are the cyclic group of units ξ ≡ 1 mod N."""
    require(ring != HURWITZ, "the ring is not commutative")
    require(ring == GAUSSIAN or not even, "only a Gaussian selfdual lattice can be even")
    orders = {
        sum(ring.contains((ONE - unit) * rational(norm).inverse()) for unit in ring.units)
        for norm in ((2,) if even else (1, 2))
    }
    return ProjectiveReflections(ring, even, tuple(sorted(orders)))

"""The rule `leech-holes`: what Lemmas 6.12 and 6.13 say about the Leech lattice, by citation."""

from dataclasses import dataclass
from fractions import Fraction

from ..kernel.conditions import require
from ..kernel.covering import Balls
from ..kernel.facts import Claim, Fact, Namer, lattice_keys
from ..kernel.lattices import Lattice
from ..kernel.numbers import HURWITZ, quaternion
from ..spelling import number
from .contacts import Contacts
from .deep_holes import DeepHoles

_GRAM = ("2 1+i 0 1", "1-i 2 -1 0", "0 -1 2 0", "1 0 0 2")
BARNES_WALL = Lattice(HURWITZ, tuple(tuple(map(number, row.split())) for row in _GRAM))
FAMILIES = (Balls(Fraction(1)), Balls(Fraction(1, 2), quaternion(1, 1), residue=1, modulus=2))


@dataclass(frozen=True)
class LeechHoles(Fact):
    """In the space of Barnes-Wall, the Leech lattice's deep holes are the points in no open ball
    of FAMILIES. If `vertices` is given, it is the least number that one has in Barnes-Wall."""

    cites = (
        "Conway, Parker and Sloane: the covering radius of the Leech lattice",
        "Conway and Sloane: the embedding of the Barnes-Wall lattice in the Leech lattice",
    )

    vertices: int | None

    def claims(self, name: Namer) -> list[Claim]:
        leech = "the Leech lattice of minimal norm 2"
        if self.vertices is None:
            first, second = (balls.text(HURWITZ) for balls in FAMILIES)
            text = (
                f"in the space of {name(BARNES_WALL)}, a point outside the open balls {first} "
                f"and {second} is a deep hole of {leech}"
            )
            return [Claim("leech-holes", text, lattice_keys(BARNES_WALL))]
        text = (
            f"a deep hole of {leech} that lies in the space of {name(BARNES_WALL)} has at least "
            f"{self.vertices} vertices in that lattice, and some have exactly {self.vertices}"
        )
        return [Claim("leech-vertices", text, lattice_keys(BARNES_WALL, least=self.vertices))]


def leech_holes(holes: DeepHoles, contacts: Contacts | None = None) -> LeechHoles:
    """The unit balls about the Leech lattice cut this space in the balls of FAMILIES."""
    for covering in (holes.covering, *([contacts.covering] if contacts else [])):
        require(covering.lattice == BARNES_WALL, "the lattice is not Barnes-Wall")
        require(covering.families == FAMILIES, "the balls are not those of Lemma 6.12")
    require(contacts is None or contacts.family == 0, "the contacts are not with the unit balls")
    return LeechHoles(contacts.least if contacts else None)

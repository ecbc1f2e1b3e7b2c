"""The wording of the facts of `paper/leech.py`."""

from certcheck.algebra.rings import HURWITZ
from certcheck.claims.kernel.covering import balls_text
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.paper.leech import BARNES_WALL, FAMILIES, LeechHoles


@claims.register
def _leech_holes(fact: LeechHoles) -> list[Claim]:
    leech = "the Leech lattice of minimal norm 2"
    if fact.vertices is None:
        first, second = (balls_text(balls, HURWITZ) for balls in FAMILIES)
        text = (
            f"in the space of {lattice_name(BARNES_WALL)}, a point outside the open balls {first} "
            f"and {second} is a deep hole of {leech}"
        )
        return [Claim("leech-holes", text, lattice_keys(BARNES_WALL))]
    text = (
        f"a deep hole of {leech} that lies in the space of {lattice_name(BARNES_WALL)} has at "
        f"least {fact.vertices} vertices in that lattice, and some have exactly {fact.vertices}"
    )
    return [Claim("leech-vertices", text, lattice_keys(BARNES_WALL, least=fact.vertices))]

"""The wording of the facts of `paper/coordinates.py`."""

from certcheck.algebra.numbers import ONE
from certcheck.algebra.numerals import bracketed
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, Json, claims, lattice_keys
from certcheck.paper.coordinates import Coordinates


@claims.register
def _coordinates(fact: Coordinates) -> list[Claim]:
    lattice, ring = fact.lattice, fact.lattice.ring
    spelled = [
        (ring.spell_all(each.coefficients), ring.spell(each.modulus)) for each in fact.congruences
    ]
    equations = [f"{bracketed(row)}·x ≡ 0 mod {modulus}" for row, modulus in spelled]
    conditions = ", ".join([f"x in {ring.initial}^{lattice.rank}", *equations])
    divisor = ring.spell(fact.divisor)
    member = "x" if fact.divisor == ONE else f"({divisor})⁻¹x"
    text = f"{lattice_name(lattice)} is isometric to {{{member} : {conditions}}}"
    congruences: list[Json] = [{"coefficients": row, "modulus": m} for row, m in spelled]
    keys = lattice_keys(lattice, divisor=divisor, congruences=congruences)
    return [Claim("coordinates", text, keys)]

"""The wording of the facts of `kernel/heights.py`."""

from certcheck.claims.wording import Claim, Json, claims
from certcheck.kernel.heights import Row
from certcheck.rules.holes.values import tight_values


@claims.register
def _row(fact: Row) -> list[Claim]:
    ring = fact.ring
    height, tight = ring.spell(fact.height), ring.spell_all(tight_values(fact))
    every = len(fact.units) == len(ring.units) - 1
    by = "any unit" if every else " or ".join(ring.spell_all(fact.units))
    unless = f", unless D⁴ = {fact.radius_fourth} and B is {' or '.join(tight)} modulo Im(hR)"
    text = (
        f"{ring.title} roots of norm {fact.norm} and height {height}, reflecting by {by}, "
        f"lower a null vector that lies at distance D with D⁴ ≤ {fact.radius_fourth}"
    )
    keys: dict[str, Json] = {
        "ring": ring.name,
        "norm": fact.norm,
        "height": height,
        "radius_fourth": str(fact.radius_fourth),
        "units": "all" if every else ring.spell_all(fact.units),
        "tight": tight,
    }
    return [Claim("height-reduction", text + (unless if tight else ""), keys)]

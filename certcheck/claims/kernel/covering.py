"""The wording of the facts of `kernel/covering.py`."""

from certcheck.algebra.numbers import ONE
from certcheck.algebra.rings import Ring
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, Json, claims, lattice_keys
from certcheck.kernel.covering import Balls, Covering
from certcheck.rules.holes.points import tight_points


@claims.register
def _covering(fact: Covering) -> list[Claim]:
    spell, is_tight = fact.lattice.ring.spell, any(tight_points(fact.cover))
    phrases = [balls_text(balls, fact.lattice.ring) for balls in fact.families]
    families: list[Json] = []
    for balls in fact.families:
        height, radius = spell(balls.height), str(balls.radius_squared)
        residue, modulus = balls.residue % balls.modulus, balls.modulus
        families.append(
            {"radius_squared": radius, "height": height, "residue": residue, "modulus": modulus}
        )
    text = (
        f"the space of {lattice_name(fact.lattice)} is covered by the "
        f"{'closed' if is_tight else 'open'} balls {' and '.join(phrases)}"
    )
    keys = lattice_keys(fact.lattice, families=families, has_tight_points=is_tight)
    return [Claim("covering", text, keys)]


def centres_text(balls: Balls, ring: Ring) -> str:
    height, modulus = ring.spell(balls.height), balls.modulus
    points = "lattice points λ" if balls.height == ONE else f"points λ({height})⁻¹"
    return points + (f" with λ² ≡ {balls.residue % modulus} mod {modulus}" if modulus > 1 else "")


def balls_text(balls: Balls, ring: Ring) -> str:
    return f"of squared radius {balls.radius_squared} about the {centres_text(balls, ring)}"

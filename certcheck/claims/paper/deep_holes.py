"""The wording of the facts of `paper/deep_holes.py`."""

from certcheck.claims.kernel.covering import centres_text
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, claims_of, lattice_keys
from certcheck.paper.deep_holes import DeepHoles
from certcheck.rules.definite.covering_radius import CoveringRadius


@claims.register
def _deep_holes(fact: DeepHoles) -> list[Claim]:
    lattice, holes = fact.covering.lattice, fact.covering.families[1]
    centres = centres_text(holes, lattice.ring)
    text = f"the deep holes of {lattice_name(lattice)} are exactly the {centres}"
    keys = lattice_keys(
        lattice,
        height=lattice.ring.spell(holes.height),
        residue=holes.residue % holes.modulus,
        modulus=holes.modulus,
    )
    radius = CoveringRadius(lattice, fact.squared)
    return [*claims_of(radius), Claim("deep-holes", text, keys)]

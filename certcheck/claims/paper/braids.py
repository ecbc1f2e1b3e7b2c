"""The wording of the facts of `paper/braids.py`."""

from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.wording import Claim, claims
from certcheck.paper.braids import Braid


@claims.register
def _braid(fact: Braid) -> list[Claim]:
    text = (
        f"{group_name(fact.group)} is an image of the braid group on {fact.strands} strands, "
        "and up to scalars of the spherical one: the generators are (−ω)-reflections in short "
        "roots, with product 1 between neighbours and 0 otherwise"
    )
    return [Claim("braid", text, group_keys(fact.group, strands=fact.strands))]

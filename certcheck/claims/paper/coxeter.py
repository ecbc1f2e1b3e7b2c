"""The wording of the facts of `paper/coxeter.py`."""

from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.wording import Claim, Json, claims
from certcheck.paper.coxeter import BONDS, Coxeter


@claims.register
def _coxeter(fact: Coxeter) -> list[Claim]:
    text = (
        f"{group_name(fact.group)} acts on RH⁴ as a group that holds, with index {fact.index}, "
        "the rotations of the Coxeter group in which one node is joined to six others, "
        "and these make three pairs with bonds ∞"
    )
    bonds: list[Json] = [[j, k, order] for (j, k), order in BONDS.items()]
    return [Claim("coxeter", text, group_keys(fact.group, bonds=bonds, index=fact.index))]

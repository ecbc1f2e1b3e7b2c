"""The wording of the facts of `paper/identity.py`."""

from certcheck.claims.wording import Claim, claims
from certcheck.paper.identity import Identity


@claims.register
def _identity(fact: Identity) -> list[Claim]:
    text = fact.equation + (" for all " if fact.hypotheses else "") + "; ".join(fact.hypotheses)
    return [Claim("identity", text, {"equation": fact.equation, "hypotheses": [*fact.hypotheses]})]

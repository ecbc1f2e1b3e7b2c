"""The wording of the facts of `kernel/reflective.py`."""

from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.kernel.reflective import Reflective


@claims.register
def _reflective(fact: Reflective) -> list[Claim]:
    text = f"{lattice_name(fact.lattice)} is reflective"
    return [Claim("reflective", text, lattice_keys(fact.lattice))]

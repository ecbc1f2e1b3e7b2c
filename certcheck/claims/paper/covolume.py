"""The wording of the facts of `paper/covolume.py`."""

from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.paper.covolume import FiniteCovolume


@claims.register
def _finite_covolume(fact: FiniteCovolume) -> list[Claim]:
    text = f"Reflec has finite covolume for {', '.join(map(lattice_name, fact.lattices))}"
    keys = {"lattices": [lattice_keys(lattice) for lattice in fact.lattices]}
    return [Claim("finite-covolume", text, keys)]

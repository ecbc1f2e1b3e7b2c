"""The wording of the facts of `kernel/transport.py`."""

from certcheck.algebra.numerals import spell_matrix
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.kernel.transport import Isometry


@claims.register
def _isometry(fact: Isometry) -> list[Claim]:
    keys = lattice_keys(fact.source, target=spell_matrix(fact.target, fact.target.gram))
    text = f"{lattice_name(fact.source)} is isometric to {lattice_name(fact.target)}"
    return [Claim("isometry", text, keys)]

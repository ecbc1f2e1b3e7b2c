"""The wording of the fact of `rules/isometry/`."""

from certcheck.algebra.numerals import spell_matrix
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.rules.isometry.distinct import NotIsometric


@claims.register
def _not_isometric(fact: NotIsometric) -> list[Claim]:
    keys = lattice_keys(fact.source, target=spell_matrix(fact.target, fact.target.gram))
    text = f"{lattice_name(fact.source)} is not isometric to {lattice_name(fact.target)}"
    return [Claim("not-isometric", text, keys)]

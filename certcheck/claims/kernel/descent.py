"""The wording of the facts of `kernel/descent.py`."""

from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.wording import Claim, claims
from certcheck.kernel.descent import Descent
from certcheck.rules.holes.values import holes


@claims.register
def _descent(fact: Descent) -> list[Claim]:
    has_holes = any(holes(fact))
    ending = " or to one of finitely many others, up to translation" if has_holes else ""
    text = f"{group_name(fact.group)} carries each null line to that of ρ{ending}"
    return [Claim("descent", text, group_keys(fact.group, has_tight_points=has_holes))]

"""The wording of the facts of `kernel/translations.py`."""

from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.wording import Claim, claims
from certcheck.kernel.translations import Translations


@claims.register
def _translations(fact: Translations) -> list[Claim]:
    share = f"a subgroup of index at most {fact.index} of" if fact.index > 1 else "all"
    text = f"{group_name(fact.group)} holds {share} the lattice's translations"
    return [Claim("translations", text, group_keys(fact.group, at_most=fact.index))]

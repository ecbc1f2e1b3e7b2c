"""The wording of the facts of `rules/cusps/`."""

from certcheck.algebra.numerals import bracketed
from certcheck.claims.kernel.groups import bounds_text, group_keys, group_name
from certcheck.claims.wording import Claim, Json, claims
from certcheck.rules.cusps.forced_roots import Transitive
from certcheck.rules.cusps.images import Image
from certcheck.rules.cusps.orbits import Cusps
from certcheck.rules.cusps.short_roots import ShortRoots


@claims.register
def _image(fact: Image) -> list[Claim]:
    vector, image = map(fact.group.lattice.ring.spell_all, (fact.vector, fact.image))
    text = f"{group_name(fact.group)} carries {bracketed(vector)} to {bracketed(image)}"
    return [Claim("image", text, group_keys(fact.group, vector=vector, image=image))]


@claims.register
def _cusps(fact: Cusps) -> list[Claim]:
    at_most = len(fact.representatives)
    vectors = [fact.group.lattice.ring.spell_all(v) for v in fact.representatives]
    text = f"{group_name(fact.group)} has {bounds_text(fact.at_least, at_most)} cusp"
    if at_most > 1:
        text += f"s, represented by {' and '.join(map(bracketed, vectors))}"
    bounds: dict[str, Json] = {"at_least": fact.at_least, "at_most": at_most}
    return [Claim("cusps", text, group_keys(fact.group, **bounds, representatives=vectors))]


@claims.register
def _short_roots(fact: ShortRoots) -> list[Claim]:
    lattice = fact.group.lattice
    relation = "is" if fact.rank == lattice.rank - 2 else "has a summand"
    text = (
        f"if {group_name(fact.group)} does not carry the null line of v to that of ρ, "
        f"then v⊥/v {relation} {lattice.ring.initial}^{fact.rank}"
    )
    return [Claim("short-roots", text, group_keys(fact.group, at_least=fact.rank))]


@claims.register
def _transitive(fact: Transitive) -> list[Claim]:
    text = f"{group_name(fact.group)} carries the null line of ρ to each of its images under Aut"
    return [Claim("transitive", text, group_keys(fact.group))]

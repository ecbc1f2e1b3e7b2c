"""The wording of groups, and of bounds on what they count."""

from certcheck.algebra.numerals import vector_text
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, Json, claims, lattice_keys
from certcheck.kernel.groups import Group, Normalised


@claims.register
def _normalised(fact: Normalised) -> list[Claim]:
    text = f"the stabiliser of ρ's line normalises {group_name(fact.group)}"
    return [Claim("normaliser", text, group_keys(fact.group))]


def group_keys(group: Group, **more: Json) -> dict[str, Json]:
    listed = {"reflections": listed_keys(group)} if group.name == "listed" else {}
    return lattice_keys(group.lattice, group=group.name, **listed, **more)


def listed_keys(group: Group) -> list[Json]:
    ring = group.lattice.ring
    return [{"root": ring.spell_all(r.root), "unit": ring.spell(r.unit)} for r in group.listed]


def listing(group: Group) -> str:
    ring = group.lattice.ring
    phrases = (f"{vector_text(ring, r.root)} by {ring.spell(r.unit)}" for r in group.listed)
    return f"the reflections in {', '.join(phrases) or 'no roots'}"


def group_name(group: Group) -> str:
    kind = f"the group of {listing(group)}" if group.name == "listed" else group.name
    return f"{kind} of {lattice_name(group.lattice)}"


def bounds_text(at_least: int, at_most: int) -> str:
    return str(at_most) if at_least == at_most else f"between {at_least} and {at_most}"

"""The wording of the facts of `paper/projective.py`."""

from certcheck.claims.wording import Claim, Json, claims
from certcheck.paper.projective import ProjectiveReflections


@claims.register
def _projective_reflections(fact: ProjectiveReflections) -> list[Claim]:
    text = (
        f"in {family_text(fact)} of rank at least 3, every projective reflection comes from a "
        f"reflection, and a primitive one has order {' or '.join(map(str, fact.orders))}"
    )
    keys: dict[str, Json] = {"ring": fact.ring.name, "even": fact.even, "orders": fact.orders}
    return [Claim("projective-reflections", text, keys)]


def family_text(fact: ProjectiveReflections) -> str:
    return f"{'an even' if fact.even else 'a'} selfdual {fact.ring.title} lattice"

"""The wording of the facts of `paper/selfdual.py`."""

from certcheck.algebra.rings import GAUSSIAN
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, Json, claims, lattice_keys
from certcheck.paper.selfdual import Classification, NullOrbits


@claims.register
def _null_orbits(fact: NullOrbits) -> list[Claim]:
    count = len(fact.quotients)
    text = (
        f"Aut of {lattice_name(fact.lattice)} has {count} orbit{'s' if count > 1 else ''} on null "
        f"lines, where v⊥/v is {' and '.join(map(lattice_name, fact.quotients))}"
    )
    quotients = [lattice_keys(quotient) for quotient in fact.quotients]
    keys = lattice_keys(fact.lattice, orbits=count, quotients=quotients)
    return [Claim("null-orbits", text, keys)]


@claims.register
def _classification(fact: Classification) -> list[Claim]:
    ring, even = fact.ring, fact.ring == GAUSSIAN
    members = ["0" if even else f"the {ring.initial}^n", *map(lattice_name, fact.rootless)]
    text = (
        f"the positive definite {'even ' if even else ''}selfdual {ring.title} lattices of "
        f"rank at most {fact.rank} are {' and '.join(members)}"
    )
    keys: dict[str, Json] = {"ring": ring.name, "even": even, "rank": fact.rank}
    keys["rootless"] = [lattice_keys(lattice) for lattice in fact.rootless]
    return [Claim("classification", text, keys)]

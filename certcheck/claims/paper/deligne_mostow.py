"""The wording of the facts of `paper/deligne_mostow.py`."""

from collections import Counter
from fractions import Fraction

from certcheck.claims.paper.projective import family_text
from certcheck.claims.wording import Claim, Json, claims
from certcheck.paper.deligne_mostow import ConeAngles, NotDeligneMostow, Table, WholeTable


@claims.register
def _cone_angles(fact: ConeAngles) -> list[Claim]:
    angles = ", ".join(f"2π/{order}" for order in fact.orders)
    text = f"for the weights {_listed(fact.weights)}, Proposition 8.3's formula gives {angles}"
    return [Claim("cone-angles", text, _keys(fact))]


@claims.register
def _table(fact: Table) -> list[Claim]:
    sizes = Counter(len(angles.weights) for angles, _ in fact.groups)
    counts = tuple(sizes[points] for points in range(5, 13))
    text = (
        f"the {len(fact.groups)} listed tuples are distinct and satisfy ΣINT, "
        f"{_listed(counts)} of 5 to 12 weights"
    )
    claims = [Claim("tuples", text, {"count": len(fact.groups), "by_points": counts})]
    for angles, cocompact in fact.groups:
        text = (
            f"the group of {_listed(angles.weights)} is {'' if cocompact else 'not '}cocompact "
            f"and has primitive reflections of orders {_listed(angles.orders)}"
        )
        claims.append(Claim("deligne-mostow", text, _keys(angles) | {"cocompact": cocompact}))
    return claims


@claims.register
def _whole_table(fact: WholeTable) -> list[Claim]:
    return [
        Claim("all-tuples", "no other tuple of 5 or more weights satisfies ΣINT", {"count": 94})
    ]


@claims.register
def _not_deligne_mostow(fact: NotDeligneMostow) -> list[Claim]:
    ring, even = fact.reflections.ring, fact.reflections.even
    text = (
        f"Reflec of {family_text(fact.reflections)} that has a null vector and signature (n,1), "
        f"such as {'II' if even else 'I'}(n,1), is no Deligne-Mostow group "
        f"if n ≥ {fact.dimension}"
    )
    keys: dict[str, Json] = {"ring": ring.name, "even": even, "dimension": fact.dimension}
    return [Claim("not-deligne-mostow", text, keys)]


def _keys(angles: ConeAngles) -> dict[str, Json]:
    return {"weights": list(map(str, angles.weights)), "orders": angles.orders}


def _listed(numbers: tuple[Fraction | int, ...]) -> str:
    return f"({', '.join(map(str, numbers))})"

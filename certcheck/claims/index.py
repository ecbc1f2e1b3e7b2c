"""The wording of the facts of `rules/index/`."""

from certcheck.algebra.matrices import scalar_matrix
from certcheck.algebra.numbers import ONE
from certcheck.algebra.numerals import bracketed, matrix_text, spell_matrix
from certcheck.claims.kernel.groups import bounds_text, group_keys, group_name
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, Json, claims, lattice_keys
from certcheck.rules.index.index import Index, NullVectors
from certcheck.rules.index.reflections import Reflections
from certcheck.rules.index.stabiliser import Cosets, Stabiliser


@claims.register
def _index(fact: Index) -> list[Claim]:
    group, lattice = fact.group, fact.group.lattice
    size = f"has index {bounds_text(fact.at_least, fact.at_most)} in"
    text = f"{group_name(group)} {size if fact.at_most > 1 else 'is all of'} Aut"
    claims = [Claim("index", text, group_keys(group, at_least=fact.at_least, at_most=fact.at_most))]
    for matrix in fact.outside:
        is_minus_one = matrix == scalar_matrix(-ONE, lattice.rank)
        text = f"{group_name(group)} lacks {'−1' if is_minus_one else matrix_text(lattice, matrix)}"
        claims.append(
            Claim("non-member", text, group_keys(group, matrix=spell_matrix(lattice, matrix)))
        )
    return claims


@claims.register
def _null_vectors(fact: NullVectors) -> list[Claim]:
    vectors = [fact.group.lattice.ring.spell_all(v) for v in fact.representatives]
    text = f"{group_name(fact.group)} is transitive on primitive null vectors"
    if len(vectors) > 1:
        text = (
            f"{group_name(fact.group)} has {len(vectors)} orbits on primitive null vectors, "
            f"those of {' and '.join(map(bracketed, vectors))}, told apart by "
            f"{' and '.join(fact.separators)} of the automorphisms that send them to ρ"
        )
    keys = group_keys(
        fact.group, orbits=len(vectors), representatives=vectors, invariants=fact.separators
    )
    return [Claim("null-vectors", text, keys)]


@claims.register
def _reflections(fact: Reflections) -> list[Claim]:
    ring = fact.lattice.ring
    kinds: list[Json] = []
    phrases = []
    for norm in sorted({norm for norm, _ in fact.kinds}):
        units = ring.spell_all(unit for other, unit in fact.kinds if other == norm)
        is_every = len(units) == len(ring.units) - 1
        kinds.append({"norm": norm, "units": "all" if is_every else units})
        phrases.append(f"±{norm} by {'any unit' if is_every else ' or '.join(units)}")
    text = f"every reflection of {lattice_name(fact.lattice)} is in a vector of norm "
    return [
        Claim("reflections", text + ", or ".join(phrases), lattice_keys(fact.lattice, kinds=kinds))
    ]


@claims.register
def _stabiliser(fact: Stabiliser) -> list[Claim]:
    count, name = len(fact.generators), lattice_name(fact.lattice)
    text = f"{count} listed matrices generate the stabiliser of ρ's line in {name}"
    return [Claim("stabiliser", text, lattice_keys(fact.lattice, generators=count))]


@claims.register
def _cosets(fact: Cosets) -> list[Claim]:
    count = len(fact.representatives)
    share = f"a subgroup of index at most {count} of " if count > 1 else ""
    text = f"{group_name(fact.group)} holds {share}the stabiliser of ρ's line"
    return [Claim("stabiliser-index", text, group_keys(fact.group, at_most=count))]

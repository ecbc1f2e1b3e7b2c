"""The wording of the facts of `rules/presentation/`."""

from certcheck.algebra.conditions import spend
from certcheck.algebra.numerals import spell_matrix
from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.rules.presentation.actions import Action
from certcheck.rules.presentation.bounds import LowerBound, NotReflective
from certcheck.rules.presentation.presentation import Presentation


@claims.register
def _presentation(fact: Presentation) -> list[Claim]:
    lattice, numbers = fact.lattice, {name: k for k, name in enumerate(fact.generators)}
    length = sum(abs(exponent) for word in fact.relations for _, exponent in word)
    spend(length)
    text = (
        f"Aut of {lattice_name(lattice)} is presented by {len(numbers)} listed matrices and "
        f"{len(fact.relations)} listed relations, of total length {length}"
    )
    generators = [spell_matrix(lattice, matrix) for matrix in fact.generators.values()]
    relations = [[[numbers[name], n] for name, n in word] for word in fact.relations]
    keys = lattice_keys(lattice, generators=generators, relations=relations)
    return [Claim("presentation", text, keys)]


@claims.register
def _action(fact: Action) -> list[Claim]:
    """It is a means to other claims."""
    return []


@claims.register
def _lower_bound(fact: LowerBound) -> list[Claim]:
    name = group_name(fact.group)
    if fact.at_least is None:
        return [
            Claim("infinite-index", f"{name} has infinite index in Aut", group_keys(fact.group))
        ]
    keys = group_keys(fact.group, at_least=fact.at_least, at_most=None)
    return [Claim("index", f"{name} has index at least {fact.at_least} in Aut", keys)]


@claims.register
def _not_reflective(fact: NotReflective) -> list[Claim]:
    text = f"{lattice_name(fact.lattice)} is not reflective"
    return [Claim("not-reflective", text, lattice_keys(fact.lattice))]

"""The rules `index` and `null-vectors`."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import Rejection, require, spend
from certcheck.algebra.matrices import Matrix, Vector, apply, identity
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.facts import Fact
from certcheck.kernel.groups import Group
from certcheck.kernel.transport import Isometry, Portable
from certcheck.rules.cusps.forced_roots import Transitive
from certcheck.rules.cusps.orbits import Cusps
from certcheck.rules.cusps.short_roots import ShortRoots
from certcheck.rules.index.homomorphisms import Homomorphism
from certcheck.rules.index.stabiliser import Cosets


@dataclass(frozen=True)
class Index(Portable):
    """Bounds on the index of the group in Aut L, and automorphisms `outside` it. If `cosets` is
    there, Aut L = W·P, and `separators` name the homomorphisms behind the lower bound."""

    group: Group
    at_least: int
    at_most: int
    outside: tuple[Matrix, ...] = ()
    cosets: Cosets | None = None
    separators: tuple[str, ...] = ()

    def moved(self, isometry: Isometry) -> "Index":
        group = isometry.group(self.group)
        return Index(group, self.at_least, self.at_most, isometry.maps(self.outside))


def index(
    transitive: Cusps | ShortRoots | Transitive,
    cosets: Cosets,
    at_least: int,
    at_most: int,
    homomorphisms: tuple[Homomorphism, ...] = (),
    outside: tuple[Matrix, ...] = (),
) -> Index:
    """With Aut L = W·P, the cosets that hold P fill Aut L. Those that the homomorphisms tell apart
    are distinct."""
    group = cosets.group
    require(group.includes(transitive.group), "the premises are about other lattices or groups")
    require(
        isinstance(transitive, Transitive) or transitive.fills_group,
        "the premise does not show that Aut L = W·P",
    )
    require(
        at_most == len(cosets.representatives), "`at_most` is not the number of representatives"
    )
    require_apart(group, homomorphisms, cosets.representatives.values(), at_least, outside)
    separators = tuple(each.text(group.lattice.ring) for each in homomorphisms)
    return Index(group, at_least, at_most, outside, cosets, separators)


def require_apart(
    group: Group,
    homomorphisms: Iterable[Homomorphism],
    representatives: Iterable[Matrix],
    at_least: int,
    outside: Iterable[Matrix],
) -> None:
    """That many representatives lie in different cosets, and none of `outside` in the group."""
    evaluators = [homomorphism.on(group) for homomorphism in homomorphisms]

    def values(matrix: Matrix) -> tuple[Hashable, ...]:
        spend(1 + len(evaluators))
        return tuple(evaluate(matrix) for evaluate in evaluators)

    require(
        1 <= at_least <= len(set(map(values, representatives))),
        f"the homomorphisms do not tell {at_least} representatives apart",
    )
    for matrix in outside:
        group.lattice.require_automorphism(matrix)
        require(
            values(matrix) != values(identity(len(matrix))),
            "the homomorphisms do not show a matrix to be outside the group",
        )


@dataclass(frozen=True)
class NullVectors(Fact):
    """Each of the group's orbits on primitive null vectors holds exactly one representative."""

    group: Group
    representatives: tuple[Vector, ...]
    separators: tuple[str, ...]


def null_vectors(cusps: Cusps, index: Index, representatives: tuple[str, ...]) -> NullVectors:
    """The orbit of c⁻¹ρ corresponds to the orbit of the coset W·c under the stabiliser of ρ."""
    cosets = index.cosets
    if cosets is None or index.at_least != index.at_most:
        raise Rejection("the index is not exact, or does not come with its cosets")
    lattice = cosets.group.lattice
    require(cusps.group.lattice == lattice, "the cusps are those of another lattice")
    require(len(cusps.representatives) == 1, "there may be more than one cusp")
    rho = Cusp(lattice).rho
    generators = cosets.stabiliser.generators
    spend(len(generators) * lattice.rank**2)
    actions = [
        cosets.actions[name] for name, matrix in generators.items() if apply(matrix, rho) == rho
    ]
    spend(index.at_most * (index.at_most // 20 + len(actions)))
    reached: list[str] = []
    for name in representatives:
        require(name in cosets.representatives, f"`{name}` is not a coset's representative")
        require(name not in reached, f"`{name}` gives the same orbit as an earlier representative")
        reached += closure([name], lambda coset: (action[coset] for action in actions))
    require(len(reached) == index.at_most, "an orbit has no representative")
    inverses = (lattice.invert(cosets.representatives[name]) for name in representatives)
    return NullVectors(index.group, tuple(apply(m, rho) for m in inverses), index.separators)

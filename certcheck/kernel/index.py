"""The rules `index` and `null-vectors`."""

from collections.abc import Hashable
from dataclasses import dataclass

from .conditions import Rejection, require, spend
from .cusp import Cusp
from .facts import Claim, Fact, Namer, bounds_text, bracketed, matrix_text, spell_matrix
from .groups import Group
from .homomorphisms import Homomorphism
from .matrices import Matrix, Vector, apply, identity, scalar_matrix
from .numbers import ONE
from .orbits import Cusps
from .short_roots import ShortRoots
from .stabiliser import Cosets


@dataclass(frozen=True)
class Index(Fact):
    """Bounds on the index of the group in Aut L, and automorphisms `outside` it. If `cosets` is
    there, Aut L = W·P, and `separators` name the homomorphisms behind the lower bound."""

    group: Group
    at_least: int
    at_most: int
    outside: tuple[Matrix, ...] = ()
    cosets: Cosets | None = None
    separators: tuple[str, ...] = ()

    def claims(self, name: Namer) -> list[Claim]:
        group, lattice = self.group, self.group.lattice
        size = f"has index {bounds_text(self.at_least, self.at_most)} in"
        text = f"{group.text(name)} {size if self.at_most > 1 else 'is all of'} Aut"
        claims = [Claim("index", text, group.keys(at_least=self.at_least, at_most=self.at_most))]
        for matrix in self.outside:
            is_minus_one = matrix == scalar_matrix(-ONE, lattice.rank)
            text = (
                f"{group.text(name)} lacks {'−1' if is_minus_one else matrix_text(lattice, matrix)}"
            )
            claims.append(
                Claim("non-member", text, group.keys(matrix=spell_matrix(lattice, matrix)))
            )
        return claims


def index(
    transitive: Cusps | ShortRoots,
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
    require(transitive.fills_group, "the premise does not show that Aut L = W·P")
    require(
        at_most == len(cosets.representatives), "`at_most` is not the number of representatives"
    )
    evaluators = [homomorphism.on(group) for homomorphism in homomorphisms]

    def values(matrix: Matrix) -> tuple[Hashable, ...]:
        return tuple(evaluate(matrix) for evaluate in evaluators)

    require(
        1 <= at_least <= len(set(map(values, cosets.representatives.values()))),
        f"the homomorphisms do not tell {at_least} representatives apart",
    )
    for matrix in outside:
        group.lattice.require_automorphism(matrix)
        require(
            values(matrix) != values(identity(len(matrix))),
            "the homomorphisms do not show a matrix to be outside the group",
        )
    return Index(group, at_least, at_most, outside, cosets, tuple(h.text for h in homomorphisms))


@dataclass(frozen=True)
class NullVectors(Fact):
    """Each of the group's orbits on primitive null vectors holds exactly one representative."""

    group: Group
    representatives: tuple[Vector, ...]
    separators: tuple[str, ...]

    def claims(self, name: Namer) -> list[Claim]:
        vectors = [self.group.lattice.ring.spell_all(v) for v in self.representatives]
        text = f"{self.group.text(name)} is transitive on primitive null vectors"
        if len(vectors) > 1:
            text = (
                f"{self.group.text(name)} has {len(vectors)} orbits on primitive null vectors, "
                f"those of {' and '.join(map(bracketed, vectors))}, told apart by "
                f"{' and '.join(self.separators)} of the automorphisms that send them to ρ"
            )
        keys = self.group.keys(
            orbits=len(vectors), representatives=vectors, invariants=self.separators
        )
        return [Claim("null-vectors", text, keys)]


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
        orbit = [name]
        for coset in orbit:
            orbit += {action[coset] for action in actions} - set(orbit)
        reached += orbit
    require(len(reached) == index.at_most, "an orbit has no representative")
    inverses = (lattice.invert(cosets.representatives[name]) for name in representatives)
    return NullVectors(index.group, tuple(apply(m, rho) for m in inverses), index.separators)

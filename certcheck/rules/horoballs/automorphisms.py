"""The rules `aut-cusp-count` and `aut-generators`: what a covering says about Aut L."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import combinations

from certcheck.algebra.conditions import Rejection, about, require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix, Vector, apply, identity
from certcheck.kernel.transport import Isometry, Portable
from certcheck.kernel.words import Matrices, member
from certcheck.rules.horoballs.covering import Horoballs
from certcheck.rules.horoballs.matching import possible_rotations, require_stabiliser


@dataclass(frozen=True)
class AutCusps(Portable):
    """Each orbit of Aut L on null lines holds exactly one of `representatives`. If `horoballs` is
    there, the same is true of the null vectors of its frames."""

    lattice: Lattice
    representatives: tuple[Vector, ...]
    horoballs: Horoballs | None = None

    def moved(self, isometry: Isometry) -> "AutCusps":
        return AutCusps(isometry.lattice(self.lattice), isometry.vectors(self.representatives))


def aut_cusp_count(horoballs: Horoballs, moves: Matrices | None = None) -> AutCusps:
    """No two frames match. A cusp is shown by its null vector, or by its image under `moves`."""
    lattice, frames, moves = horoballs.products.lattice, horoballs.frames, moves or {}
    for first, second in combinations(frames, 2):
        require(
            not any(possible_rotations(frames[first], frames[second])),
            f"`{first}` and `{second}` are one cusp",
        )
    require(moves.keys() <= frames.keys(), "a move is not named after a cusp")
    for name, matrix in moves.items():
        with about(f"move `{name}`"):
            lattice.require_automorphism(matrix)
    shown = (apply(moves.get(name, identity(lattice.rank)), f.null) for name, f in frames.items())
    return AutCusps(lattice, tuple(shown), horoballs)


@dataclass(frozen=True)
class AutGenerators(Portable):
    """`generators` generate Aut L. If `horoballs` is there, they are those of its products, its
    frames are one for each cusp, and the members named in `stabilisers` generate their P."""

    lattice: Lattice
    generators: tuple[Matrix, ...]
    horoballs: Horoballs | None = None
    stabilisers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def moved(self, isometry: Isometry) -> "AutGenerators":
        return AutGenerators(isometry.lattice(self.lattice), isometry.maps(self.generators))


def aut_generators(cusps: AutCusps, stabilisers: Mapping[str, tuple[str, ...]]) -> AutGenerators:
    """A group that has the orbits of Aut L on null lines, and holds a stabiliser, is Aut L."""
    horoballs = cusps.horoballs
    if horoballs is None:
        raise Rejection("the cusps were transported, and do not come with their covering")
    require(stabilisers.keys() == horoballs.frames.keys(), "there is not one list for each cusp")
    products = horoballs.products
    spend(len(products.generators))
    for name, frame in horoballs.frames.items():
        with about(f"the stabiliser of `{name}`"):
            require_stabiliser(frame, [member(products.members, x) for x in stabilisers[name]])
    return AutGenerators(cusps.lattice, tuple(products.generators.values()), horoballs, stabilisers)

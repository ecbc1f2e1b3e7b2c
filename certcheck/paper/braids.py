"""The rule `braid`: generators that satisfy the relations of a spherical braid group."""

from dataclasses import dataclass
from functools import reduce
from itertools import combinations

from ..kernel.conditions import require
from ..kernel.facts import Claim, Fact, Namer
from ..kernel.generation import Generation
from ..kernel.groups import Group
from ..kernel.matrices import multiply, scalar_matrix
from ..kernel.numbers import EISENSTEIN, OMEGA, ONE, ZERO


@dataclass(frozen=True)
class Braid(Fact):
    """The group is the image of the braid group on `strands` strands, whose standard generators go
    to (−ω)-reflections in short roots. Up to scalars the sphere's relation holds too."""

    group: Group
    strands: int

    def claims(self, name: Namer) -> list[Claim]:
        text = (
            f"{self.group.text(name)} is an image of the braid group on {self.strands} strands, "
            "and up to scalars of the spherical one: the generators are (−ω)-reflections in short "
            "roots, with product 1 between neighbours and 0 otherwise"
        )
        return [Claim("braid", text, self.group.keys(strands=self.strands))]


def braid(generation: Generation) -> Braid:
    """Reflections in orthogonal roots commute, and Lemma 6.5 gives the relation of neighbours."""
    lattice, reflections = generation.group.lattice, generation.reflections
    # Over the quaternions a multiple of the identity matrix need not act as a scalar.
    require(lattice.ring == EISENSTEIN, "the ring is not the Eisenstein integers")
    require(
        len(reflections) > 1
        and all(lattice.norm(r.root) == 1 and r.unit == -OMEGA for r in reflections),
        "the generators are not several (−ω)-reflections in short roots",
    )
    for (i, r), (j, s) in combinations(enumerate(reflections, 1), 2):
        wanted = ONE if j == i + 1 else ZERO
        require(
            lattice.product(r.root, s.root) == wanted, f"roots {i} and {j} have the wrong product"
        )
    around = reduce(multiply, generation.matrices + generation.matrices[::-1])
    require(around == scalar_matrix(around[0][0], lattice.rank), "the sphere's relation fails")
    return Braid(generation.group, len(reflections) + 1)

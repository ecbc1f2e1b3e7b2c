"""The rules `null-orbits`, `aut-cusps` and `classification`: selfdual lattices from cusps."""

from dataclasses import dataclass

from ..kernel.conditions import Rejection, require
from ..kernel.cusp import EVEN_PLANE, Cusp
from ..kernel.facts import Claim, Fact, Json, Namer, lattice_keys
from ..kernel.index import Index
from ..kernel.lattices import Lattice
from ..kernel.matrices import Vector, apply, direct_sum, identity
from ..kernel.numbers import GAUSSIAN, ONE, Ring
from ..kernel.orbits import Cusps
from ..kernel.short_roots import ShortRoots
from ..kernel.transport import Isometry


@dataclass(frozen=True)
class NullOrbits(Fact):
    """L = Λ ⊕ II_{1,1} is selfdual, and even if Gaussian. Each orbit of Aut L on primitive null
    vectors holds exactly one of `representatives`, whose v⊥/v are `quotients`."""

    lattice: Lattice
    representatives: tuple[Vector, ...]
    quotients: tuple[Lattice, ...]

    def claims(self, name: Namer) -> list[Claim]:
        count = len(self.quotients)
        text = (
            f"Aut of {name(self.lattice)} has {count} orbit{'s' if count > 1 else ''} on null "
            f"lines, where v⊥/v is {' and '.join(map(name, self.quotients))}"
        )
        quotients = [lattice_keys(quotient) for quotient in self.quotients]
        keys = lattice_keys(self.lattice, orbits=count, quotients=quotients)
        return [Claim("null-orbits", text, keys)]


def _has_short_root(definite: Lattice) -> bool:
    return len(definite.short_vectors(1)) > 1


def null_orbits(lines: Cusps | ShortRoots, isometry: Isometry | None = None) -> NullOrbits:
    """A primitive null v splits off II_{1,1}, so v⊥/v decides its orbit."""
    lattice = lines.group.lattice
    cusp, ring, rank = Cusp(lattice), lattice.ring, lattice.rank - 2
    require(not cusp.c and cusp.g == ONE, "the plane is not II(1,1)")
    require(lattice.is_selfdual, "the lattice is not selfdual")
    require(ring != GAUSSIAN or lattice.norm_divisor == 2, "the lattice is Gaussian and odd")
    if isinstance(lines, Cusps):
        require(len(lines.representatives) == 1, "there may be more than one cusp")
        return NullOrbits(lattice, (cusp.rho,), (cusp.definite,))

    # A definite selfdual lattice of rank at most 2 has an orthonormal basis.
    require(lines.rank >= rank - 2, "the short roots leave a summand of rank more than 2")
    require(not _has_short_root(cusp.definite), "the lattice before the plane has a short root")
    standard = Lattice(ring, direct_sum(identity(rank), EVEN_PLANE))
    if isometry is None or (isometry.source, isometry.target) != (standard, lattice):
        raise Rejection(f"no premise is an isometry from R^{rank} ⊕ II(1,1) to the lattice")
    representatives = (cusp.rho, apply(isometry.matrix, cusp.rho))
    return NullOrbits(lattice, representatives, (cusp.definite, Cusp(standard).definite))


def aut_cusps(orbits: NullOrbits, index: Index) -> Cusps:
    """A group of index 1 has the orbits of Aut L."""
    require(index.group.lattice == orbits.lattice, "the index is about another lattice")
    require(index.at_most == 1, "the group may be smaller than Aut L")
    return Cusps(index.group, len(orbits.representatives), orbits.representatives, fills_group=True)


@dataclass(frozen=True)
class Classification(Fact):
    """The definite selfdual lattices of rank at most `rank` are the R^n and `rootless`. Over the
    Gaussian integers, the even ones are 0 and `rootless`."""

    cites = ("Allcock, Theorem 7.1: the classification of indefinite selfdual lattices",)

    ring: Ring
    rank: int
    rootless: tuple[Lattice, ...]

    def claims(self, name: Namer) -> list[Claim]:
        ring, even = self.ring, self.ring == GAUSSIAN
        members = ["0" if even else f"the {ring.title[0]}^n", *map(name, self.rootless)]
        text = (
            f"the positive definite {'even ' if even else ''}selfdual {ring.title} lattices of "
            f"rank at most {self.rank} are {' and '.join(members)}"
        )
        keys: dict[str, Json] = {"ring": ring.name, "even": even, "rank": self.rank}
        keys["rootless"] = [lattice_keys(lattice) for lattice in self.rootless]
        return [Claim("classification", text, keys)]


def classification(orbits: NullOrbits) -> Classification:
    """Pad a lattice with R^j to the rank of Λ. By Theorem 7.1 it is then some v⊥/v."""
    ring, rank = orbits.lattice.ring, orbits.lattice.rank - 2
    require(ring != GAUSSIAN or rank == 4, "an even lattice cannot be padded: the rank must be 4")
    others = tuple(quotient for quotient in orbits.quotients if quotient.gram != identity(rank))
    require(not any(map(_has_short_root, others)), "a v⊥/v has a short root but is not R^n")
    return Classification(ring, rank, others)

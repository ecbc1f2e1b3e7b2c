"""The lattices of signature (2,1) that are no integer multiple of another, up to isometry."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import count, product
from math import gcd
from string import ascii_lowercase

from certgen.algebra.rings import Ring, Scalar
from certgen.descent.cusp import trace_modulus
from certgen.horoballs.matching import residues
from certgen.lattices.discriminant import elementary_divisors
from certgen.lattices.hermitian import Lattice
from certgen.lattices.jordan import local_symbol
from certgen.runs import progress


@dataclass(frozen=True)
class Member:
    """Its name, such as `gaussian-4b`, has its ring and its determinant."""

    name: str
    lattice: Lattice

    def __str__(self) -> str:
        return self.name


def members(ring: Ring, max_determinant: int) -> Iterator[Member]:
    for determinant in range(1, max_determinant + 1):
        progress.report(f"listing the lattices of determinant {determinant}")
        for letters, lattice in zip(_letters(), isometry_classes(ring, determinant), strict=False):
            yield Member(f"{ring.name}-{determinant}{letters}", lattice)


def _letters() -> Iterator[str]:
    return ("".join(x) for length in count(1) for x in product(ascii_lowercase, repeat=length))


def isometry_classes(ring: Ring, determinant: int) -> list[Lattice]:
    """Each is alone in its genus, so local invariants tell them apart and no search can fail."""
    firsts: dict[Hashable, Lattice] = {}
    for lattice in framed(ring, determinant):
        firsts.setdefault((*elementary_divisors(lattice), local_symbol(lattice)), lattice)
    return list(firsts.values())


def framed(ring: Ring, determinant: int) -> Iterator[Lattice]:
    """Each has a frame with determinant −Λ·|g|². Only p modulo g and c modulo traces matter."""
    for norm in (n for n in range(1, determinant + 1) if determinant % n == 0):
        first, elements = determinant // norm, ring.elements_of_norm(norm)
        corners = {min((g * unit for unit in ring.units), key=_plainness) for g in elements}
        for g in sorted(corners, key=_plainness):
            classes = residues([(x * g).coordinates for x in ring.basis], ring.degree).tolist()
            for p, c in product(map(ring.element, classes), range(trace_modulus(g))):
                if gcd(first, c, *p.numerators, *g.numerators) == 1:
                    yield Lattice(
                        ring, [[first, p, 0], [p.conjugate(), c, g.conjugate()], [0, g, 0]]
                    )


def _plainness(number: Scalar) -> tuple[int, str]:
    return len(str(number)), str(number)

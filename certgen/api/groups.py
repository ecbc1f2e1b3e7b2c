"""The cusps and generators of a lattice's automorphism group, and generators of Reflec."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from sympy import ImmutableMatrix

from certgen.api import numbers
from certgen.api.certified import Certified
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.options import checked_timeout
from certgen.api.roots import Reflection
from certgen.errors import CertgenError, OutOfReach
from certgen.lattices.reflections import Reflection as Letter
from certgen.output.claims import checked_claims
from certgen.questions import groups
from certgen.runs.limits import SEARCH_SECONDS

if TYPE_CHECKING:
    from sympy.combinatorics.fp_groups import FpGroup


@dataclass(frozen=True, repr=False, eq=False)
class Group(Certified):
    """The answer of `group`, read from the checker's claims.

    `cusps` and `generators` are those of Aut L. The `reflections` generate Reflec L; if they are
    None, `reason` says why. If a presentation was asked for, the `generators` are its own.
    """

    lattice: Lattice
    cusps: tuple[ImmutableMatrix, ...]
    generators: tuple[ImmutableMatrix, ...]
    reflections: tuple[Reflection, ...] | None
    reason: str | None
    relations: tuple[tuple[tuple[int, int], ...], ...] | None = None
    abelianisation: tuple[int, ...] | None = None

    def fp_group(self) -> "FpGroup":
        """Aut L, with the symbols g1, g2, … for the `generators`."""
        from certgen.api.fp_groups import PresentedGroup

        if self.relations is None:
            raise CertgenError("there are no relations: call group() with presentation=True")
        return PresentedGroup(len(self.generators), self.relations)

    def __repr__(self) -> str:
        counts = f"cusps: {len(self.cusps)}, generators: {len(self.generators)}"
        listed = len(self.reflections) if self.reflections else f"unknown; {self.reason}"
        return f"<Group of {self.lattice.name}: {counts}, reflections: {listed}>"


def group(
    lattice: Lattice, *, presentation: bool = False, timeout: float = SEARCH_SECONDS
) -> Group:
    """The groups of `lattice.lorentzian`. Raises OutOfReach if Aut L, or a presentation that is
    asked for, is not found in time."""
    given = unwrapped(lattice)
    space = given.lorentzian
    found = groups.group(space, given.label, checked_timeout(timeout), presentation=presentation)
    if found.generators is None:
        raise OutOfReach(str(found.reason))
    if found.no_presentation:
        raise OutOfReach(f"no presentation was found: {found.no_presentation}")
    claims = checked_claims(found.files)
    answer = found.as_claimed(space, claims)
    if answer.lacks(found):
        raise CertgenError("a fault in certgen: the checker does not derive what the search found")
    letters = [Letter(space, space.vector(root), unit) for root, unit in answer.reflections or ()]
    presented = answer.presented
    return Group(
        "group",
        answer.files,
        claims,
        lattice,
        cusps=tuple(map(numbers.to_column, answer.cusps)),
        generators=tuple(map(numbers.to_matrix, (presented or answer).generators or ())),
        reflections=tuple(map(Reflection, letters)) or None,
        reason=str(answer.reason) if answer.reason else None,
        relations=tuple(presented.relations) if presented else None,
        abelianisation=tuple(presented.abelianisation) if presented else None,
    )

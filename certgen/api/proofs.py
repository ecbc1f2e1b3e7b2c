"""Is a lattice reflective, and what are its cusps and index?"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from sympy import Expr, ImmutableMatrix

from certgen.api import numbers
from certgen.api.certified import Certified
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.numbers import MatrixLike
from certgen.api.options import checked_group, checked_timeout
from certgen.api.roots import RootLike
from certgen.api.subgroups import read_subgroup
from certgen.errors import CertgenError, OutOfReach
from certgen.output.claims import checked_claims
from certgen.questions import answers
from certgen.questions.certified import CertifiedAnswer
from certgen.questions.outcomes import Gap, Reason
from certgen.runs.limits import SEARCH_SECONDS


@dataclass(frozen=True, repr=False)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ.

    `infinite` is True only if that is proved.
    """

    at_least: int
    at_most: int | None
    reason: str | None
    infinite: bool = False

    @property
    def exact(self) -> int | None:
        return self.at_least if self.at_least == self.at_most else None

    def __str__(self) -> str:
        if self.at_most is None:
            if self.infinite:
                return "infinite"
            return "unknown" if self.at_least == 1 else f"at least {self.at_least}"
        return str(self.exact or f"from {self.at_least} to {self.at_most}")

    def __repr__(self) -> str:
        return f"<Bounds: {self}{f'; {self.reason}' if self.reason else ''}>"


@dataclass(frozen=True, repr=False, eq=False)
class Proof(Certified):
    """The answer of `prove`. What it affirms is read from the checker's claims.

    `reflective` and `generates` are True or None. What is proved false is in `refuted`.
    `uncovered` is the Gram matrix of a cusp's definite lattice, and a point that no ball covers.
    The group's `euler_characteristic` and `covolume` alone are not certified.
    """

    lattice: Lattice
    group: str
    reason: str | None
    reflective: Literal[True] | None
    cusps: Bounds
    index: Bounds
    generates: Literal[True] | None
    uncovered: tuple[ImmutableMatrix, ImmutableMatrix] | None
    refuted: tuple[str, ...] = ()
    representatives: tuple[ImmutableMatrix, ...] = ()
    subgroup_index: Bounds | None = None
    euler_characteristic: Fraction | None = None
    covolume: Expr | None = None

    @property
    def answer(self) -> Literal["yes", "no", "unknown"]:
        if self.refuted:
            return "no"
        return "unknown" if self.reason else "yes"

    @property
    def verdict(self) -> Literal["reflective", "inconclusive"]:
        return "inconclusive" if self.reason else "reflective"

    def __repr__(self) -> str:
        parts = []
        if self.reflective:
            parts.append(f"reflective; {self.group} has cusps: {self.cusps}, index: {self.index}")
        if self.generates:
            parts.append("the listed reflections generate it")
        elif self.subgroup_index:
            parts.append(f"the listed group has index: {self.subgroup_index}")
        if self.reason:
            parts.append(f"{'no' if self.refuted else 'inconclusive'}: {self.reason}")
        return f"<Proof for {self.lattice.name}: {'; '.join(parts)}>"


def prove(
    lattice: Lattice,
    *,
    group: Literal["Reflec", "Reflec_0"] = "Reflec",
    roots: Iterable[RootLike] = (),
    generators: Iterable[MatrixLike] = (),
    timeout: float = SEARCH_SECONDS,
) -> Proof:
    """Is `lattice.lorentzian` reflective? Do the reflections in `roots` generate, or has the group
    of the matrices `generators` finite index?

    A search that fails, or takes more than `timeout` seconds, gives an inconclusive Proof.
    """
    given = unwrapped(lattice)
    space, limit = given.lorentzian, checked_timeout(timeout)
    checked_group(group)
    try:
        (listed, matrices), limit = read_subgroup(space, roots, generators, limit)
        answer = answers.prove(space, given.label, group, listed, limit, matrices)
        has_subgroup = bool(listed or matrices)
    except OutOfReach as stop:
        listed, matrices, answer = [], [], answers.Proof().stopped(stop)
        has_subgroup = True
    found, claims = answer.findings, checked_claims(answer.files)
    derived = CertifiedAnswer.of(claims, space, group, listed, matrices)
    reflective, generates = derived.has("reflective"), derived.has("generates")
    own = derived.subgroup_index
    is_derived = reflective and generates == bool(listed) and (own.at_most or not matrices)
    if not answer.reason and not is_derived:
        raise CertgenError("a fault in certgen: the checker does not derive what the search found")
    index = _bounds(*derived.bounds("index"), found.index.reason)
    subgroup_index = _bounds(own.at_least, own.at_most, found.subgroup_index.reason)
    return Proof(
        "prove",
        answer.files,
        claims,
        lattice,
        group,
        answer.reason,
        reflective=True if reflective else None,
        cusps=_bounds(*derived.bounds("cusps"), found.cusps.reason),
        index=replace(index, infinite=derived.has("infinite-index")),
        generates=True if generates else None,
        uncovered=_uncovered(found.gap) if found.gap else None,
        refuted=derived.refuted,
        representatives=tuple(map(numbers.to_column, derived.representatives(space.ring))),
        subgroup_index=replace(subgroup_index, infinite=own.is_infinite) if has_subgroup else None,
        euler_characteristic=answer.volume.euler_characteristic if answer.volume else None,
        covolume=numbers.to_covolume(answer.volume) if answer.volume else None,
    )


def _bounds(at_least: int, at_most: int | None, reason: Reason | None) -> Bounds:
    return Bounds(at_least, at_most, str(reason) if reason and at_least != at_most else None)


def _uncovered(gap: Gap) -> tuple[ImmutableMatrix, ImmutableMatrix]:
    return numbers.to_matrix(gap.gram), numbers.to_column(gap.point)

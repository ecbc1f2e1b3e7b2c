"""A question about a lattice's group of reflections, and what is known so far by any method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.coverings.similarity import Known
from certgen.descent.search import REFLEC
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.questions.outcomes import (
    Gap,
    InfiniteIndex,
    NotGenerated,
    NotReached,
    Outcome,
    Proved,
    Reason,
    Refuted,
    Unknown,
)
from certgen.steps.certificate import Certificate
from certgen.words.generation import require_members
from certgen.words.given import Given

GIVEN = "the listed group"

Roots = Sequence[tuple[Vector, Scalar | None]]
"""Each with the unit to reflect by, or None for all the reflections that it has."""


@dataclass(frozen=True)
class Question:
    """Is the lattice reflective, and do the reflections in `roots`, if any, generate `group`?

    The index also claims that the group lacks the automorphisms `outside`. `also_short_roots` adds
    the cusps and index of Reflec_0, where the descent needs no other roots. `also_generators`
    adds those of Aut L, where horoballs give the answer.
    """

    stem: str
    title: str
    lattice: Lattice
    group: str = REFLEC
    roots: Roots = ()
    outside: Sequence[fmpz_mat] = ()
    also_short_roots: bool = False
    also_generators: bool = False
    matrices: Sequence[fmpz_mat] = ()
    """In place of `roots`: automorphisms, whose group is asked to have finite index."""
    known: Known | None = None
    """A covering in a neighbouring file, to be used if it fits."""

    def reflections(self, source: Lattice, isometry: fmpz_mat) -> list[Reflection]:
        """Those of `roots`, in a lattice that the isometry sends to this one."""
        return list(self.given().in_basis(source, isometry).reflections)

    def given(self) -> Given:
        """The group of the roots or the matrices."""
        if not self.roots:
            return Given(self.lattice, self.matrices)
        given = Given.of_roots(self.lattice, self.roots)
        require_members(given.reflections, self.group)
        return given


@dataclass(frozen=True)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ.

    If an index is `at_most`, then `modulo_scalars` is that of the group times all scalars.
    """

    at_least: int = 1
    at_most: int | None = None
    reason: Reason | None = field(default_factory=NotReached)
    is_infinite: bool = False
    modulo_scalars: int | None = field(default=None, compare=False)

    @classmethod
    def between(cls, at_least: int, at_most: int, if_apart: Reason) -> Bounds:
        return cls(at_least, at_most, None if at_least == at_most else if_apart)

    def holding(self, has_scalar: Sequence[bool]) -> Bounds:
        """These bounds on the index of a group, which is told of each scalar if it is a member."""
        whole = self.at_most and self.at_most * sum(has_scalar) // len(has_scalar)
        return replace(self, modulo_scalars=whole)

    def includes(self, other: Bounds) -> bool:
        """Whether these are at least as tight."""
        if self.is_infinite or other.is_infinite:
            return self.is_infinite
        is_below = other.at_most is None or (self.at_most or other.at_most + 1) <= other.at_most
        return is_below and self.at_least >= other.at_least

    def tightened(self, other: Bounds) -> Bounds:
        if self.is_infinite or other.is_infinite:
            return INFINITE
        at_least = max(self.at_least, other.at_least)
        at_most = min(filter(None, (self.at_most, other.at_most)), default=None)
        reason = None if at_least == at_most else self.reason or other.reason
        tighter = self if self.at_most == at_most else other
        return Bounds(at_least, at_most, reason, modulo_scalars=tighter.modulo_scalars)

    def inside(self, whole: Bounds, *, is_equal: bool, is_proper: bool) -> Bounds:
        """These bounds on an index, with what follows from those of a group that holds this one."""
        if is_equal or whole.is_infinite:
            return whole.tightened(self)
        return self.tightened(Bounds(whole.at_least * (1 + is_proper)))

    def stopped(self, reason: Reason) -> Bounds:
        return replace(self, reason=reason) if self.reason == NotReached() else self


INFINITE = Bounds(reason=None, is_infinite=True)


@dataclass(frozen=True)
class Findings:
    """What the certificates prove so far. `outcome` is that of the whole question asked."""

    outcome: Outcome = field(default_factory=Unknown)
    is_reflective: bool = False
    cusps: Bounds = Bounds()
    index: Bounds = Bounds()
    generates: bool = False
    certificates: Sequence[Certificate] = ()
    refuted: tuple[str, ...] = ()
    """What is proved false, out of `reflective`, `finite-index` and `generates`."""
    gap: Gap | None = None
    """If reflectivity is not proved, a point that the paper's balls do not cover."""
    representatives: Sequence[Sequence[Scalar]] = ()
    """A null vector from each cusp, if known. Two may share a cusp if the bounds differ."""
    subgroup_index: Bounds = Bounds()
    """That of the group of the question's roots or matrices, in Aut L."""

    @classmethod
    def of_infinite_index(cls, group: str) -> Findings:
        """A lattice may be reflective although Reflec_0 has infinite index."""
        refuted = ("reflective", "finite-index") if group == REFLEC else ("finite-index",)
        why = InfiniteIndex(group)
        return cls(Refuted(why), cusps=Bounds(reason=why), index=INFINITE, refuted=refuted)

    @property
    def is_complete(self) -> bool:
        is_counted = not (self.cusps.reason or self.index.reason)
        return self.index.is_infinite or (is_counted and not isinstance(self.outcome, Unknown))

    def includes(self, other: Findings) -> bool:
        """Whether these answer all that the others do."""
        return (
            self.is_reflective >= other.is_reflective
            and self.generates >= other.generates
            and set(self.refuted) >= set(other.refuted)
            and self.cusps.includes(other.cusps)
            and self.index.includes(other.index)
        )

    def with_subgroup(
        self, group: str, own: Bounds, *, is_listed: bool, is_proper: bool
    ) -> Findings:
        """With the answer about the user's own group, whose index has the bounds `own`.

        Listed reflections lie in `group`, and `is_proper` if they are shown not to generate it.
        """
        if is_listed:
            own = own.inside(self.index, is_equal=self.generates, is_proper=is_proper)
        further = ["finite-index"] * own.is_infinite + ["generates"] * is_proper
        outcome: Outcome
        if self.index.is_infinite:
            outcome = self.outcome
        elif further:
            outcome = Refuted(NotGenerated(group) if is_proper else InfiniteIndex(GIVEN))
        elif self.is_reflective and (self.generates if is_listed else own.at_most):
            outcome = Proved()
        elif self.outcome == Proved():
            outcome = Unknown(own.reason or NotReached())
        else:
            outcome = self.outcome
        refuted = tuple(dict.fromkeys([*self.refuted, *further]))
        return replace(self, outcome=outcome, refuted=refuted, subgroup_index=own)

    def stopped(self, reason: Reason) -> Findings:
        """These findings, with `reason` for all that the search had not yet reached."""
        return replace(
            self,
            outcome=Unknown(reason) if self.outcome == Unknown(NotReached()) else self.outcome,
            cusps=self.cusps.stopped(reason),
            index=self.index.stopped(reason),
            subgroup_index=self.subgroup_index.stopped(reason),
        )

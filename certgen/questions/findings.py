"""A question about a lattice's group of reflections, and what is known so far by any method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert
from certgen.descent.search import REFLEC
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.questions.outcomes import (
    Gap,
    InfiniteIndex,
    NotReached,
    Outcome,
    Reason,
    Refuted,
    Unknown,
)
from certgen.steps.certificate import Certificate
from certgen.words.generation import require_members
from certgen.words.mirrors import generating_reflections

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

    def reflections(self, source: Lattice, isometry: fmpz_mat) -> list[Reflection]:
        """Those of `roots`, in a lattice that the isometry sends to this one. A root with no unit
        gives generators of all its reflections."""
        found, back = [], invert(isometry)
        for given, unit in self.roots:
            root = apply(back, given)
            if unit is None:
                found += generating_reflections(source, root)
            elif unit != 1:
                found.append(Reflection(source, root, unit))
        if self.roots:
            require_members(found, self.group)
        return found


@dataclass(frozen=True)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ."""

    at_least: int = 1
    at_most: int | None = None
    reason: Reason | None = field(default_factory=NotReached)
    is_infinite: bool = False

    @classmethod
    def between(cls, at_least: int, at_most: int, if_apart: Reason) -> Bounds:
        return cls(at_least, at_most, None if at_least == at_most else if_apart)

    def includes(self, other: Bounds) -> bool:
        """Whether these are at least as tight."""
        if self.is_infinite or other.is_infinite:
            return self.is_infinite
        is_below = other.at_most is None or (self.at_most or other.at_most + 1) <= other.at_most
        return is_below and self.at_least >= other.at_least

    def tightened(self, other: Bounds) -> Bounds:
        at_least = max(self.at_least, other.at_least)
        at_most = min(filter(None, (self.at_most, other.at_most)), default=None)
        return Bounds(
            at_least, at_most, None if at_least == at_most else self.reason or other.reason
        )

    def stopped(self, reason: Reason) -> Bounds:
        return replace(self, reason=reason) if self.reason == NotReached() else self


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

    @classmethod
    def of_infinite_index(cls, group: str) -> Findings:
        """A lattice may be reflective although Reflec_0 has infinite index."""
        refuted = ("reflective", "finite-index") if group == REFLEC else ("finite-index",)
        infinite, index = InfiniteIndex(group), Bounds(reason=None, is_infinite=True)
        return cls(Refuted(infinite), cusps=Bounds(reason=infinite), index=index, refuted=refuted)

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

    def stopped(self, reason: Reason) -> Findings:
        """These findings, with `reason` for all that the search had not yet reached."""
        return replace(
            self,
            outcome=Unknown(reason) if self.outcome == Unknown(NotReached()) else self.outcome,
            cusps=self.cusps.stopped(reason),
            index=self.index.stopped(reason),
        )

"""What is known so far about a lattice's group of reflections, by whichever method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from certgen.questions.outcomes import Gap, NoCuspWorks, NotReached, Outcome, Reason, Unknown
from certgen.steps.certificate import Certificate


@dataclass(frozen=True)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ."""

    at_least: int = 1
    at_most: int | None = None
    reason: Reason | None = field(default_factory=NotReached)

    @classmethod
    def between(cls, at_least: int, at_most: int, if_apart: Reason) -> Bounds:
        return cls(at_least, at_most, None if at_least == at_most else if_apart)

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

    def stopped(self, reason: Reason) -> Findings:
        """These findings, with `reason` for all that the search had not yet reached."""
        return replace(
            self,
            outcome=Unknown(reason) if self.outcome == Unknown(NotReached()) else self.outcome,
            cusps=self.cusps.stopped(reason),
            index=self.index.stopped(reason),
        )

    @property
    def gap(self) -> Gap | None:
        """The uncovered point that stopped the proof, if one did."""
        match self.outcome:
            case Unknown(NoCuspWorks(first=Gap() as gap)):
                return gap
        return None

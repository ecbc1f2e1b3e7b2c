"""A time limit, and the ways in which a search can be stopped from outside."""

import math
from dataclasses import dataclass, replace

from certgen.errors import InputError, OutOfReach

SEARCH_SECONDS = 600
INVARIANTS_SECONDS = 60
_LONGEST_SECONDS = 2e6  # The caps grow with the limit, and must stay finite.


def parse_seconds(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not value > 0:
        raise InputError(f"{text!r} is not a positive number of seconds")
    return min(value, _LONGEST_SECONDS)


@dataclass(frozen=True)
class TimeLimit:
    """`seconds` for a whole question, of which earlier runs have `spent` some.

    `usual` is the question's default limit. A longer one raises every cap in proportion.
    """

    seconds: float
    usual: float = SEARCH_SECONDS
    spent: float = 0

    @property
    def left(self) -> float:
        return self.seconds - self.spent

    def after(self, seconds: float) -> "TimeLimit":
        return replace(self, spent=self.spent + seconds)

    def leaving(self, seconds: float) -> "TimeLimit":
        """The same limit, with the same caps, for a run that has just this long."""
        return replace(self, spent=self.seconds - seconds)


class TimeUp(OutOfReach):
    """`stage` is what the search had last reported, if anything."""

    def __init__(self, seconds: float, stage: str = "") -> None:
        super().__init__(seconds, stage)
        self.seconds, self.stage = seconds, stage

    def __str__(self) -> str:
        return _during(f"the time limit of {self.seconds:g} seconds ran out", self.stage)


class WorkerDied(OutOfReach):
    """The search's process was killed, crashed, or was refused memory."""

    def __init__(self, cause: str, stage: str = "") -> None:
        super().__init__(cause, stage)
        self.cause, self.stage = cause, stage

    def __str__(self) -> str:
        return _during(f"the search's process {self.cause}", self.stage)


def _during(event: str, stage: str) -> str:
    return f"{event} while {stage}" if stage else event

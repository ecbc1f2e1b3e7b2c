"""The limits on one search."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from certgen.errors import OutOfReach

_SIMPLICES_PER_REPORT = 200


class TooLarge(OutOfReach):
    """A cap on size was hit, so another method may still succeed."""


@dataclass
class Budget:
    """Work is counted, not timed, so that every machine gives up at the same place.

    One unit is of the order of a microsecond.
    """

    work: int
    deadline: float | None = None
    progress: Callable[[str], None] | None = None
    simplices: int = 0

    def spend(self, work: int) -> None:
        self.work -= work
        if self.work < 0:
            raise TooLarge(
                "the Delaunay cells are too large or too many: "
                f"the search stopped after {self.simplices:,} simplices"
            )
        if self.deadline is not None and time.monotonic() >= self.deadline:
            raise OutOfReach("the search for a covering ran out of time")

    def count_simplex(self) -> None:
        self.simplices += 1
        if self.progress is not None and self.simplices % _SIMPLICES_PER_REPORT == 0:
            self.progress(f"covering: {self.simplices:,} simplices")

"""The one budget from which every cap on a search comes.

Caps count things and never read the clock, so every machine gives up at the same place. A longer
time limit raises them all in proportion. A shorter one leaves them as they are, so that whatever
is found in time does not depend on the limit.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from certgen.errors import OutOfReach

_scale: ContextVar[float] = ContextVar("scale", default=1)


@contextmanager
def allowing(seconds: float, usual_seconds: float) -> Iterator[None]:
    """Inside the block, the caps are those of this time limit."""
    token = _scale.set(max(1, seconds / usual_seconds))
    try:
        yield
    finally:
        _scale.reset(token)


@dataclass(frozen=True)
class Cap:
    """At most `usual` of `what`, which is a plural noun, under the usual time limit."""

    what: str
    usual: int

    @property
    def size(self) -> int:
        return int(self.usual * _scale.get())

    def hit(self, consequence: str = "") -> "CapHit":
        """The error for a search that needs more. `consequence` says what was not found."""
        return CapHit(self.what, self.size, consequence)

    def require(self, count: int) -> None:
        if count > self.size:
            raise self.hit()


class CapHit(OutOfReach):
    """A search stopped at a cap."""

    def __init__(self, what: str, size: int, consequence: str = "") -> None:
        super().__init__(what, size, consequence)
        self.what, self.size, self.consequence = what, size, consequence

    def __str__(self) -> str:
        cap = f"the cap of {self.size:,} {self.what} was reached, which a longer timeout raises"
        return f"{self.consequence}: {cap}" if self.consequence else cap

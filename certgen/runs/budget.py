"""The one budget from which every cap on a search comes.

Caps count things and never read the clock, so every machine gives up at the same place. A longer
time limit raises them all in proportion. A shorter one leaves them as they are, so that whatever
is found in time does not depend on the limit.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import TypeVar

from certgen.errors import OutOfReach

_scale: ContextVar[float] = ContextVar("scale", default=1)
_meters: ContextVar[tuple["Meter", ...]] = ContextVar("meters", default=())

_Key = TypeVar("_Key", bound=Hashable)
_Value = TypeVar("_Value")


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


class Meter:
    """The work that has been done in one block."""

    def __init__(self, cap: Cap | int | None, consequence: str) -> None:
        self.spent = 0
        self._what = cap.what if isinstance(cap, Cap) else "units of work"
        self._most, self._consequence = cap.size if isinstance(cap, Cap) else cap, consequence

    @property
    def is_spent(self) -> bool:
        return self._most is not None and self.spent > self._most

    def check(self) -> None:
        if self._most is not None and self.spent > self._most:
            raise CapHit(self._what, self._most, self._consequence)


@contextmanager
def limited_work(cap: Cap | int | None, consequence: str = "") -> Iterator[Meter]:
    """Raise CapHit once the block has spent more than the cap, if it has one. Blocks nest.

    A plain number is for a caller that then tries another way, whatever time it has.
    """
    meter = Meter(cap, consequence)
    token = _meters.set((*_meters.get(), meter))
    try:
        yield meter
    finally:
        _meters.reset(token)


def spend(units: int) -> None:
    """Charge every enclosing block for work. One unit is of the order of a microsecond."""
    for meter in _meters.get():
        meter.spent += units
        meter.check()


def stop_if_spent() -> None:
    """Call after catching a failure, which may have been the end of an enclosing block's work."""
    spend(0)


@contextmanager
def unless_capped() -> Iterator[None]:
    """Leave the block if it hits a cap, to try another way. An outer cap on work still ends all."""
    with suppress(CapHit):
        yield
    stop_if_spent()


def remembered(function: Callable[[_Key], _Value]) -> Callable[[_Key], _Value]:
    """A cache that charges the work again, so that what ran earlier decides no search's fate."""

    @lru_cache(maxsize=256)
    def slot(key: _Key) -> list[tuple[_Value, int]]:
        return []

    @wraps(function)
    def recall(key: _Key) -> _Value:
        if known := slot(key):
            value, work = known[0]
            spend(work)
            return value
        with limited_work(None) as meter:
            value = function(key)
        known.append((value, meter.spent))
        return value

    return recall

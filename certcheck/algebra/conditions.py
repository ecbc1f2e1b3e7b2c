"""How a rule refuses: a failed condition, or more work than a certificate may demand."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

MAX_DIGITS = 2000
MAX_BITS = MAX_DIGITS * 10 // 3
MAX_DIMENSION = 64
MAX_POINTS = 400_000

_work_left: ContextVar[int | None] = ContextVar("work_left", default=None)


class Rejection(Exception):
    """A condition of a rule does not hold. The engine adds the file, line and step."""


def require(condition: bool, message: str) -> None:
    if not condition:
        raise Rejection(message)


@contextmanager
def about(subject: str) -> Iterator[None]:
    """Name the part of a witness in any rejection raised inside."""
    try:
        yield
    except Rejection as rejection:
        raise Rejection(f"{subject}: {rejection}") from None


@contextmanager
def work_limit(units: int | None) -> Iterator[None]:
    token = _work_left.set(units)
    try:
        yield
    finally:
        _work_left.reset(token)


def spend(units: int, bits: int = 0) -> None:
    """Charge work that a short witness can make long. A unit is about a microsecond.

    `bits` is the length of the integers involved, as long ones cost more.
    """
    left = _work_left.get()
    if left is not None:
        left -= units * (1 + bits // 256) ** 2
        _work_left.set(left)
        require(left >= 0, "the limit on work for a file of this size is exceeded; see --work")


def foresee(units: int, bits: int = 0) -> None:
    """Refuse at once a computation that would spend about `units`, and run out on the way."""
    left = _work_left.get()
    if left is not None and units * (1 + bits // 256) ** 2 > left:
        spend(units, bits)

"""How a long search says what it is doing, without knowing who listens."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[str], None]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)
_WITHOUT_DIGITS = str.maketrans("", "", "0123456789")


def report(text: str) -> None:
    """Tell the listener, if there is one, a few words on the work in hand."""
    listener = _listener.get()
    if listener is not None:
        listener(text)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Send the reports made inside the block to `listener`."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def is_heard() -> bool:
    """Whether anybody listens."""
    return _listener.get() is not None


def throttled(listener: Listener, seconds: float = 0.1) -> Listener:
    """Thin out reports that differ only in their numbers; a new stage always gets through."""
    recent: set[str] = set()
    expiry = 0.0

    def hear(text: str) -> None:
        nonlocal expiry
        if (now := time.monotonic()) >= expiry:
            recent.clear()
            expiry = now + seconds
        if (stage := text.translate(_WITHOUT_DIGITS)) not in recent:
            recent.add(stage)
            listener(text)

    return hear

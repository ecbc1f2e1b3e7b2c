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


def throttled(listener: Listener, seconds: float = 0.1) -> Listener:
    """Thin out reports that differ only in their numbers; a new stage always gets through."""
    stage, expiry = "", 0.0

    def hear(text: str) -> None:
        nonlocal stage, expiry
        now, new_stage = time.monotonic(), text.translate(_WITHOUT_DIGITS)
        if new_stage != stage or now >= expiry:
            stage, expiry = new_stage, now + seconds
            listener(text)

    return hear

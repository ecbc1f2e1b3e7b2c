"""The checks of arguments that several functions take."""

import os
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from certgen.errors import InputError
from certgen.questions.reading import read_within
from certgen.runs.limits import SEARCH_SECONDS, TimeLimit, parse_seconds
from certgen.runs.supervisor import once

Numbers = TypeVar("Numbers")
Value = TypeVar("Value")


def checked_group(group: str) -> str:
    if group not in ("Reflec", "Reflec_0"):
        raise InputError(f"the group is {group!r}, but must be 'Reflec' or 'Reflec_0'")
    return group


def checked_folder(folder: str | os.PathLike[str]) -> Path:
    if not isinstance(folder, str | os.PathLike):
        raise InputError(f"a folder's name is needed, not a value of type {type(folder).__name__}")
    if not os.fspath(folder):
        raise InputError("the folder's name is empty")
    return Path(os.path.expanduser(folder))


def checked_timeout(timeout: float, usual: float = SEARCH_SECONDS) -> TimeLimit:
    try:
        return TimeLimit(parse_seconds(str(timeout)), usual)
    except InputError as cause:
        raise InputError(f"the timeout {cause}") from None


def read_arguments(
    limit: TimeLimit,
    convert: Callable[[], Numbers],
    check: Callable[[Numbers], Value],
) -> tuple[Value, TimeLimit]:
    """What `check` makes of the converted arguments, and the limit with the time taken off.

    The caller's objects may not pickle, so only the check, which costs most, can be stopped.
    """
    started = time.monotonic()
    numbers = convert()
    limit = limit.after(time.monotonic() - started)
    ending = read_within(partial(once, check, numbers), limit)
    return ending.result(), limit.after(ending.seconds)

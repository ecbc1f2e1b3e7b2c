"""Values of options that several commands take."""

import math
import os
from argparse import ArgumentTypeError
from pathlib import Path

_LONGEST_SECONDS = 2e6  # Every platform's timers reach this far.


def folder_name(text: str) -> Path:
    if not text:  # an unset shell variable must not mean the current folder
        raise ArgumentTypeError("the folder's name is empty")
    return Path(os.path.expanduser(text))


def seconds(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not value > 0:
        raise ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return min(value, _LONGEST_SECONDS)

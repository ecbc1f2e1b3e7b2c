"""Values of options that several commands take."""

import os
from argparse import ArgumentTypeError
from pathlib import Path

from certgen.errors import InputError
from certgen.runs.limits import parse_seconds


def folder_name(text: str) -> Path:
    if not text:  # an unset shell variable must not mean the current folder
        raise ArgumentTypeError("the folder's name is empty")
    return Path(os.path.expanduser(text))


def seconds(text: str) -> float:
    try:
        return parse_seconds(text)
    except InputError as cause:
        raise ArgumentTypeError(str(cause)) from None


def positive(text: str) -> int:
    if not text.isdecimal() or len(text) > 100 or int(text) < 1:
        raise ArgumentTypeError(f"{text!r} is not a whole number of at least 1")
    return int(text)

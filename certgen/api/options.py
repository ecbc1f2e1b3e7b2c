"""The checks of arguments that several functions take."""

from argparse import ArgumentTypeError

from certgen.commands.options import seconds
from certgen.errors import InputError


def checked_group(group: str) -> str:
    if group not in ("Reflec", "Reflec_0"):
        raise InputError(f"the group is {group!r}, but must be 'Reflec' or 'Reflec_0'")
    return group


def checked_timeout(timeout: float) -> float:
    try:
        return seconds(str(timeout))
    except ArgumentTypeError as cause:
        raise InputError(f"the timeout {cause}") from None

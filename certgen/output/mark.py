"""The comment that opens every generated file, and says which command owns it.

It holds the file's name, so that a copy under another name belongs to whoever made the copy.
"""

import re
from typing import NamedTuple

_MARK = re.compile(r"\s*#\s*Written by `certgen ([a-z-]+)`(?: as `([^`\n]+)`)?")


class Mark(NamedTuple):
    command: str
    name: str | None


def mark(command: str, name: str) -> str:
    return f"# Written by `certgen {command}` as `{name}`. Running it again replaces any edits."


def read_mark(text: str) -> Mark | None:
    """The mark that opens `text`. One that was cut short has no name."""
    found = _MARK.match(text)
    return Mark(found[1], found[2]) if found else None

"""The comment that opens every generated file, and says which command owns it."""

import re

_MARK = re.compile(r"\s*#\s*Written by `certgen ([a-z-]+)`")


def mark(command: str) -> str:
    return f"# Written by `certgen {command}`, which replaces any edits. Verify with `certcheck`."


def marked_command(text: str) -> str | None:
    """The command whose mark opens `text`."""
    found = _MARK.match(text)
    return found[1] if found else None

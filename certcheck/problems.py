"""What went wrong, and where."""

from dataclasses import dataclass


def printable(text: str) -> str:
    """`text` on one line, with nothing in it that a terminal would act on."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quoted(text: str) -> str:
    """A certificate's own text, short and visibly set apart, for use in a message."""
    return "`" + (text if len(text) <= 40 else text[:37] + "...").replace("`", "'") + "`"


@dataclass(frozen=True)
class Problem:
    """An input that cannot be read (`unreadable`), or a certificate that is rejected."""

    message: str
    file: str | None = None
    line: int | None = None
    step: str | None = None
    unreadable: bool = False

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        parts = (place, self.step and f"step {self.step}", self.message)
        return printable(": ".join(part for part in parts if part))


class Unreadable(Exception):
    """The text is not in the format. Whoever knows the file turns this into a `Problem`."""

    def __init__(self, line: int | None, message: str) -> None:
        super().__init__(message)
        self.line = line
        self.step: str | None = None

    def problem(self, file: str) -> Problem:
        return Problem(str(self), file, self.line, self.step, unreadable=True)

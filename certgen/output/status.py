"""One line of progress on a terminal, which is wiped before anything else is printed."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import TextIO

from certgen.runs import progress


@contextmanager
def status_line() -> Iterator[None]:
    """Show the reports made inside the block, if standard error is a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    line = _Line(sys.stderr)
    with (
        progress.listening(progress.throttled(line.show)),
        redirect_stdout(_Wiping(sys.stdout, line)),
        redirect_stderr(_Wiping(sys.stderr, line)),
    ):
        try:
            yield
        finally:
            line.show("")


class _Line:
    """Drawn with carriage returns and spaces, which every terminal understands."""

    def __init__(self, terminal: TextIO) -> None:
        self._terminal = terminal
        self._shown = ""

    def show(self, text: str) -> None:
        if not text and not self._shown:
            return
        columns = os.get_terminal_size(self._terminal.fileno()).columns or 80
        text = "".join(letter if letter.isprintable() else " " for letter in text)
        encoding = self._terminal.encoding
        text = text.encode(encoding, "replace").decode(encoding)[: columns - 1]
        self._terminal.write("\r" + text.ljust(len(self._shown)) + "\r")
        self._terminal.flush()
        self._shown = text


class _Wiping(io.StringIO):
    """A stream that wipes the line before it passes text on."""

    def __init__(self, stream: TextIO, line: _Line) -> None:
        super().__init__()
        self._stream = stream
        self._line = line

    def write(self, text: str) -> int:
        self._line.show("")
        return self._stream.write(text)

    def flush(self) -> None:
        self._stream.flush()

"""Running the checker inside a search, which may be killed and so must leave no file."""

from pathlib import Path

from certcheck.files.engine import Engine
from certgen.errors import CertgenError, OutOfReach


class _TextEngine(Engine):
    def __init__(self, text: str) -> None:
        super().__init__(())
        self._text = text

    def read(self, path: Path) -> str:
        return self._text


def require_accepted(name: str, text: str) -> None:
    """For a certificate with no neighbours. One that is past the checker's limits is no fault."""
    problem = _TextEngine(text).outcome(Path(name)).problem
    if problem and "limit" in problem.message:
        cause = problem.message.partition("; see --work")[0]
        raise OutOfReach(f"the checker cannot verify the answer that was found: {cause}")
    if problem:
        raise CertgenError(f"the checker rejects what was generated\n{problem}")

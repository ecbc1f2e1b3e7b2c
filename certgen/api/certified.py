"""The certificates behind a result, once the checker has accepted them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from certgen.api.options import checked_folder
from certgen.errors import CertgenError
from certgen.output.claims import Claim
from certgen.output.folder import publish, question_edition, require_folder


@dataclass(frozen=True, repr=False, eq=False)
class Certified:
    """`claims` is what the checker derived, and `assumes` the published theorems that it cites."""

    _command: str
    _files: Mapping[str, str]
    _claims: list[Claim]

    @property
    def claims(self) -> tuple[str, ...]:
        return tuple(claim["text"] for claim in self._claims)

    @property
    def assumes(self) -> tuple[str, ...]:
        return tuple(sorted({name for claim in self._claims for name in claim["assumes"]}))

    def save(self, folder: str | os.PathLike[str]) -> tuple[Path, ...]:
        """Write the certificates as the command would with --out, and return their paths."""
        path = checked_folder(folder)
        if not self._files:
            raise CertgenError("nothing was proved, so there is no certificate to save")
        require_folder(path, writable=True)
        stem = min(self._files, key=len).removesuffix(".yaml")
        publish(question_edition(self._command, stem, self._files), path)
        return tuple(path / name for name in self._files)

"""The certificates behind a result, once the checker has accepted them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import certcheck
from certgen.errors import CertgenError, InputError
from certgen.output.folder import Edition, publish, require_folder


def checked_claims(files: Mapping[str, str]) -> list[Mapping[str, Any]]:
    """What the checker derives from these certificates. It is an error if it rejects them."""
    if not files:
        return []
    with TemporaryDirectory(prefix="certgen-") as folder:
        for name, text in files.items():
            Path(folder, name).write_bytes(text.encode())
        report = certcheck.check(folder)
    if not report.ok:
        errors = map(str, report.errors)
        raise CertgenError("\n".join(["the checker rejects what was generated", *errors]))
    return [claim for statement in report.statements for claim in statement.claims]


def edition(command: str, files: Mapping[str, str]) -> Edition:
    """Only this question's own files are ever replaced, so many can share a folder."""
    stem = min(files, key=len, default="").removesuffix(".yaml")
    return Edition(command, files, lambda name: name in (f"{stem}.yaml", f"{stem}.covering.yaml"))


@dataclass(frozen=True, repr=False, eq=False)
class Certified:
    """`claims` is what the checker derived, and `assumes` the published theorems that it cites."""

    _edition: Edition
    _claims: list[Mapping[str, Any]]

    @property
    def claims(self) -> tuple[str, ...]:
        return tuple(claim["text"] for claim in self._claims)

    @property
    def assumes(self) -> tuple[str, ...]:
        return tuple(sorted({name for claim in self._claims for name in claim["assumes"]}))

    def save(self, folder: str | os.PathLike[str]) -> tuple[Path, ...]:
        """Write the certificates as the command would with --out, and return their paths."""
        if not os.fspath(folder):
            raise InputError("the folder's name is empty")
        if not self._edition.files:
            raise CertgenError("nothing was proved, so there is no certificate to save")
        path = Path(os.path.expanduser(folder))
        require_folder(path, writable=True)
        publish(self._edition, path)
        return tuple(path / name for name in self._edition.files)

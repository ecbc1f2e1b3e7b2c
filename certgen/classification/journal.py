"""What earlier runs left in a folder: each lattice's certificate, and a record with its row.

A record is written after the certificate, and a digest binds the two. So whatever a kill or an edit
has damaged counts as missing.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path

from certgen.classification.classes import Member
from certgen.classification.rows import COMMAND, Entry, Row, is_exact
from certgen.output.atomic import write_files
from certgen.output.folder import backup_path, publish, question_edition

_RECORDS = ".census"


@dataclass(frozen=True)
class Record:
    """`seconds` is the time limit of the search, or 0 if it crashed or was killed."""

    row: Row
    seconds: float

    def is_final(self, seconds: float) -> bool:
        """Whether a search with this time limit has nothing to add."""
        return is_exact(self.row) or self.seconds >= seconds


@dataclass(frozen=True)
class Journal:
    folder: Path

    def read(self, member: Member) -> Record | None:
        try:
            saved = json.loads((self.folder / _RECORDS / f"{member.name}.json").read_bytes())
            record = Record(saved["row"], float(saved["seconds"]))
            is_whole = saved["digest"] == self._digest(member, record.row)
        except (OSError, ValueError, LookupError, TypeError, RecursionError):
            return None
        return record if is_whole else None

    def write_certificate(self, member: Member, entry: Entry) -> None:
        if entry.files:
            edition = question_edition(COMMAND, member.name, entry.files, backs_up=True)
            publish(replace(edition, is_checked=True), self.folder)

    def write_record(self, member: Member, record: Record) -> None:
        saved = vars(record) | {"digest": self._digest(member, record.row)}
        self._keep({f"{member.name}.json": json.dumps(saved).encode()})

    def write_tables(self, tables: Mapping[str, str]) -> None:
        """One that was edited since it was written is kept under another name."""
        contents = {name: text.encode() for name, text in tables.items()}
        backups = {
            backup_path(self.folder / name).name: found
            for name, data in contents.items()
            if (found := _bytes(self.folder / name))
            and found not in (data, _bytes(self.folder / _RECORDS / name))
        }
        self.folder.mkdir(parents=True, exist_ok=True)
        write_files(self.folder, backups | contents)
        self._keep(contents)

    def _keep(self, files: Mapping[str, bytes]) -> None:
        (self.folder / _RECORDS).mkdir(parents=True, exist_ok=True)
        write_files(self.folder / _RECORDS, files)

    def _digest(self, member: Member, row: Row) -> str:
        digest = sha256(json.dumps([repr(member.lattice), row]).encode())
        for name in row["files"]:
            digest.update((self.folder / name).read_bytes())
        return digest.hexdigest()


def _bytes(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""

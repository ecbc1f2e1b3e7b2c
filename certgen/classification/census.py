"""A whole census: what a folder lacks is searched for, and written as each lattice ends."""

from collections.abc import Callable
from concurrent.futures import Executor
from contextlib import closing
from pathlib import Path

from certgen.algebra.rings import Ring
from certgen.classification.classes import members
from certgen.classification.journal import Journal, Record
from certgen.classification.rows import Row, entry_of, search, strength
from certgen.classification.tables import tables
from certgen.errors import InputError
from certgen.output.folder import require_folder
from certgen.runs.executors import endings
from certgen.runs.limits import TimeLimit, TimeUp

# Lattices of a fraction of this determinant are out of reach already.
LARGEST_DETERMINANT = 200

Listener = Callable[[Row, int, int], None]
"""It hears each new row, how many lattices are done, and how many there are."""


def require_question(ring: Ring, max_determinant: int, folder: Path) -> None:
    if not ring.is_commutative:
        raise InputError(f"a census needs a complex ring, and the {ring.title} integers are not")
    if not 1 <= max_determinant <= LARGEST_DETERMINANT:
        raise InputError(f"the greatest determinant must be from 1 to {LARGEST_DETERMINANT}")
    require_folder(folder, writable=True)


def take_census(
    ring: Ring,
    max_determinant: int,
    folder: Path,
    limit: TimeLimit,
    where: int | Executor,
    tell: Listener = lambda row, done, total: None,
) -> list[Row]:
    """`limit` is for each lattice alone, and `where` is an executor or a number of processes."""
    journal, listed = Journal(folder), list(members(ring, max_determinant))
    records = {member: record for member in listed if (record := journal.read(member))}
    missing = [x for x in listed if x not in records or not records[x].is_final(limit.seconds)]
    with closing(endings(search, missing, limit, where)) as ended:
        for done, (member, ending) in enumerate(ended, len(listed) - len(missing) + 1):
            entry, earlier = entry_of(member, ending), records.get(member)
            if earlier and strength(earlier.row) > strength(entry.row):
                row = earlier.row
            else:
                journal.write_certificate(member, entry)
                row = entry.row
            has_failed = ending.error and not isinstance(ending.error, TimeUp)
            records[member] = Record(row, 0 if has_failed else limit.seconds)
            journal.write_record(member, records[member])
            tell(row, done, len(listed))
    rows = [records[member].row for member in listed]
    journal.write_tables(tables(ring.name, max_determinant, rows))
    return rows

"""Every lattice of signature (2,1) up to a determinant."""

import operator
import os
from concurrent.futures import Executor
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

from certgen.api.lattices import Lattice
from certgen.api.options import checked_folder, checked_timeout
from certgen.api.proofs import Bounds
from certgen.classification.census import require_question, take_census
from certgen.classification.rows import Row
from certgen.errors import InputError
from certgen.input.ring_names import ring_named
from certgen.runs.limits import SEARCH_SECONDS
from certgen.runs.processes import cores


@dataclass(frozen=True)
class CensusRow:
    """`cusps` and `index` are those of Reflec. The Euler characteristic is not certified."""

    lattice: Lattice
    determinant: int
    euler_characteristic: Fraction
    aut_cusps: int | None
    answer: Literal["yes", "no", "unknown"]
    reason: str | None
    cusps: Bounds
    index: Bounds
    files: tuple[Path, ...]


def census(
    ring: str,
    max_det: int,
    out: str | os.PathLike[str],
    *,
    jobs: int | None = None,
    executor: Executor | None = None,
    timeout: float = SEARCH_SECONDS,
) -> tuple[CensusRow, ...]:
    """Write to `out` what `certgen census` does. `timeout` is for each lattice.

    The searches run in `jobs` processes, by default one for each core, or else on the executor.
    """
    scalars, folder, limit = ring_named(str(ring)), checked_folder(out), checked_timeout(timeout)
    greatest = _positive("max_det", max_det)
    require_question(scalars, greatest, folder)
    if executor is not None and jobs is not None:
        raise InputError("give jobs or an executor, not both")
    if executor is not None and not isinstance(executor, Executor):
        raise InputError(
            f"a concurrent.futures executor is needed, not a {type(executor).__name__}; "
            "for a Dask client, pass client.get_executor()"
        )
    where = executor or (cores() if jobs is None else _positive("jobs", jobs))
    rows = take_census(scalars, greatest, folder, limit, where)
    return tuple(_wrapped(row, folder) for row in rows)


def _positive(name: str, value: int) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__") or value < 1:
        raise InputError(f"{name} is {value!r}, but must be a whole number of at least 1")
    return operator.index(value)


def _wrapped(row: Row, folder: Path) -> CensusRow:
    def bounds(kind: str) -> Bounds:
        is_known = row[kind].get("infinite")
        reason = row.get("reasons", {}).get(kind, None if is_known else row.get("reason"))
        return Bounds(reason=reason, **row[kind])

    return CensusRow(
        Lattice(row["ring"], row["gram"], name=row["name"]),
        row["determinant"],
        Fraction(row["euler_characteristic"]),
        row["aut_cusps"],
        row["answer"],
        row.get("reason"),
        bounds("cusps"),
        bounds("index"),
        tuple(folder / name for name in row["files"]),
    )

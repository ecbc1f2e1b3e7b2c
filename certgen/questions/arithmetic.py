"""The invariants that a lattice of any signature has, and the covolume of a Lorentzian one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from certgen.lattices.discriminant import determinant, discriminant_group
from certgen.lattices.hermitian import Lattice
from certgen.lattices.volumes import Volume, volume
from certgen.questions.invariants import Unknown
from certgen.runs import progress
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise


@dataclass(frozen=True)
class Arithmetic:
    """None stands for a value that this kind of lattice does not have."""

    determinant: int | Unknown | None
    discriminant_group: list[int] | Unknown
    volume: Volume | Unknown | None


def arithmetic_invariants(lattice: Lattice, limit: TimeLimit) -> tuple[Arithmetic, TimeLimit]:
    """With the time that is left. Half is kept for the searches that a definite lattice needs."""
    allowed = limit.leaving(limit.left / 2) if lattice.is_definite else limit
    ending = supervise(partial(_stages, lattice), allowed)
    unknown = Unknown(str(ending.stop()))
    found = ending.last or Arithmetic(
        unknown if lattice.ring.is_commutative else None, unknown, None
    )
    if _is_lorentzian(lattice) and found.volume is None:
        found = replace(found, volume=unknown)
    return found, limit.after(ending.seconds)


def _is_lorentzian(lattice: Lattice) -> bool:
    return lattice.rank > 1 and lattice.signature[1] == 1


def _stages(lattice: Lattice) -> Iterator[Arithmetic]:
    progress.report("finding the discriminant group")
    size = determinant(lattice) if lattice.ring.is_commutative else None
    yield (found := Arithmetic(size, discriminant_group(lattice), None))
    if _is_lorentzian(lattice):
        progress.report("finding local densities")
        yield replace(found, volume=volume(lattice))

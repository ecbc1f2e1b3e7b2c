"""Lattices and their invariants."""

import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from hashlib import sha256
from operator import attrgetter
from types import MappingProxyType
from typing import Any

from sympy import Expr, ImmutableMatrix

from certgen.api import numbers
from certgen.api.numbers import MatrixLike, VectorLike
from certgen.api.options import checked_timeout
from certgen.errors import InputError
from certgen.input.lattice import LatticeInput, lattice_from_rows, read_lattice
from certgen.input.ring_names import ring_named
from certgen.lattices import hermitian
from certgen.lattices.volumes import Volume
from certgen.questions.arithmetic import Arithmetic, arithmetic_invariants
from certgen.questions.invariants import Unknown, definite_invariants
from certgen.questions.reading import read_within
from certgen.runs.limits import INVARIANTS_SECONDS
from certgen.runs.supervisor import once


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Lattice:
    """An integral Hermitian lattice, with the form <x|y> = x* gram y on columns.

    `ring` is "gaussian", "eisenstein" or "hurwitz". Questions about a definite lattice's
    reflections are about `lorentzian`, its sum with `plane` or else with [[0, 1], [1, 0]].
    `name` names its certificates. Lattices are equal if their rings and matrices are.
    """

    _given: LatticeInput

    def __init__(
        self,
        ring: str,
        gram: MatrixLike,
        plane: MatrixLike | None = None,
        *,
        name: str | None = None,
    ) -> None:
        scalars = ring_named(str(ring))
        plane_rows = None if plane is None else numbers.matrix(plane, scalars, "plane")
        given = lattice_from_rows(scalars, numbers.matrix(gram, scalars, "gram"), plane_rows)
        # Unnamed lattices must not replace each other's certificates.
        digest = sha256(repr((given.lattice, given.plane)).encode()).hexdigest()[:8]
        printable = "".join(char if char.isprintable() else " " for char in str(name or ""))
        label = " ".join(printable.split()) or f"{scalars.name}-{digest}"
        object.__setattr__(self, "_given", replace(given, label=label))
        _warn(given)

    @property
    def name(self) -> str:
        return self._given.label

    @property
    def ring(self) -> str:
        return self._given.lattice.ring.name

    @property
    def gram(self) -> ImmutableMatrix:
        return numbers.to_matrix(self._given.lattice.gram)

    @property
    def plane(self) -> ImmutableMatrix | None:
        return self._given.plane and numbers.to_matrix(self._given.plane.gram)

    @property
    def rank(self) -> int:
        return self._given.lattice.rank

    @property
    def signature(self) -> tuple[int, int]:
        return self._given.lattice.signature

    @property
    def lorentzian(self) -> "Lattice":
        """The lattice in whose basis roots, vectors and isometries are written."""
        return _wrapped(LatticeInput(self._given.lorentzian, None, self.name))

    def product(self, x: VectorLike, y: VectorLike) -> Expr:
        """<x|y>, for vectors of this lattice or of `lorentzian`, or rational combinations."""
        own = self._given.lattice
        u, v = numbers.vector(x, own.ring, "x"), numbers.vector(y, own.ring, "y")
        space = own if len(u) == own.rank else self._given.lorentzian
        if len(u) != space.rank or len(v) != space.rank:
            raise InputError(f"x and y have {len(u)} and {len(v)} entries, in rank {space.rank}")
        return numbers.to_sympy(space.product(space.vector(u), space.vector(v)))

    def _matrices(self) -> tuple[hermitian.Lattice, hermitian.Lattice | None]:
        return self._given.lattice, self._given.plane

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Lattice) and self._matrices() == other._matrices()

    def __hash__(self) -> int:
        return hash(self._matrices())

    def __repr__(self) -> str:
        plane = ", and a plane" * (self._given.plane is not None)
        return f"<Lattice {self.name}: {self.ring}, signature {self.signature}{plane}>"


def _wrapped(given: LatticeInput) -> Lattice:
    result = object.__new__(Lattice)
    object.__setattr__(result, "_given", given)
    return result


def _warn(given: LatticeInput) -> None:
    for note in given.notes:
        warnings.warn(note, stacklevel=3)


def unwrapped(lattice: Lattice) -> LatticeInput:
    if not isinstance(lattice, Lattice):
        raise InputError(
            f"a Lattice is needed, not a value of type {type(lattice).__name__}; "
            "make one with certgen.Lattice(ring, gram) or certgen.lattice(name)"
        )
    return lattice._given


def lattice(source: str | os.PathLike[str], ring: str | None = None) -> Lattice:
    """The lattice in a file, or the catalogue's lattice of this name."""
    if not isinstance(source, str | os.PathLike):
        raise InputError("lattice() takes a name or a path; for a matrix, use Lattice(ring, gram)")
    path = os.path.expanduser(source)
    given = read_lattice(path, ring)
    _warn(given)
    if given.label == path:  # Its certificates must not depend on the file's folder.
        given = replace(given, label=os.path.basename(path))
    return _wrapped(given)


@dataclass(frozen=True)
class Invariants:
    """Exact, but not certified. `reasons` says of each value that is None why it is, except that
    only a complex lattice has a determinant, and only a Lorentzian one a covolume."""

    selfdual: bool | None
    even: bool
    min_norm: int | None
    counts: Mapping[int, int] | None
    aut_order: int | None
    covering_radius_squared: Fraction | None
    reasons: Mapping[str, str]
    determinant: int | None = None
    discriminant_group: tuple[int, ...] | None = None
    euler_characteristic: Fraction | None = None
    covolume: Expr | None = None

    def __post_init__(self) -> None:
        for key, value in vars(self).items():
            if isinstance(value, dict):
                object.__setattr__(self, key, MappingProxyType(value))

    def __reduce__(self) -> tuple[type["Invariants"], tuple[object, ...]]:
        # A read-only view of a dictionary does not pickle.
        values = (dict(x) if isinstance(x, Mapping) else x for x in vars(self).values())
        return Invariants, tuple(values)


def invariants(lattice: Lattice, *, timeout: float = INVARIANTS_SECONDS) -> Invariants:
    """What `certgen lattice` prints. `counts` has the numbers of vectors of norm 1, 2 and 3."""
    own, limit = unwrapped(lattice).lattice, checked_timeout(timeout, INVARIANTS_SECONDS)
    keys = ("min_norm", "counts", "aut_order", "covering_radius_squared")
    found: dict[str, Any] = dict.fromkeys(keys, Unknown("the lattice is not positive definite"))
    selfdual = read_within(partial(once, attrgetter("is_selfdual"), own), limit)
    if stop := selfdual.stop():
        found |= dict.fromkeys(("selfdual", "discriminant_group"), Unknown(str(stop)))
    else:
        arithmetic, limit = arithmetic_invariants(own, limit.after(selfdual.seconds))
        found |= _arithmetic(arithmetic)
    if own.is_definite:
        found |= vars(definite_invariants(own, limit.leaving(0) if stop else limit))
    reasons = {
        key: value.reason.replace("--timeout", "timeout=")
        for key, value in found.items()
        if isinstance(value, Unknown)
    }
    found |= dict.fromkeys(reasons)
    found |= {"selfdual": selfdual.last, "min_norm": found["min_norm"] and int(found["min_norm"])}
    return Invariants(even=own.is_even, reasons=reasons, **found)


def _arithmetic(found: Arithmetic) -> dict[str, object]:
    factors, volume = found.discriminant_group, found.volume
    values: dict[str, object] = {
        "determinant": found.determinant,
        "discriminant_group": factors if isinstance(factors, Unknown) else tuple(factors),
    }
    if not isinstance(volume, Volume):
        return values | {"euler_characteristic": volume, "covolume": volume}
    covolume = numbers.to_covolume(volume)
    return values | {"euler_characteristic": volume.euler_characteristic, "covolume": covolume}

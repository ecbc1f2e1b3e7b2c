"""Congruences that show a reflection to be outside the group that listed matrices generate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import add, vanishing
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.runs.budget import Cap, spend
from certgen.words.actions import Residues
from certgen.words.characters import determinant
from certgen.words.units import generated

_ORBIT = Cap("members of an orbit modulo a scalar", 5000)
_MODULUS_NORM = Cap("norms of moduli", 5)


@dataclass(frozen=True)
class Obstruction:
    """Why the candidate with this number is outside the listed group.

    With no `modulus`, its determinant is no product of theirs. Otherwise it moves the list
    `vectors` out of the list's orbit modulo L·modulus. That is one vector, or else the basis.
    """

    candidate: int
    modulus: Scalar | None = None
    vectors: tuple[Vector, ...] = ()


def find_obstruction(
    lattice: Lattice, listed: Sequence[fmpz_mat], candidates: Sequence[fmpz_mat]
) -> Obstruction:
    """The determinant if it will do, and else the least modulus. Raises CapHit if none does."""
    ring, is_capped = lattice.ring, False
    if ring.is_commutative:
        reached = generated(ring, [determinant(lattice, g) for g in listed])
        for number, candidate in enumerate(candidates):
            if determinant(lattice, candidate) not in reached:
                return Obstruction(number)
    basis = tuple(map(lattice.basis_vector, range(lattice.rank)))
    for modulus in _moduli(ring):
        size = int(modulus.norm)
        generators, tried = _reduced(lattice, listed, size), _reduced(lattice, candidates, size)
        singles = [(v,) for v in (*_fixed_vectors(lattice, listed, modulus), *basis)]
        for vectors in (*singles, basis):
            # v is in L·m just when the norm of m divides v·m̄.
            columns = [lattice.times(v, modulus.conjugate()) for v in vectors]
            start = (np.array(columns, object).T % size).astype(np.int64)
            orbit = _orbit(start, generators, size)
            if len(orbit) > _ORBIT.size:
                is_capped = True
                continue
            for number, image in enumerate(tried @ start % size):
                if image.tobytes() not in orbit:
                    return Obstruction(number, modulus, vectors)
    cap = _ORBIT if is_capped else _MODULUS_NORM
    raise cap.hit("no congruence shows a reflection to be outside the listed group")


def _moduli(ring: Ring) -> Iterator[Scalar]:
    """One generator of each left ideal of small norm."""
    for norm in range(2, _MODULUS_NORM.size + 1):
        seen: set[Scalar] = set()
        for modulus in ring.elements_of_norm(norm):
            if modulus not in seen:
                seen.update(unit * modulus for unit in ring.units)
                yield modulus


def _reduced(lattice: Lattice, matrices: Sequence[fmpz_mat], size: int) -> Residues:
    entries = [int(x) % size for matrix in matrices for x in matrix.entries()]
    return np.array(entries, np.int64).reshape(-1, lattice.dimension, lattice.dimension)


def _fixed_vectors(lattice: Lattice, listed: Sequence[fmpz_mat], modulus: Scalar) -> list[Vector]:
    """A basis over Z of those that all the listed matrices fix, modulo L·modulus."""
    basis: list[Vector] = [tuple(map(int, row)) for row in lattice.identity().tolist()]
    for g in listed:
        spend(10 * lattice.dimension**2)
        moves = [lattice.times(add(apply(g, v), v, -1), modulus.inverse()) for v in basis]
        basis = vanishing(basis, moves, 1)
    return basis


def _orbit(start: Residues, generators: Residues, size: int) -> set[bytes]:
    """It stops just past the cap."""

    def images(member: Residues) -> Residues:
        spend(5 + generators.size * start.shape[1] // 400)
        return generators @ member % size

    members = closure([start], images, np.ndarray.tobytes)
    return {member.tobytes() for member in islice(members, _ORBIT.size + 1)}

"""What shows an automorphism to be outside the group that listed matrices generate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice, pairwise

import numpy as np
from flint import fmpq_mat, fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Ring, Scalar
from certgen.algebra.spans import Span, add, vanishing
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.isometries import coordinate_forms
from certgen.runs.budget import Cap, spend
from certgen.words.actions import Residues
from certgen.words.characters import determinant
from certgen.words.units import generated

_ORBIT = Cap("members of an orbit modulo a scalar", 5000)
_MODULUS_NORM = Cap("norms of moduli", 5)
_BRIEF_ORBIT = 50
_EXACT_ORBIT = 1500
# The vectors of a finite orbit are not much longer to write than the generators.
_GROWTH = 2**20
# The order of every unit divides this.
_EXPONENT = 12


@dataclass(frozen=True)
class Obstruction:
    """Why the candidate with this number is outside the listed group.

    With no `modulus`, its determinant is no product of theirs. Otherwise it moves the list
    `vectors` out of the list's orbit modulo L·modulus.
    """

    candidate: int
    modulus: int | None = None
    vectors: tuple[Vector, ...] = ()


def find_obstruction(
    lattice: Lattice,
    listed: Sequence[fmpz_mat],
    candidates: Sequence[fmpz_mat],
    *,
    briefly: bool = False,
) -> Obstruction:
    """The determinant if it will do, and else a small modulus. Raises CapHit if none is found."""
    ring, is_capped = lattice.ring, False
    if ring.is_commutative:
        reached = generated(ring, [determinant(lattice, g) for g in listed])
        for number, candidate in enumerate(candidates):
            if determinant(lattice, candidate) not in reached:
                return Obstruction(number)
    basis = tuple(map(lattice.basis_vector, range(lattice.rank)))
    most = _BRIEF_ORBIT if briefly else _ORBIT.size
    for modulus in _moduli(ring):
        size = int(modulus.norm)
        generators, tried = _reduced(lattice, listed, size), _reduced(lattice, candidates, size)
        singles = [(v,) for v in (*_fixed_vectors(lattice, listed, modulus), *basis)]
        for vectors in (*singles, basis):
            # v is in L·m just when the norm of m divides v·m̄.
            columns = tuple(lattice.times(v, modulus.conjugate()) for v in vectors)
            start = (np.array(columns, object).T % size).astype(np.int64)
            orbit = _orbit(start, generators, size, most)
            if len(orbit) > most:
                is_capped = True
                continue
            for number, image in enumerate(tried @ start % size):
                if image.tobytes() not in orbit:
                    return Obstruction(number, size, columns)
    for vector, size in _other_starts(lattice, listed, candidates):
        if (moving := _first_outside(vector, size, listed, candidates)) is not None:
            return Obstruction(moving, size, (vector,))
    cap = _ORBIT if is_capped else _MODULUS_NORM
    raise cap.hit("no congruence shows the matrix to be outside the listed group")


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


def _fixed_vectors(
    lattice: Lattice, listed: Sequence[fmpz_mat], modulus: Scalar | None
) -> list[Vector]:
    """A basis over Z of those that all the listed matrices fix, exactly or modulo L·modulus."""
    basis: list[Vector] = [tuple(map(int, row)) for row in lattice.identity().tolist()]
    scale = modulus.inverse() if modulus else lattice.ring.one
    for g in listed:
        spend(10 * lattice.dimension**2)
        moves = [lattice.times(add(apply(g, v), v, -1), scale) for v in basis]
        basis = vanishing(basis, moves, 1 if modulus else 0)
    return basis


def _orbit(start: Residues, generators: Residues, size: int, most: int) -> set[bytes]:
    """It stops just past `most`."""

    def images(member: Residues) -> Residues:
        spend(5 + generators.size * start.shape[1] // 400)
        return generators @ member % size

    members = closure([start], images, np.ndarray.tobytes)
    return {member.tobytes() for member in islice(members, most + 1)}


def _other_starts(
    lattice: Lattice, listed: Sequence[fmpz_mat], candidates: Sequence[fmpz_mat]
) -> Iterator[tuple[Vector, int]]:
    """Vectors whose orbits are small, each with its modulus, which may be large.

    If the images of the g − 1 span a sublattice M of finite index, the group acts trivially on
    L/M. So it fixes the vectors of the dual of M, modulo the dual of L.
    """
    if orbit := finite_orbit(lattice, listed):
        images = [*orbit, *(apply(candidate, orbit[0]) for candidate in candidates)]
        yield orbit[0], 1 + 2 * max(map(_height, images))
    spend(10 * len(listed) * lattice.dimension**2)
    span = Span(column for g in listed for column in _moves(lattice, g))
    if span.rank == lattice.dimension and span.volume > 1:
        rows = fmpz_mat([list(map(int, row)) for row in span.basis])
        products = fmpq_mat(rows * fmpz_mat(coordinate_forms(lattice)[0].tolist()))
        dual, denominator = products.inv().numer_denom()
        for column in dual.transpose().tolist():
            yield tuple(map(int, column)), int(denominator)


def _first_outside(
    start: Vector, modulus: int, listed: Sequence[fmpz_mat], candidates: Sequence[fmpz_mat]
) -> int | None:
    def images(matrices: Sequence[fmpz_mat], vector: Vector) -> list[Vector]:
        spend(len(matrices) * len(vector))
        return [tuple(x % modulus for x in apply(g, vector)) for g in matrices]

    members = closure([tuple(x % modulus for x in start)], partial(images, listed))
    if len(orbit := set(islice(members, _EXACT_ORBIT + 1))) > _EXACT_ORBIT:
        return None
    return next((k for k, x in enumerate(images(candidates, start)) if x not in orbit), None)


def _moves(lattice: Lattice, g: fmpz_mat) -> list[Vector]:
    """The nonzero columns of g − 1."""
    columns = (g - lattice.identity()).transpose().tolist()
    return [tuple(map(int, column)) for column in columns if any(column)]


def _height(vector: Vector) -> int:
    return max(abs(int(x)) for x in vector)


def finite_orbit(lattice: Lattice, listed: Sequence[fmpz_mat]) -> list[Vector] | None:
    """That of a nonzero vector, if one of the likely ones has a small orbit."""
    if fixed := _fixed_vectors(lattice, listed, None):
        return [min(fixed, key=_height)]
    largest = _GROWTH * max(abs(int(x)) for g in listed for x in g.entries()) ** 2

    def images(vector: Vector) -> list[Vector]:
        spend(len(listed) * len(vector))
        return [apply(g, vector) for g in listed]

    seen: set[Vector] = set()
    for start in _likely_starts(lattice, listed):
        if start not in seen:
            orbit = []
            for vector in closure([start], images):
                orbit.append(vector)
                if len(orbit) > _EXACT_ORBIT or _height(vector) > largest:
                    break
            else:
                return orbit
            seen.update(orbit)
    return None


def _likely_starts(lattice: Lattice, listed: Sequence[fmpz_mat]) -> Iterator[Vector]:
    """One along which each matrix moves vectors, and then those that all may multiply by units."""
    for g in listed:
        yield from _moves(lattice, g)[:1]
    members = [*listed, *(g * h for g, h in pairwise(listed))]
    yield from _fixed_vectors(lattice, [g**_EXPONENT for g in members], None)[
        :: lattice.ring.degree
    ]

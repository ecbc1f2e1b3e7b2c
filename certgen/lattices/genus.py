"""Congruence invariants that tell two lattices apart, in any signature and any basis.

Most are those of a part L_h = {x : <L|x> is in Rh}.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import gcd, lcm

import numpy as np
from flint import fmpq_mat, fmpz, fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import vanishing
from certgen.lattices.hermitian import Lattice


@dataclass(frozen=True)
class Difference:
    """An invariant, by the checker's name for it, and the h of the part that it is taken of."""

    invariant: str
    divisor: Scalar | None = None


def find_difference(first: Lattice, second: Lattice) -> Difference | None:
    """For lattices over one ring. The cheapest invariants come first."""
    if first.rank != second.rank:
        return Difference("rank")
    if first.is_definite != second.is_definite:
        return Difference("definiteness")
    if abs(_trace_form(first).det()) != abs(_trace_form(second).det()):
        return Difference("determinant")
    for divisor in _divisors(first, second):
        mine, theirs = _part_invariants(first, divisor), _part_invariants(second, divisor)
        for (name, value), (_, other) in zip(mine, theirs, strict=True):
            if value != other:
                return Difference(name, None if divisor == 1 else divisor)
    return None


def _trace_form(lattice: Lattice) -> fmpz_mat:
    return fmpz_mat([[int(2 * x) for x in row] for row in lattice.real_gram])


def _discriminant(lattice: Lattice) -> int:
    """Of the ring, or of the Gaussian integers inside the quaternions: a power of one prime."""
    return int(4 * lattice.ring.basis[1].imaginary.norm)


def _elementary_divisors(lattice: Lattice) -> list[int]:
    """Those of L'/L over Z."""
    action = lattice.matrix(lattice.gram)
    smith = action.hnf().snf()
    return [abs(int(smith[k, k])) for k in range(lattice.dimension)]


def _divisors(first: Lattice, second: Lattice) -> Iterator[Scalar]:
    """Groups L'/L of one order differ in the elements that some elementary divisor kills. Only at
    the ramified prime is there more to a lattice than that group."""
    ring = first.ring
    mine, theirs = _elementary_divisors(first), _elementary_divisors(second)
    if mine != theirs:
        yield from map(ring.scalar, sorted({*mine, *theirs}))
    ((prime, _),) = fmpz(_discriminant(first)).factor()
    ramified, power = ring.elements_of_norm(int(prime))[0], ring.one
    while (power.inverse() * lcm(*mine)).is_integral:
        yield power
        power *= ramified


def _part_invariants(lattice: Lattice, divisor: Scalar) -> Iterator[tuple[str, object]]:
    if not lattice.rank:
        return
    action = lattice.matrix(lattice.gram).transpose().tolist()
    values = [lattice.times(list(map(int, row)), divisor.inverse()) for row in action]
    steps = [tuple(map(int, row)) for row in lattice.identity().tolist()]
    part = vanishing(steps, [[x % 1 for x in value] for value in values], 1)
    basis = fmpz_mat([list(map(int, vector)) for vector in part])
    yield "index", abs(basis.det())
    form = basis * _trace_form(lattice) * basis.transpose()
    norms = (int(form[k, k]) // 2 for k in range(lattice.dimension))
    yield "norm-divisor", (common := gcd(*norms, *map(int, form.entries())))
    yield "norm-residues", _norm_counts(fmpq_mat(form) / common, _discriminant(lattice))


def _norm_counts(form: fmpq_mat, modulus: int) -> list[int]:
    """How many x modulo a prime power have each value of x·form·x / 2."""
    counts = np.array([1] + [0] * (modulus - 1), object)
    for block in _jordan_blocks(form, modulus):
        grid = np.indices((modulus,) * len(block)).reshape(len(block), -1)
        norms = (np.array(block) @ grid * grid).sum(axis=0) // 2 % modulus
        shifted = [np.roll(counts, norm) * int(n) for norm, n in enumerate(np.bincount(norms))]
        counts = np.sum(shifted, axis=0)
    return list(counts)


def _jordan_blocks(form: fmpq_mat, modulus: int) -> Iterator[list[list[int]]]:
    """Orthogonal summands of rank 1 or 2 over the p-adic integers, as even matrices."""
    while size := form.nrows():
        rows = [
            [int(x.p) * pow(int(x.q), -1, modulus**2) % modulus**2 for x in row]
            for row in form.tolist()
        ]
        for k, row in enumerate(rows):
            row[k] += row[k] % 2 * modulus  # Modulo an odd prime, any residue is even.
        i, j = min(
            product(range(size), repeat=2),
            key=lambda place: (gcd(rows[place[0]][place[1]], modulus), place[0] != place[1]),
        )
        if rows[i][j] % modulus == 0:
            yield from ([[rows[k][k]]] for k in range(size))
            return
        block, rest = sorted({i, j}), [k for k in range(size) if k not in (i, j)]
        yield [[rows[a][b] for b in block] for a in block]
        mixed = _minor(rows, block, rest)
        inverse = _minor(rows, block, block).inv()
        form = _minor(rows, rest, rest) - mixed.transpose() * inverse * mixed


def _minor(rows: list[list[int]], down: list[int], across: list[int]) -> fmpq_mat:
    return fmpq_mat(len(down), len(across), [rows[a][b] for a in down for b in across])

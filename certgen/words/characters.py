"""The determinant and the spinor norm of an automorphism."""

import itertools
from functools import cache

from flint import fmpz, fmpz_mat, nmod_mat

from certgen.algebra.rings import Ring, Scalar
from certgen.lattices.hermitian import Lattice, Rows
from certgen.words.roots import discriminant_exponent


@cache
def _residue_field(ring: Ring) -> tuple[int, int]:
    """A prime p, and a value in Z/p for the ring's generator, at which the units stay distinct."""
    generator = ring.basis[1]
    trace, norm = int(2 * generator.real), int(generator.norm)
    return next(
        (p, root)
        for p in itertools.count(2)
        if fmpz(p).is_prime()
        for root in range(p)
        if (root * root - trace * root + norm) % p == 0
        and len({_residue(unit, p, root) for unit in ring.units}) == len(ring.units)
    )


def _residue(x: Scalar, prime: int, root: int) -> int:
    return int(x.coordinates[0] + root * x.coordinates[1]) % prime


def _reduced(rows: Rows, prime: int, root: int) -> nmod_mat:
    return nmod_mat([[_residue(x, prime, root) for x in row] for row in rows], prime)


def determinant(lattice: Lattice, matrix: fmpz_mat) -> Scalar:
    """It is a unit, so its residue tells it."""
    field = _residue_field(lattice.ring)
    value = int(_reduced(lattice.matrix_entries(matrix), *field).det())
    return next(unit for unit in lattice.ring.units if _residue(unit, *field) == value)


@cache
def ramified_prime(ring: Ring) -> Scalar:
    """θ, the one prime of a commutative ring whose square is a rational prime times a unit."""
    (imaginary,) = ring.imaginary_basis()
    return imaginary if imaginary.norm > 1 else 1 + imaginary


def _ramified_field(ring: Ring) -> tuple[int, int]:
    """R/θ, if its order is odd. There the ring's generator is half its trace."""
    prime = int(ramified_prime(ring).norm)
    return prime, ring.traces[1] * pow(2, -1, prime) % prime


def has_spinor_norm(lattice: Lattice) -> bool:
    if not lattice.ring.is_commutative:
        return False
    prime = ramified_prime(lattice.ring).norm
    return prime != 2 and discriminant_exponent(lattice) % prime != 0


def spinor_norm(lattice: Lattice, matrix: fmpz_mat) -> int:
    """±1 in R/θ: whether the discriminant of Wall's form is a square."""
    prime, root = _ramified_field(lattice.ring)
    difference = _reduced(lattice.matrix_entries(lattice.identity() - matrix), prime, root)
    echelon, rank = difference.rref()
    if not rank:
        return 1
    pivots = [next(k for k, x in enumerate(row) if int(x)) for row in echelon.tolist()[:rank]]
    wall = 2 * _reduced(lattice.gram, prime, root) * difference
    minor = nmod_mat([[wall[a, b] for b in pivots] for a in pivots], prime)
    return pow(int(minor.det()), prime // 2, prime)


def reflections_spinor_norm(norm: int, unit: Scalar) -> int:
    prime, root = _ramified_field(unit.ring)
    return 1 if _residue(unit, prime, root) == 1 else pow(norm, prime // 2, prime)

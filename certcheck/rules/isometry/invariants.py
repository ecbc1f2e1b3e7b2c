"""The rule `distinct-invariants`: a quantity that isometries keep tells two lattices apart."""

from math import gcd, prod
from typing import Literal

from certcheck.algebra.conditions import require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Integers, dots, solutions, triangular_form
from certcheck.algebra.matrices import apply, times
from certcheck.algebra.numbers import ONE, Number
from certcheck.algebra.rings import Ring
from certcheck.rules.isometry.distinct import NotIsometric, require_one_ring
from certcheck.rules.isometry.residues import norm_counts

Invariant = Literal["rank", "definiteness", "determinant", "index", "norm-divisor", "norm-residues"]


def distinct_invariants(
    source: Lattice, target: Lattice, invariant: Invariant, divisor: Number = ONE
) -> NotIsometric:
    """The last three invariants are those of L_h = {x : <L|x> is in Rh}, for the divisor h."""
    require_one_ring(source, target)
    require(bool(divisor) and source.ring.contains(divisor), "the divisor is 0 or not in the ring")
    require(
        _value(source, invariant, divisor) != _value(target, invariant, divisor),
        f"the lattices agree in the invariant `{invariant}`",
    )
    return NotIsometric(source, target)


def _value(lattice: Lattice, invariant: Invariant, divisor: Number) -> int | list[int]:
    if invariant == "rank":
        return lattice.rank
    if invariant == "definiteness":
        return lattice.is_definite
    if invariant == "determinant":
        # The square of a nonsingular symmetric matrix is definite, and so has a triangular form.
        rows = triangular_form(_products(lattice.trace_form, lattice.trace_form))
        return rows[-1][0] if rows else 1
    basis = _divisible_part(lattice, divisor)
    if invariant == "index":
        return prod(row[k] for k, row in enumerate(basis))
    form = _products(_products(basis, lattice.trace_form), basis)
    common = gcd(*(x // 2 if i == j else x for i, r in enumerate(form) for j, x in enumerate(r)))
    if invariant == "norm-divisor":
        return common
    return norm_counts([[x // common for x in row] for row in form], _discriminant(lattice.ring))


def _divisible_part(lattice: Lattice, divisor: Number) -> list[Integers]:
    """A triangular basis of L_h over Z, in real coordinates. It holds L·|h|², so has full rank."""
    spend(30 * lattice.dimension**2, divisor.bits())
    quotients = (times(apply(lattice.gram, v), divisor.inverse()) for v in lattice.real_basis)
    excesses = [[c % 1 for c in lattice.coordinates(v)] for v in quotients]
    steps = list(map(lattice.coordinates, lattice.real_basis))
    return [tuple(map(int, row)) for row in solutions(steps, excesses, [1] * len(steps)).basis]


def _products(left: list[Integers], right: list[Integers]) -> list[Integers]:
    """The first matrix times the transpose of the second."""
    largest = max((abs(x) for row in left + right for x in row), default=0)
    spend(len(left) ** 3 // 8, largest.bit_length())
    return [dots(right, row) for row in left]


def _discriminant(ring: Ring) -> int:
    """That of the second basis element, without its sign: 4, 8 or an odd prime."""
    return int(4 * ring.basis[1].imaginary().norm())

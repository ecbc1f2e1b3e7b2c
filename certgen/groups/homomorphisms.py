"""Homomorphisms that tell cosets of a reflection group apart."""

import itertools
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import partial
from math import gcd

from flint import fmpz_mat, nmod_mat

from certgen.groups.roots import discriminant_exponent, reflection_kinds, root_module
from certgen.hyperbolic.lowering import common_factor
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.spans import combine
from certgen.rings import EISENSTEIN, HURWITZ, Scalar


@dataclass(frozen=True)
class Homomorphism:
    witness: Mapping[str, object]
    evaluate: Callable[[fmpz_mat], Hashable]


def _power(unit: Scalar, exponent: int) -> Scalar:
    return unit * _power(unit, exponent - 1) if exponent > 1 else unit


def _determinant(lattice: Lattice, power: int, matrix: fmpz_mat) -> Scalar:
    """Read off modulo 13, where both commutative rings split and their units stay distinct."""
    root = 3 if lattice.ring is EISENSTEIN else 5

    def residue(x: Scalar) -> int:
        return int(x.coordinates[0] + root * x.coordinates[1]) % 13

    value = nmod_mat([list(map(residue, row)) for row in lattice.matrix_entries(matrix)], 13).det()
    return _power(next(unit for unit in lattice.ring.units if residue(unit) == int(value)), power)


def _spinor_norm(lattice: Lattice, matrix: fmpz_mat) -> int:
    def modulo_theta(rows: tuple[tuple[Scalar, ...], ...]) -> nmod_mat:
        return nmod_mat([[int(sum(x.coordinates)) for x in row] for row in rows], 3)

    difference = modulo_theta(lattice.matrix_entries(lattice.identity() - matrix))
    echelon, rank = difference.rref()
    pivots = [next(k for k, x in enumerate(row) if int(x)) for row in echelon.tolist()[:rank]]
    wall = 2 * modulo_theta(lattice.gram) * difference
    return int(nmod_mat([[wall[a, b] for b in pivots] for a in pivots], 3).det()) if rank else 1


def _could_be_primitive(lattice: Lattice, vector: Vector, modulus: int) -> bool:
    return common_factor([*lattice.entries(vector), lattice.ring.scalar(modulus)]).norm == 1


def _residues(lattice: Lattice, group: str, modulus: int) -> Homomorphism:
    """The coset, modulo `modulus`, of the group of all maps that could be reflections."""

    def key(matrix: nmod_mat) -> tuple[int, ...]:
        return tuple(map(int, matrix.entries()))

    maps = {}
    units = [lattice.basis_vector(k) for k in range(lattice.rank)]
    for norm, unit in reflection_kinds(lattice, group):
        basis = root_module(lattice, norm, unit)
        traces = [int(2 * lattice.product(u, v).real) for u in basis for v in basis]
        slack = modulus * gcd(*traces, *(modulus * int(lattice.norm(v)) for v in basis))
        for counts in itertools.product(range(modulus), repeat=len(basis)):
            r = combine(counts, basis)
            if (lattice.norm(r) - norm) % slack == 0 and _could_be_primitive(lattice, r, modulus):
                moves = [lattice.times(r, (1 - unit) * lattice.product(r, e) / norm) for e in units]
                matrix = nmod_mat(lattice.identity() - lattice.map_from_images(moves), modulus)
                maps[key(matrix)] = matrix
    members = [nmod_mat(lattice.identity(), modulus)]
    seen = {key(members[0])}
    for member in members:
        for image in (matrix * member for matrix in maps.values()):
            if key(image) not in seen:
                seen.add(key(image))
                members.append(image)

    def coset(matrix: fmpz_mat) -> Hashable:
        return frozenset(key(member * nmod_mat(matrix, modulus)) for member in members)

    return Homomorphism({"kind": "residues", "modulus": modulus}, coset)


def trivial_on(lattice: Lattice, group: str) -> list[Homomorphism]:
    """Those that the checker can see to be trivial on all the group's reflections."""
    kinds, ring = reflection_kinds(lattice, group), lattice.ring
    found = []
    if ring is not HURWITZ:
        power = next(k for k in range(1, 7) if all(_power(unit, k) == 1 for _, unit in kinds))
        witness = {"kind": "determinant", "power": power}
        found.append(Homomorphism(witness, partial(_determinant, lattice, power)))
    if (
        ring is EISENSTEIN
        and discriminant_exponent(lattice) % 3
        and all(n % 3 == 1 for n, _ in kinds)
    ):
        found.append(Homomorphism({"kind": "spinor-norm"}, partial(_spinor_norm, lattice)))
    # In higher rank the groups of residues are too large to list.
    if ring is not HURWITZ and lattice.rank == 2:
        found += [_residues(lattice, group, modulus) for modulus in (3, 4, 6)]
    return found

"""Actions of Aut L on finite groups, and what a reflection could do in each."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import gcd, prod

import numpy as np
from flint import fmpq_mat, fmpz_mat
from numpy.typing import NDArray

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, vanishing
from certgen.lattices.hermitian import Lattice, Vector
from certgen.words.characters import (
    determinant,
    ramified_prime,
    reflections_spinor_norm,
    spinor_norm,
)
from certgen.words.root_classes import Roots

Residues = NDArray[np.int64]
Charge = Callable[[int], None]
"""It is told what the next piece of work would cost the checker, and may refuse by raising."""


@dataclass(frozen=True)
class Action:
    """An automorphism acts on the finite group by start·image, modulo `modulus`.

    The `candidates` for some roots include the image of each of their reflections.
    """

    witness: Mapping[str, object]
    start: Residues
    modulus: int
    image: Callable[[fmpz_mat], Residues]
    candidates: Callable[[Roots, Charge], Iterable[Residues]]


def by_determinant(lattice: Lattice) -> Action:
    def turn(unit: Scalar) -> Residues:
        return np.array(unit.left_matrix(), np.int64)

    return Action(
        {"kind": "determinant"},
        turn(lattice.ring.one),
        3,
        lambda matrix: turn(determinant(lattice, matrix)),
        lambda roots, _: [turn(roots.unit)],
    )


def by_spinor_norm(lattice: Lattice) -> Action:
    return Action(
        {"kind": "spinor-norm"},
        np.array([[1]], np.int64),
        int(ramified_prime(lattice.ring).norm),
        lambda matrix: np.array([[spinor_norm(lattice, matrix)]], np.int64),
        lambda roots, _: [np.array([[reflections_spinor_norm(roots.norm, roots.unit)]], np.int64)],
    )


def on_residues(lattice: Lattice, modulus: Scalar, *, of_form: bool = False) -> Action:
    """On L/L·m, or with `of_form` on L/(L ∩ L'·m). The modulus m must divide its conjugate."""
    places = range(lattice.rank)
    test = lattice.matrix([[modulus.conjugate() * int(a == b) for b in places] for a in places])
    return _on_quotient(
        {"kind": "form-residues" if of_form else "residues", "modulus": modulus},
        (test * lattice.matrix(lattice.gram) if of_form else test, int(modulus.norm)),
        lambda matrix: matrix,
        lambda roots: Span(lattice.times(r, modulus) for r in roots.basis).basis,
    )


def on_discriminant(lattice: Lattice) -> Action:
    """On L'/L, in the basis of L' that the inverse of the Gram matrix gives."""
    gram = lattice.matrix(lattice.gram)
    inverse, denominator = fmpq_mat(gram).inv().numer_denom()

    def steps(roots: Roots) -> list[Vector]:
        moved = [lattice.times(r, 1 - roots.unit) for r in roots.basis]
        return vanishing(roots.basis, moved, roots.norm)

    return _on_quotient(
        {"kind": "discriminant"},
        (inverse, int(denominator)),
        lambda matrix: gram * matrix * inverse / denominator,
        steps,
    )


def _on_quotient(
    witness: Mapping[str, object],
    test: tuple[fmpz_mat, int],
    rewritten: Callable[[fmpz_mat], fmpz_mat],
    steps: Callable[[Roots], Sequence[Vector]],
) -> Action:
    """On A/B. A map is `rewritten` in a basis of A, in which B is all that the fraction `test`
    makes integral. The map that a root gives depends only on its class modulo its `steps`."""
    numerator, denominator = test
    common, size = gcd(denominator, *map(int, numerator.entries())), numerator.nrows()
    modulus = denominator // common

    def reduced(matrix: fmpz_mat) -> Residues:
        return np.array([int(x) % modulus for x in matrix.entries()], np.int64).reshape(size, size)

    def candidates(roots: Roots, charge: Charge) -> Iterable[Residues]:
        moves = steps(roots)
        charge(60 * size**2 + prod(roots.sides(moves)) * (size**2 // 2 + 6))
        vectors = roots.classes(moves)
        charge(len(vectors) * 22 * size**2)
        return (reduced(rewritten(matrix)) for matrix in roots.maps(vectors))

    start = reduced(numerator / common)
    return Action(witness, start, modulus, lambda matrix: reduced(rewritten(matrix)), candidates)

"""Words in reflections, as programs that share their parts."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from operator import mul

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.lattices.hermitian import Lattice, apply
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import spend


@dataclass(frozen=True, eq=False)
class Product:
    """Powers of words, multiplied from left to right."""

    lattice: Lattice
    factors: tuple[tuple[Word, int], ...]
    matrix: fmpz_mat
    length: int
    """The number of reflections, when all is written out."""


@dataclass(frozen=True, eq=False)
class Conjugate:
    """by·word·by⁻¹, for any automorphism: the same word in other roots."""

    lattice: Lattice
    word: Word
    by: fmpz_mat
    matrix: fmpz_mat
    length: int


Word = Reflection | Product | Conjugate


def product(lattice: Lattice, factors: Iterable[Word | tuple[Word, int]]) -> Word:
    powers = [each if isinstance(each, tuple) else (each, 1) for each in factors]
    powers = [(word, exponent) for word, exponent in powers if exponent and word.length]
    if len(powers) == 1 and powers[0][1] == 1:
        return powers[0][0]
    spend(10 + sum(_work(word.matrix, exponent) for word, exponent in powers))
    matrices = [_power(word.matrix, exponent) for word, exponent in powers]
    matrix = reduce(mul, matrices) if matrices else lattice.identity()
    length = sum(word.length * abs(exponent) for word, exponent in powers)
    return Product(lattice, tuple(powers), matrix, length)


def _work(matrix: fmpz_mat, exponent: int) -> int:
    """Of multiplying by a power. An inverse costs about as much as ten products."""
    products = abs(exponent).bit_length() + 10 * (exponent < 0)
    return products * (2 + int(matrix.nrows()) ** 2 // 16)


def _power(matrix: fmpz_mat, exponent: int) -> fmpz_mat:
    # flint's own power takes only exponents of one machine word.
    base = result = matrix if exponent > 0 else invert(matrix)
    for bit in f"{abs(exponent):b}"[1:]:
        result = result * result * base if bit == "1" else result * result
    return result


def letters(word: Word) -> list[Reflection]:
    """The word written out, with neighbours in one root merged."""
    merged: list[Reflection] = []
    pending = [(word, 1)]
    while pending:
        part, exponent = pending.pop()
        if isinstance(part, Conjugate):
            images = [(letter.moved(part.by), 1) for letter in letters(part.word)]
            part = Product(part.lattice, tuple(images), part.matrix, part.length)
        if isinstance(part, Product):
            inverse = [(factor, -power) for factor, power in part.factors]
            pending += (inverse if exponent < 0 else list(part.factors[::-1])) * abs(exponent)
            continue
        spend(30)
        unit = part.unit if exponent > 0 else part.unit.inverse()
        # Every unit's order divides 12.
        total = reduce(mul, [unit] * (abs(exponent) % 12), unit.ring.one)
        if merged and merged[-1].root == part.root:
            total = merged.pop().unit * total
        if total != 1:
            merged.append(Reflection(part.lattice, part.root, total))
    return merged


def transported(word: Word, isometry: fmpz_mat, target: Lattice) -> Word:
    """The same word in the images of its roots, with no conjugation left in it."""
    done: dict[Word, Word] = {}

    def image(part: Word) -> Word:
        if part not in done:
            spend(20 * target.dimension)
            if isinstance(part, Reflection):
                done[part] = Reflection.of(target, apply(isometry, part.root), part.unit)
            elif isinstance(part, Conjugate):
                done[part] = transported(part.word, isometry * part.by, target)
            else:
                done[part] = product(target, [(image(w), power) for w, power in part.factors])
        return done[part]

    return image(word)


def moved(word: Word, automorphism: fmpz_mat) -> Word:
    """g·word·g⁻¹, which is in any normal subgroup that the word is in."""
    spend(_work(automorphism, -2))
    matrix = automorphism * word.matrix * invert(automorphism)
    if isinstance(word, Conjugate):
        return Conjugate(word.lattice, word.word, automorphism * word.by, matrix, word.length)
    return Conjugate(word.lattice, word, automorphism, matrix, word.length)

"""How often an integral quadratic form takes each value modulo a power of a prime."""

from collections import Counter
from collections.abc import Sequence
from itertools import product
from math import gcd

from certcheck.algebra.conditions import spend
from certcheck.algebra.linear import dot, dots

Form = Sequence[Sequence[int]]
"""A symmetric matrix B with an even diagonal. The norm of x is x·B·x / 2."""


def norm_counts(form: Form, modulus: int) -> list[int]:
    """For each residue, the number of x in (Z/modulus)^d with that norm.

    Orthogonal blocks are split off in turn, and the norms of their vectors add.
    """
    counts = [1] + [0] * (modulus - 1)
    while form:
        block = _least_block(form, modulus)
        spend(3 * len(form) ** 2 + 5 * modulus ** len(block) + modulus**2 // 4)
        inner = [[form[i][j] for j in block] for i in block]
        vectors = list(product(range(modulus), repeat=len(block)))
        norms = Counter(dot(x, dots(inner, x)) // 2 % modulus for x in vectors)
        counts = [
            sum(count * counts[(total - norm) % modulus] for norm, count in norms.items())
            for total in range(modulus)
        ]
        by_products = {tuple(y % modulus for y in dots(inner, x)): x for x in vectors}
        shifts = {
            k: by_products[tuple(row[j] % modulus for j in block)]
            for k, row in enumerate(form)
            if k not in block
        }
        # Each other basis vector loses the vector of the block that has the same products with it.
        rows = [
            [column[k] - dot(shift, (column[j] for j in block)) for column in form]
            for k, shift in shifts.items()
        ]
        form = [
            [(row[k] - dot(x, (row[j] for j in block))) % (2 * modulus) for k, x in shifts.items()]
            for row in rows
        ]
    return counts


def _least_block(form: Form, modulus: int) -> list[int]:
    """The row and column of an entry that divides all the others, on the diagonal if one does."""
    places = product(range(len(form)), repeat=2)
    *_, i, j = min((gcd(form[i][j], modulus), i != j, i, j) for i, j in places)
    return sorted({i, j})

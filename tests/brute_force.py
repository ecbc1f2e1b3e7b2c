"""Slow, plain searches in a Lorentzian lattice, to judge those of the checker."""

from fractions import Fraction
from math import isqrt

from flint import fmpz_mat

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import Rejection
from certcheck.algebra.enumeration import Enumerator
from certcheck.algebra.invariants import is_primitive
from certcheck.algebra.matrices import identity, multiply, power, times
from certcheck.algebra.numbers import ONE


def value(lattice, matrices, word):
    product = identity(lattice.rank)
    for name, n in word:
        matrix = matrices[name] if n > 0 else lattice.invert(matrices[name])
        product = multiply(product, power(matrix, abs(n)))
    return product


def abelianisation(names, words):
    """The invariant factors, with 0 for Z."""
    rows = {tuple(sum(n for x, n in word if x == name) for name in names) for word in words}
    smith = fmpz_mat([*rows, *[[0] * len(names)] * len(names)]).hnf().snf()
    return [int(smith[k, k]) for k in range(len(names)) if smith[k, k] != 1]


def line_of(vector):
    return times(vector, next(filter(None, vector)).inverse())


def vectors_near(lattice, ends, norm, bound):
    """The primitive v of at most this norm with |<σ|v>|² + |<τ|v>|² ≤ bound, for two null `ends`.
    Adding 2/|<σ|τ>| or more times that sum makes the form positive definite."""
    scale = Fraction(2, isqrt(int(lattice.product(*ends).norm())))
    products = [[lattice.product(end, v) for end in ends] for v in lattice.real_basis]
    gram = [
        [
            entry + scale * sum((x.conjugate() * y).real() for x, y in zip(xs, ys, strict=True))
            for entry, ys in zip(row, products, strict=True)
        ]
        for row, xs in zip(lattice.real_gram, products, strict=True)
    ]
    for point, total in Enumerator(gram).within(norm + scale * bound, [0] * lattice.dimension):
        rows = zip(point, lattice.trace_form, strict=True)
        own = sum(x * y * z for x, row in rows for y, z in zip(point, row, strict=True)) // 2
        if 0 <= own <= norm and (total - own) / scale <= bound and any(point):
            vector = lattice.vector(point)
            if is_primitive(lattice.ring, vector):
                yield vector


def reflections_in(lattice, roots):
    """Each with the norm of its root."""
    found = {}
    for root in {line_of(root): root for root in roots if lattice.norm(root) > 0}.values():
        for unit in set(lattice.ring.units) - {ONE}:
            try:
                found[lattice.reflection(root, unit)] = lattice.norm(root)
            except Rejection:
                continue
    return found


def unreached(lattice, starts, conjugators, wanted, slack):
    """Those of `wanted` that conjugating does not reach, through matrices whose entries have
    at most `slack` times the greatest norm among the given ones."""

    def size(matrix):
        return max(x.norm() for row in matrix for x in row)

    left, limit = set(wanted), slack * max(map(size, [*wanted, *starts]), default=0)
    pairs = [(g, lattice.invert(g)) for g in conjugators]
    pairs += [pair[::-1] for pair in pairs]

    def conjugates(matrix):
        images = (multiply(g, multiply(matrix, back)) for g, back in pairs)
        return [image for image in images if size(image) <= limit]

    for matrix in closure(starts, conjugates):
        left.discard(matrix)
        if not left:
            break
    return left

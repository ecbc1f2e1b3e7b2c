"""Lattices in bad bases, and their files."""

import random

from certgen.lattices.hermitian import diagonal


def scrambled_basis(lattice, seed, digits):
    """A random basis over the ring, with coordinates of about `digits / 2` digits."""
    rng = random.Random(seed)
    ring = lattice.ring
    space = diagonal(ring, [1] * lattice.rank)
    basis = [
        [entry * unit for entry in row] for row in space.gram for unit in [rng.choice(ring.units)]
    ]
    while len(basis) > 1 and min(space.norm(space.vector(v)) for v in basis) < 10**digits:
        target, source = rng.sample(range(len(basis)), 2)
        multiple = ring.element(rng.randint(-2, 2) for _ in range(ring.degree))
        pairs = zip(basis[target], basis[source], strict=True)
        basis[target] = [x + y * multiple for x, y in pairs]
    return [space.vector(vector) for vector in basis]


def scramble(lattice, seed, digits):
    """The same lattice with Gram entries of about `digits` digits. Rank 1 has no bad basis."""
    return lattice.sublattice(scrambled_basis(lattice, seed, digits))


def lattice_file_text(lattice):
    rows = "".join(f"  - [{', '.join(map(str, row))}]\n" for row in lattice.gram)
    return f"ring: {lattice.ring.name}\ngram:\n{rows}"

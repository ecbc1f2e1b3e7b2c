"""The classes of a definite lattice Λ modulo Λh, sorted into the orbits of a finite group."""

from collections.abc import Sequence

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, size
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.vectors import close_vectors


def class_orbits(
    lattice: Lattice, modulus: Scalar, generators: Sequence[fmpz_mat]
) -> list[list[Vector]]:
    """A vector of least norm from each class. Orbits come by rising norm."""
    basis = [lattice.basis_vector(k) for k in range(lattice.rank)]
    multiples = Span(lattice.times(v, x * modulus) for v in basis for x in lattice.ring.basis)
    orbits: list[list[Vector]] = []
    seen: set[Vector] = set()
    bound = 0
    while len(seen) < multiples.volume:
        for start in close_vectors(lattice, (0,) * lattice.dimension, bound):
            if len(seen) < multiples.volume and multiples.remainder(start) not in seen:
                orbit = _orbit(start, generators, multiples)
                seen.update(orbit)
                orbits.append(sorted(orbit.values(), key=lambda v: (size(v), v)))
        bound += 1
    return orbits


def _orbit(start: Vector, generators: Sequence[fmpz_mat], multiples: Span) -> dict[Vector, Vector]:
    """Each class in the orbit, with an image of `start` that lies in it."""
    images = closure([start], lambda v: (apply(g, v) for g in generators), multiples.remainder)
    return {multiples.remainder(image): image for image in images}

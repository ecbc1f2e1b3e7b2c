"""The reflections whose mirrors are nearest to a point, as one array of matrices."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.enumeration import Integers
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, Vector, vanishing
from certgen.descent.neighbourhood import Neighbourhood
from certgen.runs.budget import spend
from certgen.words.roots import reflection_kinds

_VECTORS = 16_000
_LARGEST_ENTRY = 2**12


def moved_space(near: Neighbourhood, matrix: fmpz_mat) -> list[Vector]:
    """A basis over Z of the lattice's vectors in the span of the image of matrix − 1."""
    spend(30 * near.lattice.dimension**2)
    kernel, nullity = (matrix - near.lattice.identity()).transpose().nullspace()
    values = [list(map(int, row[:nullity])) for row in kernel.tolist()]
    return vanishing(near.whole_space(), values, 0)


def find_pool(near: Neighbourhood, group: str, space: Sequence[Vector], size: int) -> Integers:
    """At most `size` reflections with roots in `space`. Each kind of root has an equal share."""
    dimension, ring = near.lattice.dimension, near.lattice.ring
    products = (np.array(space, object) @ near.forms).transpose(1, 0, 2)
    modules: dict[tuple[int, tuple[Vector, ...]], list[Scalar]] = {}
    for norm, unit in reflection_kinds(near.lattice, group):
        spend(3 * dimension**2)
        values = np.array((1 - unit).left_matrix()) @ products[:, :, :: ring.degree] % norm
        basis = (
            vanishing(space, values.reshape(len(space), -1).tolist(), norm)
            if values.any()
            else space
        )
        modules.setdefault((norm, tuple(Span(basis).basis)), []).append(unit)
    vectors = {basis: near.vectors(basis, _VECTORS) for basis in {basis for _, basis in modules}}
    kinds = [
        _reflections(near, vectors[basis][near.norms(vectors[basis]) == norm], norm, units)
        for (norm, basis), units in modules.items()
    ]
    pool = (each for each in chain.from_iterable(zip_longest(*kinds)) if each is not None)
    # A root that is not primitive repeats a reflection of another kind.
    distinct = closure(pool, lambda _: (), key=lambda matrix: matrix.tobytes())
    return np.array(list(islice(distinct, size)), np.int64).reshape(-1, dimension, dimension)


def _reflections(
    near: Neighbourhood, roots: Integers, norm: int, units: Sequence[Scalar]
) -> Iterator[Integers]:
    """v ↦ v − r(1 − unit)<r|v>/norm, for one root r on each line."""
    lattice = near.lattice
    one, blocks = np.eye(lattice.dimension, dtype=np.int64), np.eye(lattice.rank, dtype=np.int64)
    rights = np.array(
        [np.kron(blocks, np.array(x.right_matrix())) for x in lattice.ring.basis], np.int64
    )
    turns = np.array([unit.numerators for unit in lattice.ring.units])
    lefts = np.array([(1 - unit).left_matrix() for unit in units], np.int64)
    seen: set[bytes] = set()
    for root in roots:
        if root.tobytes() not in seen:
            spend(30 + len(units) * (5 + one.size // 50))
            multiples = rights @ root
            seen.update(multiple.tobytes() for multiple in turns @ multiples)
            matrices = one - multiples.T @ lefts @ (root @ near.forms) // norm
            yield from matrices[np.abs(matrices).max(axis=(1, 2)) <= _LARGEST_ENTRY]

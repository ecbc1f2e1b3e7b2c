"""A product of reflections from a pool that sends one null line to another."""

from heapq import heappop, heappush

import numpy as np
from flint import fmpz_mat

from certgen.algebra.enumeration import Integers
from certgen.algebra.spans import Vector
from certgen.descent.neighbourhood import Neighbourhood
from certgen.runs.budget import spend

_BRANCHES = 8
_PATIENCE = 100


def carrying_factors(
    near: Neighbourhood, pool: Integers, start: Vector, target: Vector
) -> list[fmpz_mat] | None:
    """For primitive vectors on different lines. Images with the least product with the point are
    tried first, until so many in a row are no nearer."""
    lattice, exact = near.lattice, pool.astype(object)
    targets = {lattice.times(target, unit) for unit in lattice.ring.units}
    along = (np.array(near.point) @ near.forms).T.astype(object)
    pending: list[tuple[int, Vector, tuple[int, ...]]] = [(0, start, ())]
    seen, least, idle = {start}, float("inf"), 0
    while pending and idle < _PATIENCE:
        spend(100 + pool.size // 10)
        _, vector, path = heappop(pending)
        images = exact @ np.array(vector, object)
        heights = map(lattice.ring.norm, (images @ along).tolist())
        fresh = []
        for letter, (height, image) in enumerate(zip(heights, map(tuple, images), strict=True)):
            if image in targets:
                return [fmpz_mat(pool[each].tolist()) for each in (letter, *path)]
            if image not in seen:
                fresh.append((height, image, (letter, *path)))
        idle += 1
        for entry in sorted(fresh)[:_BRANCHES]:
            if entry[1] not in seen:
                seen.update(lattice.times(entry[1], unit) for unit in lattice.ring.units)
                heappush(pending, entry)
            if entry[0] < least:
                least, idle = entry[0], 0
    return None

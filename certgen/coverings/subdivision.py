"""A subdivision of the cells into simplices that every symmetry respects.

A face that is the join of smaller faces is subdivided as the join of their subdivisions. Any other
face, unless it is a single ball, is coned over its facets from the sum of its balls. So each corner
of a simplex stands for a face, and any two of these faces are nested or disjoint.
"""

import random
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from flint import fmpz_mat

from certgen.coverings import arrays
from certgen.coverings.arrays import Array, integers, least_ratios, product
from certgen.coverings.cells import Ball, Cell, Tiling
from certgen.coverings.simplices import Simplex
from certgen.runs.budget import spend

Face = frozenset[Ball]

_GRAIN = 1009


@dataclass(frozen=True, eq=False)
class Piece:
    """A simplex of the subdivision, with the face that each of its sites sums."""

    cell: Cell
    faces: tuple[Face, ...]
    simplex: Simplex

    def parent(self, corner: int) -> int | None:
        """The corner with the next larger face. With none, the opposite facet bounds the cell."""
        larger = [k for k, face in enumerate(self.faces) if self.faces[corner] < face]
        return min(larger, key=lambda k: len(self.faces[k]), default=None)


def neighbour(tiling: Tiling, piece: Piece, facet: int) -> Piece:
    """The piece across a facet, with the shared sites in the same places."""
    simplex, faces = piece.simplex, piece.faces
    parent = piece.parent(facet)
    if parent is None:
        cell = tiling.across(piece.cell, simplex.sides[:, facet])
        shared = [face for k, face in enumerate(faces) if k != facet]
        arrivals = sorted(set(cell.vertices).difference(*shared))
    else:
        # The shared corners below the parent span a ridge of its face: find the other facet there.
        cell = piece.cell
        shared = [face for k, face in enumerate(faces) if k != facet and face < faces[parent]]
        balls = sorted(faces[parent])
        weights = product(integers(balls)[:, 1:-1], simplex.sides[:, [facet, parent]])
        arrivals = [balls[k] for k in least_ratios(weights[:, 0], weights[:, 1])]
    apex = _apex(shared, arrivals)
    if apex is None:
        raise ValueError("a facet's neighbour has the wrong dimension")
    sites = np.concatenate([simplex.sites[:facet], _sites([apex]), simplex.sites[facet + 1 :]])
    spend(300 + 2 * sites.size + 10 * len(apex))
    return Piece(cell, (*faces[:facet], apex, *faces[facet + 1 :]), Simplex(tiling.frame, sites))


def random_piece(tiling: Tiling, generator: random.Random) -> Piece | None:
    """A piece near a random point, or None if there are no balls."""
    frame = tiling.frame
    while True:
        point = [
            Fraction(generator.randrange(_GRAIN) - _GRAIN // 2, _GRAIN) * frame.period
            for _ in range(frame.dimension)
        ]
        cell = tiling.cell_at(arrays.rationals(point))
        if cell is None:
            return None
        piece = _grow(tiling, cell, generator)
        if piece is not None:
            return piece


def _grow(tiling: Tiling, cell: Cell, generator: random.Random) -> Piece | None:
    """Turn the plane at random to gain one dimension at a time. None if a turn is not generic."""
    size = tiling.frame.dimension + 1
    faces: list[Face] = []
    while True:
        apex = _apex(faces, sorted(set(cell.vertices).difference(*faces)))
        if apex is None:
            return None
        faces.append(apex)
        sites = _sites(faces)
        if len(faces) == size:
            return Piece(cell, tuple(faces), Simplex(tiling.frame, sites))
        rows = sites[:, :-1].tolist()
        rows += [[0] + [generator.randint(-9, 9) for _ in range(size - 1)] for _ in range(size)]
        if fmpz_mat(rows[:size]).det() == 0:
            return None
        cell = tiling.across(cell, arrays.inverse(integers(rows[:size]))[0][:, -1])


def _apex(shared: list[Face], arrivals: list[Ball]) -> Face | None:
    """The factor that holds the arrivals, in the face that they span with the shared corners.

    It takes in every shared face that a linear relation ties to them. None if the arrivals add
    more than one dimension.
    """
    if len(arrivals) == 1:
        return frozenset(arrivals)
    columns = _sites(shared + [frozenset([ball]) for ball in arrivals])[:, :-1].T
    echelon, _, rank = fmpz_mat(columns.tolist()).rref()
    if rank != len(shared) + 1:
        return None
    rows = echelon.tolist()
    tied = [face for face, row in zip(shared, rows, strict=False) if any(row[rank:])]
    return frozenset(arrivals).union(*(face for face in shared if any(t <= face for t in tied)))


def _sites(faces: list[Face]) -> Array:
    return integers([[sum(column) for column in zip(*face, strict=True)][1:] for face in faces])

"""A walk over the subdivided Delaunay tiling that lists one simplex from each orbit."""

import random
from collections import defaultdict
from functools import partial

from certgen.coverings.arrays import Array
from certgen.coverings.cells import Tiling
from certgen.coverings.covering import Triangulation
from certgen.coverings.frame import Frame
from certgen.coverings.matching import Permutation, Shape
from certgen.coverings.orbits import Representative, join
from certgen.coverings.pairings import LETTERS, write_witness
from certgen.coverings.simplices import Plane, climb, count_simplices
from certgen.coverings.subdivision import Piece, neighbour, random_piece
from certgen.errors import OutOfReach
from certgen.runs.budget import Cap

_SIMPLICES = Cap("orbits of simplices", 20_000)
_STORED = Cap("stored coordinates of Delaunay cells", 24_000_000)
_FIRST_PROBE = 64


class ImageWalk:
    """Breadth first, so that the listed simplices stay close together and share their balls."""

    def __init__(self, frame: Frame) -> None:
        if frame.dimension >= len(LETTERS):
            raise OutOfReach(f"a pairing cannot be written in dimension {frame.dimension}")
        self._frame = frame
        self._tiling = Tiling(frame)
        self._generator = random.Random(0)
        self._stored = 0
        self._listed: list[Representative] = []
        self._by_key: dict[object, list[Representative]] = defaultdict(list)
        self._symmetries: dict[tuple[int, ...], Array] = {}

    def run(self, *, stop_at_gap: bool) -> Triangulation | Plane | None:
        """The triangulation, or a locally deepest gap, or None if there are no balls."""
        start = random_piece(self._tiling, self._generator)
        if start is None:
            return None
        start = Piece(self._tiling.choose_margin(start.cell), start.faces, start.simplex)
        if stop_at_gap and (summit := self._climb(start)).power > 0:
            return summit
        self._fill_cell(self._identify(start)[0])
        next_probe = _FIRST_PROBE
        for source in self._listed:
            for facet in range(self._frame.dimension + 1):
                if facet in source.gluings:
                    continue
                piece = neighbour(self._tiling, source.piece, facet)
                if stop_at_gap and piece.cell.plane.power > 0:
                    return self._climb(piece)
                if new := self._record(source, facet, piece):
                    self._fill_cell(new)
            # With few symmetries the walk spreads slowly, so look for a gap far away as well.
            if stop_at_gap and len(self._listed) >= next_probe:
                next_probe += next_probe // 2
                probe = random_piece(self._tiling, self._generator)
                if probe is not None and (summit := self._climb(probe)).power > 0:
                    return summit
        return Triangulation(
            self._frame,
            [listed.piece.cell.plane for listed in self._listed],
            list(self._symmetries.values()),
            partial(write_witness, self._frame, self._listed),
        )

    def _climb(self, start: Piece) -> Plane:
        return climb(start, lambda piece: piece.simplex, partial(neighbour, self._tiling))

    def _fill_cell(self, first: Representative) -> None:
        """List the other simplices of a new cell now, so that they all lie in one copy of it."""
        pending = [first]
        for source in pending:
            for facet in range(self._frame.dimension + 1):
                if facet not in source.gluings and source.piece.parent(facet) is not None:
                    piece = neighbour(self._tiling, source.piece, facet)
                    if new := self._record(source, facet, piece):
                        pending.append(new)

    def _record(self, source: Representative, facet: int, piece: Piece) -> Representative | None:
        """Note the piece across a facet, and return it if its orbit is new."""
        target, order = self._identify(piece)
        join(source, facet, piece.simplex.positions[facet], target, order)
        return target if target.piece is piece else None

    def _identify(self, piece: Piece) -> tuple[Representative, Permutation]:
        """The listed simplex of the piece's orbit, and where its corners go in the piece."""
        shape = Shape(self._tiling, piece)
        for listed in self._by_key[shape.key]:
            matching = listed.shape.match(shape)
            if matching is not None:
                self._keep_symmetry(matching.matrix)
                return listed, matching.order
        count_simplices(len(self._listed) + 1, _SIMPLICES)
        self._stored += piece.cell.sites.size
        _STORED.require(self._stored)
        listed = Representative(len(self._listed), piece, shape)
        self._listed.append(listed)
        self._by_key[shape.key].append(listed)
        for matching in listed.stabiliser:
            self._keep_symmetry(matching.matrix)
        return listed, tuple(range(len(piece.faces)))

    def _keep_symmetry(self, matrix: Array) -> None:
        linear = matrix[1:, 1:]
        self._symmetries.setdefault(tuple(linear.ravel().tolist()), linear)

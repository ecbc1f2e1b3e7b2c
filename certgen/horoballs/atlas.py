"""All the cusps of Aut L, each with a covering, and descent from one to the next."""

from dataclasses import dataclass, field
from itertools import islice
from math import gcd

from flint import fmpz_mat

from certgen.algebra.spans import add, invert
from certgen.descent.cusp import trace_modulus, with_trace
from certgen.descent.isotropy import null_vectors
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Alphabet, Powers, inverse_of
from certgen.horoballs.charts import Chart, Point, View, entries_of
from certgen.horoballs.covering import Covering, find_covering
from certgen.horoballs.matching import matches
from certgen.horoballs.stabilisers import Stabiliser
from certgen.lattices.frames import Frame, find_frame, ideal_norm
from certgen.lattices.hermitian import Lattice
from certgen.runs import progress
from certgen.runs.budget import Cap, spend

_CUSPS = Cap("cusps", 100)
_DIMENSION = Cap("dimensions", 9)
_FIRST_NULLS = 6
# Past this no covering is in reach, and products of entries may not fit in 64 bits.
_LARGEST_ENTRY = 2**13


@dataclass(frozen=True)
class Move:
    """`matrix`, the value of `word`, sends the null vector of cusp `source` to a neighbour of cusp
    `target`. The word is one symbol, or empty for the neighbour that a cusp was found as."""

    source: int
    target: int
    word: Powers
    matrix: fmpz_mat


@dataclass(frozen=True)
class Ball:
    """The vector that it is about is the image of the move's source under `word`."""

    move: Move
    word: Powers
    inverse: fmpz_mat


@dataclass
class Cusp:
    chart: Chart
    stabiliser: Stabiliser
    covering: Covering = field(init=False)
    balls: list[Ball] = field(default_factory=list)
    orbits: dict[Point, tuple[Move, fmpz_mat, Powers]] = field(default_factory=dict)
    """For a neighbour in the box: the move of its orbit, and the rotation that is needed."""


@dataclass
class Atlas:
    """`basis` is an isometry from `lattice`, whose entries are small, to the one asked about."""

    lattice: Lattice
    basis: fmpz_mat
    alphabet: Alphabet
    cusps: list[Cusp] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)

    def descend(self, null: fmpz_mat, start: int = 0) -> tuple[Powers, fmpz_mat, int]:
        """A word, its value's inverse, and a cusp whose line the word sends to that of `null`."""
        word: list[tuple[int, int]] = []
        back, number = self.alphabet.one, start
        while (cusp := self.cusps[number]).chart.point(null)[-1]:
            spend(150)
            exponents, point = cusp.chart.into_box(null)
            ball = cusp.balls[cusp.covering.tree.ball_at(cusp.chart.coordinates(point))]
            word += inverse_of(cusp.stabiliser.translation_word(exponents)) + ball.word
            step = ball.inverse * cusp.chart.translation(exponents)
            null, back, number = step * null, step * back, ball.move.source
        return tuple(word), back, number

    def spell(self, automorphism: fmpz_mat, start: int = 0, end: int = 0) -> Powers:
        """By descent, from cusp `start`, of the image of the null vector of cusp `end`."""
        cusp = self.cusps[end]
        word, back, _ = self.descend(automorphism * cusp.chart.null, start)
        return word + cusp.stabiliser.spell(back * automorphism)


def boundary_dimension(lattice: Lattice) -> int:
    """That of the Heisenberg group."""
    return lattice.dimension - lattice.ring.degree - 1


def is_in_reach(lattice: Lattice) -> bool:
    """Whether the dimension allows a covering, under the usual time limit."""
    return boundary_dimension(lattice) <= _DIMENSION.usual


def find_atlas(given: Lattice) -> Atlas:
    """Covers the box at one cusp, and then at each new cusp that a ball is about."""
    if (dimension := boundary_dimension(given)) > _DIMENSION.size:
        raise _DIMENSION.hit(f"a boundary of dimension {dimension} is too large for horoballs")
    progress.report("finding a null vector")
    _, plain = divided_form(given)
    null = min(islice(null_vectors(plain), _FIRST_NULLS), key=lambda v: ideal_norm(plain, v))
    first = View(plain, reduced_frame(plain, find_frame(plain, null)))
    if max(entry.norm for row in first.own.gram for entry in row) > _LARGEST_ENTRY**2:
        raise OutOfReach("the determinant is too large for a covering by horoballs")
    lattice = given.sublattice(first.frame.basis)
    *quotient, partner, null = map(lattice.basis_vector, range(lattice.rank))
    atlas = Atlas(lattice, first.matrix, Alphabet(lattice.identity()))
    _add_cusp(atlas, Chart(first.own, Frame(tuple(quotient), partner, null, first.g)))
    for number, cusp in enumerate(atlas.cusps):
        cusp.covering = find_covering(cusp.chart)
        for count, centre in enumerate(cusp.covering.nulls):
            progress.report(f"matching frames, for ball {count} of {len(cusp.covering.nulls)}")
            cusp.balls.append(_ball(atlas, number, centre))
    return atlas


def divided_form(lattice: Lattice) -> tuple[int, Lattice]:
    """The form's greatest integer factor, and the quotient, which has the same automorphisms."""
    factor = gcd(*(x for row in lattice.gram for entry in row for x in entry.numerators))
    return factor, Lattice(lattice.ring, [[x / factor for x in row] for row in lattice.gram])


def reduced_frame(lattice: Lattice, frame: Frame) -> Frame:
    """A frame of the same null vector with small p and c."""
    ring, partner, null = lattice.ring, frame.partner, frame.null
    quotient = []
    for vector in frame.quotient:
        multiple = ring.nearest(lattice.product(vector, partner) * frame.g.inverse())
        quotient.append(add(vector, lattice.times(null, multiple.conjugate()), -1))
    norm = lattice.norm(partner)
    trace = norm - norm % trace_modulus(frame.g)
    partner = add(partner, lattice.times(null, with_trace(frame.g, trace)), -1)
    return Frame(tuple(quotient), partner, null, frame.g)


def _add_cusp(atlas: Atlas, chart: Chart) -> None:
    progress.report("finding the stabiliser of a cusp")
    _CUSPS.require(len(atlas.cusps) + 1)
    atlas.cusps.append(Cusp(chart, Stabiliser(chart, atlas.alphabet)))


def _ball(atlas: Atlas, number: int, null: fmpz_mat) -> Ball:
    cusp = atlas.cusps[number]
    chart = cusp.chart
    exponents, point = chart.into_box(null)
    if point not in cusp.orbits:
        move = _move(atlas, number, chart.translation(exponents) * null)
        atlas.moves.append(move)
        image = move.matrix * atlas.cusps[move.source].chart.null
        spend(100 * len(cusp.stabiliser.lifts))
        for lift, word in cusp.stabiliser.lifts.values():
            cusp.orbits.setdefault(chart.into_box(lift * image)[1], (move, lift, word))
    move, lift, word = cusp.orbits[point]
    turned = lift * move.matrix
    exponents, _ = chart.into_box(turned * atlas.cusps[move.source].chart.null, chart.point(null))
    word = cusp.stabiliser.translation_word(exponents) + word + move.word
    return Ball(move, word, invert(chart.translation(exponents) * turned))


def _move(atlas: Atlas, target: int, null: fmpz_mat) -> Move:
    """From a known cusp to this null vector, which becomes a new cusp if there is none."""
    lattice, here = atlas.cusps[target].chart.lattice, atlas.cusps[target].chart.null
    view = View(lattice, reduced_frame(lattice, find_frame(lattice, entries_of(null))))
    spend(1000 * lattice.dimension)
    for source, cusp in enumerate(atlas.cusps):
        for match in matches(view, cusp.chart):
            back = match.matrix(view, cusp.chart)
            matrix = invert(cusp.chart.translation(cusp.chart.into_box(back * here)[0]) * back)
            return Move(source, target, ((atlas.alphabet.add(matrix, "g"), 1),), matrix)
    # The box of the new cusp should lie where the others are, so that matrices stay small.
    chart = Chart(lattice, view.frame)
    _add_cusp(atlas, chart.moved(invert(chart.translation(chart.into_box(here)[0]))))
    return Move(len(atlas.cusps) - 1, target, (), atlas.alphabet.one)

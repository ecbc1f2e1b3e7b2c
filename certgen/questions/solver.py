"""Words and representatives by the paper's descent."""

from contextlib import suppress
from dataclasses import dataclass, field

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.lowering import line_class
from certgen.descent.search import REFLEC, partial_descent
from certgen.errors import OutOfReach
from certgen.horoballs.representatives import euclidean_norm, nulls_near_origin, small_nulls
from certgen.lattices.frames import ideal_norm
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.modules import primitive
from certgen.questions.outcomes import CapReached, GaveUp, NoDescent, NoWord
from certgen.questions.setting import Setting, find_setting, first_setting
from certgen.runs import progress
from certgen.runs.budget import stop_if_spent
from certgen.words.holes import find_holes
from certgen.words.loops import ROUNDS, Stabiliser, find_stabiliser
from certgen.words.orbits import Cusps, find_cusps
from certgen.words.reduction import ESCAPES, Reducer
from certgen.words.units import scalar_matrices
from certgen.words.words import Word, product, transported

_CANDIDATES = 40


@dataclass(frozen=True)
class Solver:
    """What is found once about a lattice's group, so that each question about it is quick."""

    setting: Setting
    stabiliser: Stabiliser
    reducer: Reducer
    _cusps: list[Cusps | None] = field(default_factory=list)
    _ways_on: dict[Vector, Word] = field(default_factory=dict)

    def word(self, isometry: fmpz_mat) -> Word:
        """Raises OutOfReach if none is found."""
        cusp, basis = self.setting.cusp, self.setting.matrix
        if cusp.height(image := apply(invert(basis) * isometry * basis, cusp.rho)):
            # From an origin far from where the matrix acts, the word would need long translations.
            basis = basis * invert(line_class(cusp, image)[1])
        matrix = invert(basis) * isometry * basis
        down, null = self.reducer.reduce(apply(matrix, cusp.rho))
        progress.report("spelling the word")
        rest = None if cusp.height(null) else self.stabiliser.members.express(down.matrix * matrix)
        if rest is None:
            came_back = not cusp.height(null)
            cap = CapReached.at(ROUNDS if came_back else ESCAPES)
            raise GaveUp(NoWord(self.stabiliser.group.name, came_back, cap))
        return transported(product(cusp.lattice, [(down, -1), rest]), basis, self.setting.lattice)

    def cusps(self) -> Cusps | None:
        """Searched for once. None if the descent has gaps or the search fails."""
        if not self._cusps:
            found, descent = None, self.stabiliser.group.descent
            if descent.found:
                with suppress(OutOfReach):
                    found = find_cusps(self.stabiliser, find_holes(descent))
                stop_if_spent()
            self._cusps.append(found)
        return self._cusps[0]

    def separates_cusps(self) -> bool:
        """Whether no two representatives share a cusp."""
        cusps = self.cusps()
        return cusps is not None and cusps.bounds[0] == cusps.bounds[1]

    def reduce(self, vector: Vector) -> tuple[Word, Vector]:
        """A word, and the image of the nonzero null vector under it."""
        setting, lattice = self.setting, self.setting.cusp.lattice
        start = apply(invert(setting.matrix), vector)
        down, line = self._settle(primitive(lattice, start))
        if self.setting.cusp.height(line) and not self.stabiliser.group.descent.rows:
            raise GaveUp(NoDescent())
        onward = self._way_on(line)
        progress.report("spelling the word")

        def image(word: Word) -> Vector:
            return apply(setting.matrix * word.matrix, start)

        word = min(
            (product(lattice, [onward, turn, down]) for turn in self._turns(line)),
            key=lambda w: [(-x.real, x.coordinates) for x in lattice.entries(image(w))],
        )
        if image(word) == vector:
            return product(setting.lattice, []), vector
        return transported(word, setting.matrix, setting.lattice), image(word)

    def _settle(self, null: Vector) -> tuple[Word, Vector]:
        """A word from a primitive vector to the line that stands for its cusp, and that line."""
        cusp = self.setting.cusp
        word, line = self.reducer.reduce(null)
        if not cusp.height(line):
            return word, cusp.rho
        if cusps := self.cusps():
            with suppress(OutOfReach):
                further, root = cusps.settle(line)
                return product(cusp.lattice, [further, word]), cusps.vector(root)
            stop_if_spent()
        return word, line

    def _way_on(self, line: Vector) -> Word:
        """From a settled line to the least found in its cusp, as the user's basis measures them."""
        if line not in self._ways_on:
            given, lattice = self.setting.lattice, self.setting.cusp.lattice
            back, way = invert(self.setting.matrix), product(lattice, [])
            multiples = {lattice.times(line, unit) for unit in lattice.ring.units}
            # Descent alone finds the way to ρ, and listing the other cusps can take long.
            is_rho = line == self.setting.cusp.rho
            for null in _smaller_nulls(given, apply(self.setting.matrix, line)):
                with suppress(OutOfReach):
                    word, end = (self.reducer.reduce if is_rho else self._settle)(apply(back, null))
                    if end in multiples:
                        way = product(lattice, [(word, -1)])
                        break
                stop_if_spent()
            self._ways_on[line] = way
        return self._ways_on[line]

    def _turns(self, null: Vector) -> list[Word]:
        """Words that multiply the vector by units, as far as they are known."""
        cusp, members = self.setting.cusp, self.stabiliser.members
        if not cusp.height(null):
            return members.unit_words()
        return list(filter(None, map(members.express, scalar_matrices(cusp.lattice))))


def find_solver(lattice: Lattice, group: str = REFLEC) -> Solver:
    start = first_setting(lattice)
    try:
        setting, descent = find_setting(start, group)
    except GaveUp:
        # Balls that leave gaps still lower most vectors.
        progress.report("finding the roots that lower heights")
        setting, descent = start, partial_descent(start.cusp, group)
    stabiliser = find_stabiliser(descent, group)
    return Solver(setting, stabiliser, Reducer(stabiliser.group))


def _smaller_nulls(lattice: Lattice, null: Vector) -> list[Vector]:
    """Some that have smaller entries and may share its cusp, the least first."""
    most, ideal = euclidean_norm(lattice, null), ideal_norm(lattice, null)
    if most == 1:
        return []
    progress.report("finding small null vectors")
    found = {*small_nulls(lattice), *nulls_near_origin(lattice)}
    smaller = [
        v for v in found if euclidean_norm(lattice, v) < most and ideal_norm(lattice, v) == ideal
    ]
    return sorted(smaller, key=lambda v: (euclidean_norm(lattice, v), [-x for x in v]))[
        :_CANDIDATES
    ]

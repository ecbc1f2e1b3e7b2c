"""Writing a matrix in reflections, and carrying a null vector to a representative."""

from contextlib import suppress
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.lowering import line_class
from certgen.descent.search import REFLEC, partial_descent
from certgen.errors import InputError, OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.modules import primitive
from certgen.lattices.reflections import as_reflection
from certgen.questions.outcomes import CapReached, GaveUp, NoDescent, NoWord, OutsideGroup
from certgen.questions.setting import Setting, find_setting, first_setting
from certgen.runs import progress
from certgen.runs.budget import stop_if_spent
from certgen.words.homomorphisms import separating
from certgen.words.loops import ROUNDS, Stabiliser, find_stabiliser
from certgen.words.orbits import find_cusps, find_holes
from certgen.words.reduction import ESCAPES, Reducer
from certgen.words.words import Word, product, transported


class NotAMember(OutOfReach):
    """A homomorphism shows that the matrix is outside the group."""

    def __init__(self, evidence: OutsideGroup) -> None:
        super().__init__(evidence)
        self.evidence = evidence


@dataclass(frozen=True)
class Solver:
    """What is found once about a lattice's group, so that each question about it is quick."""

    setting: Setting
    stabiliser: Stabiliser
    reducer: Reducer

    def word(self, isometry: fmpz_mat) -> Word:
        """Raises NotAMember if there is no word, and OutOfReach if none is found."""
        cusp, basis = self.setting.cusp, self.setting.matrix
        if cusp.height(image := apply(invert(basis) * isometry * basis, cusp.rho)):
            # From an origin far from where the matrix acts, the word would need long translations.
            basis = basis * invert(line_class(cusp, image)[1])
        matrix = invert(basis) * isometry * basis
        down, null = self.reducer.reduce(apply(matrix, cusp.rho))
        progress.report("spelling the word")
        rest = None if cusp.height(null) else self.stabiliser.members.express(down.matrix * matrix)
        if rest is None:
            raise self._failure(matrix, came_back=not cusp.height(null))
        return transported(product(cusp.lattice, [(down, -1), rest]), basis, self.setting.lattice)

    def _failure(self, matrix: fmpz_mat, *, came_back: bool) -> OutOfReach:
        group, one = self.stabiliser.group.name, self.setting.cusp.lattice.identity()
        for each in separating(self.stabiliser.homomorphisms, [matrix, one])[0]:
            return NotAMember(OutsideGroup(group, str(each.witness["kind"]).replace("-", " ")))
        return GaveUp(NoWord(group, came_back, CapReached.at(ROUNDS if came_back else ESCAPES)))

    def reduce(self, vector: Vector) -> tuple[Word, Vector]:
        """A word, and the image of the nonzero null vector under it."""
        setting, cusp = self.setting, self.setting.cusp
        start = apply(invert(setting.matrix), vector)
        word, null = self.reducer.reduce(primitive(cusp.lattice, start))
        descent = self.stabiliser.group.descent
        if cusp.height(null) and not descent.rows:
            raise GaveUp(NoDescent())
        if cusp.height(null) and descent.found:
            with suppress(OutOfReach):
                cusps = find_cusps(self.stabiliser, find_holes(descent))
                word = product(cusp.lattice, [cusps.settle(null)[0], word])
            stop_if_spent()
        progress.report("spelling the word")
        word = min(
            (
                product(cusp.lattice, [turn, word])
                for turn in self._turns(apply(word.matrix, start))
            ),
            key=lambda w: [
                (-x.real, x.coordinates) for x in cusp.lattice.entries(apply(w.matrix, start))
            ],
        )
        word = transported(word, setting.matrix, setting.lattice)
        return word, apply(word.matrix, vector)

    def _turns(self, null: Vector) -> list[Word]:
        """Words that multiply the vector by units, as far as they are known."""
        cusp, members = self.setting.cusp, self.stabiliser.members
        if not cusp.height(null):
            return members.unit_words()
        lattice, ring = cusp.lattice, cusp.ring
        central = [u for u in ring.units if ring.is_commutative or not u.imaginary]
        basis = list(map(lattice.basis_vector, range(lattice.rank)))
        scalars = (lattice.map_from_images(lattice.times(e, u) for e in basis) for u in central)
        return list(filter(None, map(members.express, scalars)))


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


def find_word(lattice: Lattice, group: str, isometry: fmpz_mat) -> Word:
    """Raises NotAMember if there is no word, and OutOfReach if none is found."""
    if isometry == lattice.identity():
        return product(lattice, [])
    reflection = as_reflection(lattice, isometry)
    if reflection and (group == REFLEC or lattice.norm(reflection.root) == 1):
        return reflection
    return find_solver(lattice, group).word(isometry)


def reduce_null(lattice: Lattice, group: str, vector: Vector) -> tuple[Word, Vector]:
    """A word, and the image of the null vector under it."""
    norm = lattice.ring.scalar(lattice.norm(vector))
    if norm or not any(vector):
        problem = f"has norm {norm}" if norm else "is zero"
        raise InputError(f"the vector {problem}, but only a nonzero null vector can be reduced")
    return find_solver(lattice, group).reduce(vector)

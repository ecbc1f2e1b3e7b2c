"""Writing a matrix in reflections, and carrying a null vector to a representative."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.lowering import line_class, primitive
from certgen.descent.search import REFLEC, Descent, partial_descent
from certgen.errors import InputError, OutOfReach
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.questions.outcomes import GaveUp, NoWord, OutsideGroup
from certgen.questions.setting import Setting, find_setting, first_setting
from certgen.words.homomorphisms import separating
from certgen.words.loops import StabiliserSearch
from certgen.words.orbits import CuspSearch
from certgen.words.reduction import Reducer
from certgen.words.words import Word, product, transported


class NotAMember(OutOfReach):
    """A homomorphism shows that the matrix is outside the group."""

    def __init__(self, evidence: OutsideGroup) -> None:
        super().__init__(evidence)
        self.evidence = evidence


@dataclass(frozen=True)
class Solver:
    """Keeps what it learns about the lattice, so that later questions are quick."""

    lattice: Lattice
    group: str = REFLEC

    @cached_property
    def _found(self) -> tuple[Setting, Descent]:
        start = first_setting(self.lattice)
        try:
            return find_setting(start, self.group)
        except GaveUp:
            # Balls that leave gaps still lower most vectors.
            return start, partial_descent(start.cusp, self.group)

    @cached_property
    def _search(self) -> StabiliserSearch:
        descent = self._found[1]
        return StabiliserSearch(descent, self.group, automorphism_group(descent.cusp.definite))

    @cached_property
    def _reducer(self) -> Reducer:
        return Reducer(self._search)

    def _as_reflection(self, matrix: fmpz_mat) -> Reflection | None:
        lattice, change = self.lattice, matrix - self.lattice.identity()
        if change.rank() != lattice.ring.degree:
            return None
        column = next(column for column in change.transpose().tolist() if any(column))
        root = primitive(lattice, tuple(map(int, column)))
        norm = lattice.norm(root)
        if norm <= 0 or (norm > 1 and self.group != REFLEC):
            return None
        return Reflection.of(lattice, root, lattice.product(root, apply(matrix, root)) / norm)

    def word(self, isometry: fmpz_mat) -> Word:
        """Raises NotAMember if there is no word, and OutOfReach if none is found."""
        if isometry == self.lattice.identity():
            return product(self.lattice, [])
        if reflection := self._as_reflection(isometry):
            return reflection
        setting, search = self._found[0], self._search
        cusp, basis = setting.cusp, setting.matrix
        if cusp.height(image := apply(invert(basis) * isometry * basis, cusp.rho)):
            # From an origin far from where the matrix acts, the word would need long translations.
            basis = basis * invert(line_class(cusp, image)[1])
        matrix = invert(basis) * isometry * basis
        down, null = self._reducer.reduce(apply(matrix, cusp.rho))
        rest = None if cusp.height(null) else search.members.express(down.matrix * matrix)
        if rest is not None:
            word = product(cusp.lattice, [(down, -1), rest])
            return transported(word, basis, self.lattice)
        for each in separating(search.homomorphisms, [matrix, cusp.lattice.identity()])[0]:
            invariant = str(each.witness["kind"]).replace("-", " ")
            raise NotAMember(OutsideGroup(self.group, invariant))
        raise GaveUp(NoWord(self.group, came_back=not cusp.height(null)))

    def reduce(self, vector: Vector) -> tuple[Word, Vector]:
        """A word, and the image of the null vector under it."""
        if not any(vector) or self.lattice.norm(vector):
            problem = (
                f"has norm {self.lattice.ring.scalar(self.lattice.norm(vector))}"
                if any(vector)
                else "is zero"
            )
            raise InputError(f"the vector {problem}, but only a nonzero null vector can be reduced")
        setting, cusp = self._found[0], self._found[0].cusp
        start = apply(invert(setting.matrix), vector)
        word, null = self._reducer.reduce(primitive(cusp.lattice, start))
        if cusp.height(null) and self._found[1].found:
            with suppress(OutOfReach):
                word = product(cusp.lattice, [self._lines.settle(null)[0], word])
        word = min(
            (
                product(cusp.lattice, [turn, word])
                for turn in self._turns(apply(word.matrix, start))
            ),
            key=lambda w: [
                (-x.real, x.coordinates) for x in cusp.lattice.entries(apply(w.matrix, start))
            ],
        )
        word = transported(word, setting.matrix, self.lattice)
        return word, apply(word.matrix, vector)

    @cached_property
    def _lines(self) -> CuspSearch:
        return CuspSearch(self._search)

    def _turns(self, null: Vector) -> list[Word]:
        """Words that multiply the vector by units, as far as they are known."""
        cusp, members = self._found[0].cusp, self._search.members
        if not cusp.height(null):
            return members.unit_words()
        lattice = cusp.lattice
        central = [u for u in cusp.ring.units if cusp.ring.degree == 2 or not u.imaginary]
        basis = list(map(lattice.basis_vector, range(lattice.rank)))
        scalars = (lattice.map_from_images(lattice.times(e, u) for e in basis) for u in central)
        return list(filter(None, map(members.express, scalars)))

"""Which method answers `word` and `reduce`. The user chooses nothing."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from flint import fmpz_mat

from certgen.errors import InputError, OutOfReach
from certgen.horoballs.atlas import is_in_reach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.questions.findings import Question
from certgen.questions.horoball_solver import TablelessSolver, TableSolver, find_horoball_solver
from certgen.questions.membership import possible_members
from certgen.questions.outcomes import BothFailed, GaveUp, NoNullVector, Reason, reason_for
from certgen.questions.paper_method import paper_method
from certgen.questions.prover import HOROBALL_WORK, brief_work
from certgen.questions.solver import Solver, find_solver
from certgen.runs.budget import limited_work, stop_if_spent
from certgen.words.short import short_word
from certgen.words.words import Word

_AnySolver = Solver | TableSolver | TablelessSolver
_Finder = Callable[[Lattice, str], _AnySolver]

# The whole of `prove` takes less than this many times the work of finding the paper's solver.
_WORK_OF_PROOF = 2


class _Attempts:
    """Both solvers, in the order of `prove`. Only finding one is limited in work, so which of them
    answers does not depend on the matrix or the vector."""

    def __init__(self, lattice: Lattice, group: str, by_paper: _Finder) -> None:
        self._lattice, self._group, self._by_paper = lattice, group, by_paper
        self._reasons: dict[_Finder, Reason] = {}
        self._current = by_paper
        self.work = 0
        """Of finding the last solver."""

    def __iter__(self) -> Iterator[_AnySolver]:
        lattice, paper, done = self._lattice, self._by_paper, set[_Finder]()
        limited: list[tuple[_Finder, int | None]] = []
        if is_in_reach(lattice):
            limited = [(paper, brief_work(lattice)), (find_horoball_solver, HOROBALL_WORK)]
        for find, work in [*limited, (paper, None), (find_horoball_solver, None)]:
            if find in done:
                continue
            solver, self._current = None, find
            with limited_work(None if paper in done else work) as meter:
                try:
                    solver = find(lattice, self._group)
                except OutOfReach as failure:
                    if meter.is_spent:
                        continue
                    self.note(failure)
            done.add(find)
            self.work = meter.spent
            if solver:
                yield solver

    def note(self, failure: OutOfReach) -> None:
        """Why the last solver was not found, or gave no answer."""
        self._reasons[self._current] = reason_for(failure)
        if reason_for(failure) == NoNullVector():
            raise failure

    def failure(self) -> GaveUp:
        return GaveUp(
            BothFailed(self._reasons[self._by_paper], self._reasons[find_horoball_solver])
        )


def find_word(lattice: Lattice, group: str, matrices: Sequence[fmpz_mat]) -> Word:
    """The shortest word found for any of these multiples of one isometry. Raises NotAMember if
    there is none, and OutOfReach if none is found."""
    if short := short_word(lattice, group, matrices):
        return short
    possible = possible_members(lattice, group, matrices)
    attempts = _Attempts(lattice, group, find_solver)
    for solver in attempts:
        words = []
        for matrix in possible:
            try:
                words.append(solver.word(matrix))
            except OutOfReach as failure:
                attempts.note(failure)
        if words:
            return min(words, key=lambda word: word.length)
    raise attempts.failure()


def reductions(lattice: Lattice, group: str, vector: Vector) -> Iterator[tuple[Word, Vector]]:
    """A word, and the null vector's image under it. A later one has a better representative."""
    norm = lattice.ring.scalar(lattice.norm(vector))
    if norm or not any(vector):
        problem = f"has norm {norm}" if norm else "is zero"
        raise InputError(f"the vector {problem}, but only a nonzero null vector can be reduced")
    has_rival = is_in_reach(lattice)
    attempts = _Attempts(lattice, group, _solver_with_cusps if has_rival else find_solver)
    has_answer = is_canonical = False
    for solver in attempts:
        if is_canonical and not solver.separates_cusps():
            return
        # A table gives each vector of a cusp one image, unless it has too many cosets.
        if has_answer and isinstance(solver, Solver) and not solver.separates_cusps():
            return
        try:
            answer = solver.reduce(vector)
        except OutOfReach as failure:
            attempts.note(failure)
            continue
        yield answer
        if not has_rival:
            return
        has_answer, is_canonical = True, solver.separates_cusps()
        if is_canonical and (
            not isinstance(solver, Solver) or _paper_settles(solver, attempts.work)
        ):
            return
    if not has_answer:
        raise attempts.failure()


def _solver_with_cusps(lattice: Lattice, group: str) -> Solver:
    solver = find_solver(lattice, group)
    solver.cusps()
    return solver


def _paper_settles(solver: Solver, work: int) -> bool:
    """Whether `prove` ends without horoballs, and so prints none of their representatives."""
    lattice, group = solver.setting.lattice, solver.stabiliser.group.name
    cusps, (at_least, at_most) = solver.cusps(), solver.stabiliser.index_bounds()
    if at_least != at_most:
        return False
    if work > brief_work(lattice):
        # Horoballs have had their turn already.
        return True
    if cusps and cusps.fills_group and _WORK_OF_PROOF * work < brief_work(lattice):
        return True
    with suppress(OutOfReach), limited_work(brief_work(lattice)):
        return any(each.is_complete for each in paper_method(Question("L", "L", lattice, group)))
    stop_if_spent()
    return False

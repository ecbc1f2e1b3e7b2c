"""Answers by the paper's method: descent at a split plane, and then the cosets of the group."""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import forced_norm, forced_rank
from certgen.descent.search import SHORT_ROOTS, Descent
from certgen.descent.splitting import diagonalise
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import apply, diagonal
from certgen.lattices.vectors import short_vectors
from certgen.questions.draft import Draft
from certgen.questions.findings import Bounds, Findings, Question
from certgen.questions.outcomes import (
    CapReached,
    CosetsUndecided,
    CuspsUndecided,
    GaveUp,
    Proved,
    TooManyHoles,
    Unknown,
    reason_for,
)
from certgen.questions.setting import Setting, find_setting, first_setting
from certgen.runs import progress
from certgen.runs.budget import stop_if_spent
from certgen.steps.generation import add_generation
from certgen.steps.index import add_cosets, add_cusps, add_index, add_one_cusp
from certgen.steps.lorentzian import (
    add_descent,
    add_forced_roots,
    add_loop_translations,
    add_parallel_translations,
    add_reflective,
    add_selfdual_cusps,
    add_short_roots,
)
from certgen.steps.scope import Scope
from certgen.words.generation import find_generation
from certgen.words.holes import Holes, find_holes
from certgen.words.loops import ROUNDS, Stabiliser, commutator_translations, find_stabiliser
from certgen.words.mirrors import try_translations
from certgen.words.orbits import JOINING_TRIALS, Cusps, find_cusps
from certgen.words.units import order, scalar_matrices


def paper_method(question: Question) -> Iterator[Findings]:
    """By descent and cosets. Yields ever better findings, and raises where it can go no further."""
    start = first_setting(question.lattice)
    yield _groundwork(question, start)
    setting, descent = find_setting(start, question.group, question.known)
    draft = Draft(question.stem, question.title, setting)
    scope = replace(draft.scope(question.group), covering_step=draft.add_covering_file(descent))
    group = _begin(draft, scope, descent)
    draft.add_change_of_basis()
    try:
        draft.conclude(add_reflective(scope, group.descent_step, _translations(group)))
    except OutOfReach:
        draft.certificate.conclude(group.descent_step)
        yield draft.record()
        raise
    yield draft.record(outcome=Unknown() if question.roots else Proved(), is_reflective=True)

    listed = question.reflections(setting.cusp.lattice, setting.matrix)
    outside = [invert(setting.matrix) * g * setting.matrix for g in question.outside]
    cusps = yield from _measure(group, outside, needs_cusps=bool(listed))
    if cusps and listed:
        draft.conclude(add_generation(scope, find_generation(cusps, listed)))
        yield draft.record(outcome=Proved(), generates=True)
    if question.also_short_roots:
        yield from _measure(_begin(draft, replace(scope, group=SHORT_ROOTS), descent))


def _groundwork(question: Question, setting: Setting) -> Findings:
    """What holds without a covering."""
    draft = Draft(question.stem, question.title, setting)
    draft.add_change_of_basis()
    if translations := _parallel_translations(draft.scope(question.group)):
        draft.certificate.conclude(translations)
    return draft.record()


@dataclass(frozen=True)
class _Group:
    """A group whose descent is written. `find_stabiliser` searches only when first called."""

    draft: Draft
    scope: Scope
    descent: Descent
    descent_step: str
    find_stabiliser: Callable[[], Stabiliser]


def _begin(draft: Draft, scope: Scope, descent: Descent) -> _Group:
    search = cache(partial(find_stabiliser, descent, scope.group))
    return _Group(draft, scope, descent, add_descent(scope, descent), search)


def _parallel_translations(scope: Scope) -> str | None:
    """The step of Lemma 5.1's translations, if they are enough."""
    progress.report("finding translations")
    found = try_translations(scope.cusp, scope.group)
    return add_parallel_translations(scope, found) if found else None


def _translations(group: _Group) -> str:
    if step := _parallel_translations(group.scope):
        return step
    found = commutator_translations(group.descent, group.scope.group)
    return add_loop_translations(group.scope, found or group.find_stabiliser().translations())


def _measure(
    group: _Group, outside: Sequence[fmpz_mat] = (), *, needs_cusps: bool = False
) -> Generator[Findings, None, Cusps | None]:
    """The cusps and the index. With `needs_cusps`, returns the list of cusps or raises."""
    draft, scope, descent = group.draft, group.scope, group.descent
    definite = descent.cusp.definite
    progress.report("studying the null lines that descent leaves")
    forces = descent.has_holes and forced_rank(descent) > 0 and not short_vectors(definite, 1)
    # With no short roots to start from, a selfdual lattice has too many holes to list.
    is_too_many = forces and definite.is_selfdual
    cusps, failure = None, GaveUp(TooManyHoles())
    if not is_too_many:
        try:
            cusps = yield from _count_cusps(group)
        except OutOfReach as error:
            stop_if_spent()
            failure = GaveUp(reason_for(error))
            if not (forces or forced_norm(descent)):
                raise
            yield draft.record(cusps=draft.record().cusps.stopped(failure.reason))

    if cusps and cusps.fills_group:
        transitive = scope.id("cusps")
    elif forces:
        transitive = add_short_roots(scope, group.descent_step)
    elif norm := forced_norm(descent):
        transitive = add_forced_roots(scope, group.descent_step, norm)
    else:
        raise GaveUp(CuspsUndecided(CapReached.at(JOINING_TRIALS), blocks_index=True))
    stabiliser = group.find_stabiliser()
    index = add_index(scope, transitive, add_cosets(scope, stabiliser), stabiliser, outside)
    draft.conclude(index)
    bounds = Bounds.between(*stabiliser.index_bounds(), CosetsUndecided(CapReached.at(ROUNDS)))
    words = map(stabiliser.members.express, scalar_matrices(scope.cusp.lattice))
    yield draft.record(index=bounds.holding([word is not None for word in words]))

    if is_too_many:
        yield draft.record(cusps=_selfdual_cusps(group, transitive, index))
    if needs_cusps and cusps is None:
        raise failure
    return cusps


def _count_cusps(group: _Group) -> Generator[Findings, None, Cusps]:
    draft, scope = group.draft, group.scope
    holes = find_holes(group.descent)
    is_alone = holes == Holes()
    if is_alone:
        # This much needs no words, so it is kept even if their search fails.
        draft.conclude(add_one_cusp(scope, group.descent_step))
        yield draft.record(
            cusps=Bounds(1, 1, None), representatives=draft.as_given([scope.cusp.rho])
        )
    cusps = find_cusps(group.find_stabiliser(), holes)
    if not is_alone:
        draft.conclude(add_cusps(scope, group.descent_step, cusps))
        undecided = CuspsUndecided(CapReached.at(JOINING_TRIALS))
        shown = draft.as_given(map(cusps.vector, cusps.roots))
        yield draft.record(cusps=Bounds.between(*cusps.bounds, undecided), representatives=shown)
    return cusps


def _selfdual_cusps(group: _Group, short_roots: str, index: str) -> Bounds:
    """If the group is all of Aut L, v⊥/v tells its cusps: they are those of Λ and of R^n."""
    cusp = group.scope.cusp
    rank = cusp.definite.rank
    # A cube root of unity leaves no selfdual lattice even, and so makes L the standard one.
    has_cube_root = any(order(unit) == 3 for unit in cusp.ring.units)
    if (
        not has_cube_root
        or cusp != Cusp.standard(cusp.definite)
        or group.find_stabiliser().index_bounds()[1] > 1
        or forced_rank(group.descent) < rank - 2
    ):
        return Bounds(reason=TooManyHoles())
    progress.report("finding an orthonormal basis")
    cubic = Cusp.standard(diagonal(cusp.ring, [1] * rank))
    isometry = diagonalise(cusp) * invert(diagonalise(cubic))
    group.draft.conclude(add_selfdual_cusps(group.scope, short_roots, index, cubic, isometry))
    group.draft.record(representatives=group.draft.as_given([cusp.rho, apply(isometry, cusp.rho)]))
    return Bounds(2, 2, None)

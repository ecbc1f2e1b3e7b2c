"""What `prove` adds about the user's own group: its index, and whether it is the whole."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.isotropy import null_vectors
from certgen.descent.neighbourhood import Neighbourhood, origin
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import as_reflection
from certgen.questions.findings import INFINITE, Bounds, Findings, Question
from certgen.questions.horoball_method import Automorphisms, Exact, HoroballDraft
from certgen.questions.outcomes import NotReached, reason_for
from certgen.questions.subgroup_cosets import COSET_WORK, GivenCosets, given_cosets
from certgen.runs import progress
from certgen.runs.budget import Cap, limited_work, stop_if_spent
from certgen.steps.certificate import Certificate
from certgen.steps.horoballs import LABEL, spelled
from certgen.steps.presentations import PRESENTATION, add_action, spelled_loop
from certgen.steps.subgroups import (
    add_finite_orbit,
    add_given,
    add_given_table,
    add_not_generates,
    add_outside,
    spellings,
)
from certgen.words.given import Given
from certgen.words.indices import reflection_relators
from certgen.words.obstructions import find_obstruction, finite_orbit
from certgen.words.pool import find_pool
from certgen.words.traces import inverse, powers_of
from certgen.words.units import scalar_matrices

_CANDIDATES = 200
_NULLS = 20
_BRIEF_WORK = 2_000_000
_CONGRUENCE_WORK = Cap("units of work", 30_000_000)
# Only the index is then left, and the user should not wait long for it unasked.
_AFTER_A_NO = Cap("units of work", 15_000_000)


@dataclass(frozen=True)
class _Part:
    """What one certificate shows of the given group. `is_whole` is None if it is left open whether
    listed reflections generate."""

    certificate: Certificate | None
    index: Bounds
    is_whole: bool | None


def subgroup_stages(
    question: Question,
    stages: Callable[[Question], Iterator[Findings]],
    find_whole: Callable[[], Automorphisms],
) -> Iterator[Findings]:
    """`stages` answers the rest, and tries to show that the roots generate unless that is false."""
    given = question.given()
    rest, cheap = Findings(), _without_covering(question, given, briefly=True)
    if cheap.certificate:
        yield _merged(question, rest, cheap)
    for rest in stages(replace(question, roots=()) if cheap.is_whole is False else question):
        yield _merged(question, rest, cheap)
    is_open = cheap.is_whole is None if question.roots else not cheap.certificate
    if is_open and not rest.generates:
        cheap = _without_covering(question, given, briefly=False)
    yield (found := _merged(question, rest, cheap))
    if rest.generates or _is_settled(question, found):
        return
    try:
        with limited_work(_AFTER_A_NO if found.refuted else COSET_WORK, "the index was not found"):
            whole = find_whole()
            for cosets in given_cosets(whole, given):
                part = _by_cosets(question, whole, cosets, is_open=cheap.is_whole is None)
                yield (found := _merged(question, rest, cheap, part))
                if _is_settled(question, found):
                    return
    except OutOfReach as failure:
        yield found.stopped(reason_for(failure))


def _is_settled(question: Question, found: Findings) -> bool:
    is_decided = found.generates or "generates" in found.refuted or found.index.is_infinite
    return found.subgroup_index.reason is None and (is_decided or not question.roots)


def _merged(question: Question, rest: Findings, *parts: _Part) -> Findings:
    certificates, index = list(rest.certificates), Bounds()
    for part in parts:
        index = index.tightened(part.index)
        if part.certificate:
            certificates[:1] = [_joined(part.certificate, *certificates[:1])]
    verdicts = {part.is_whole for part in parts}
    found = replace(rest, generates=rest.generates or True in verdicts, certificates=certificates)
    is_listed, is_proper = bool(question.roots), False in verdicts
    return found.with_subgroup(question.group, index, is_listed=is_listed, is_proper=is_proper)


def _joined(part: Certificate, main: Certificate | None = None) -> Certificate:
    """They may share the steps about Aut L. Those that lead to a presentation serve both."""
    if main is None:
        return part
    both = main.joined(part)
    if main.has(PRESENTATION):
        both.steps |= main.steps
    return both


def _without_covering(question: Question, given: Given, *, briefly: bool) -> _Part:
    """By congruences and finite orbits, which work in any rank."""
    progress.report("testing the listed group by congruences")
    lattice, certificate = question.lattice, Certificate(question.stem, question.title)
    step = add_given(certificate, "subgroup", "given", given)
    index, is_whole, work = Bounds(), None, _BRIEF_WORK if briefly else _CONGRUENCE_WORK
    with suppress(OutOfReach), limited_work(work):
        candidates = _near_reflections(lattice, question.group if question.roots else "Reflec")
        candidates += [] if question.roots else scalar_matrices(lattice)
        why = find_obstruction(lattice, given.matrices, candidates, briefly=briefly)
        matrix, index = candidates[why.candidate], Bounds(2)
        outside = add_outside(certificate, "subgroup.outside", step, given, matrix, why)
        if question.roots and (reflection := as_reflection(lattice, matrix)):
            is_whole = False
            certificate.conclude(
                add_not_generates(certificate, outside, question.group, reflection)
            )
        certificate.conclude(outside)
    with suppress(OutOfReach), limited_work(work):
        orbit = finite_orbit(lattice, given.matrices)
        if orbit and (null := _null_off(lattice, orbit[0])):
            certificate.conclude(add_finite_orbit(certificate, step, lattice, orbit, null))
            index = INFINITE
    stop_if_spent()
    return _Part(certificate if certificate.conclusions else None, index, is_whole)


def _null_off(lattice: Lattice, vector: Vector) -> Vector | None:
    """A null vector that is not orthogonal to this one."""
    nulls = islice(null_vectors(lattice), _NULLS)
    return next((null for null in nulls if lattice.product(null, vector)), None)


def _near_reflections(lattice: Lattice, group: str) -> list[fmpz_mat]:
    near = Neighbourhood(lattice, origin(lattice))
    pool, back = find_pool(near, group, near.whole_space(), _CANDIDATES), invert(near.basis)
    return [near.basis * fmpz_mat(each.tolist()) * back for each in pool]


def _by_cosets(
    question: Question, whole: Automorphisms, cosets: GivenCosets, *, is_open: bool
) -> _Part:
    """With `is_open`, it also decides whether listed reflections generate, if it can."""
    progress.report("writing the cosets of the listed group")
    search, table, exact = cosets.search, cosets.table, cosets.exact
    given = search.words.given
    draft = HoroballDraft(
        question.stem, question.title, whole, exact.presentation if exact else None, cosets.basis
    )
    certificate, action = draft.certificate, None
    if table:
        step, rows = add_given_table(certificate, draft.generators_step, whole.generators, table)
        upper = rows
        if given.reflections:
            upper = certificate.step("subgroup.index", "table-index", [rows])
        shown, index = upper, Bounds.between(1, table.size, NotReached())
    else:
        step, index = add_given(certificate, "subgroup.words", LABEL, given), INFINITE
    if exact:
        action = add_action(certificate, "subgroup.action", exact.presentation, exact.action)
        rule = "listed-bound" if given.reflections else "generated-bound"
        premises = [action, step, *([upper] if table and not given.reflections else [])]
        loop = spelled_loop(exact.presentation, exact.action)
        shown = certificate.step(
            "subgroup.bound", rule, premises, spellings=spellings(search), loop=loop
        )
        if table and given.reflections:
            shown = certificate.step("subgroup.both-bounds", "both-bounds", [upper, shown])
        index = Bounds(table.size, table.size, None) if table else INFINITE
    is_whole, group = None, question.group
    if is_open and given.reflections:
        if exact and action and (word := _moving_reflection(given.lattice, exact, group)):
            alphabet, is_whole = exact.presentation.alphabet, False
            keys = {"spellings": spellings(search), "word": spelled(alphabet, word)}
            outside = certificate.step(
                "subgroup.moved", "outside-action", [action, step], None, **keys
            )
            if reflection := as_reflection(given.lattice, alphabet.value(word)):
                draft.conclude(add_not_generates(certificate, outside, group, reflection))
        elif table and (action or table.size == 1):
            premises, is_whole = [rows], True
            if action:
                bound = "subgroup.whole-bound"
                premises.append(certificate.step(bound, "lower-bound", [action], group=group))
            draft.conclude(
                certificate.step("subgroup.generates", "index-generates", premises, group=group)
            )
    draft.conclude(shown)
    return _Part(certificate, index, is_whole)


def _moving_reflection(lattice: Lattice, exact: Exact, group: str) -> Powers | None:
    """The word of a reflection of the group that does not fix the point 0 with label 0."""
    action = exact.action
    words = [word for word, _ in reflection_relators(lattice, exact.presentation, group)]
    for point, path in action.paths().items():
        for word in words:
            if action.follow(word, point) != (point, 0):
                return powers_of((*path, *word, *inverse(path)))
    return None

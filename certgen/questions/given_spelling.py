"""A word for a matrix in the user's own generators, or what shows that it has none."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.neighbourhood import Neighbourhood, origin
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers, merged
from certgen.questions.findings import GIVEN
from certgen.questions.horoball_method import Automorphisms, HoroballDraft, find_automorphisms
from certgen.questions.outcomes import GaveUp, NoTable, Obstacle, OutsideGroup, Reason, reason_for
from certgen.questions.subgroup_cosets import COSET_WORK, GivenCosets, given_cosets
from certgen.runs import progress
from certgen.runs.budget import Cap, limited_work, spend, stop_if_spent, unless_capped
from certgen.steps.certificate import Certificate
from certgen.steps.horoballs import LABEL, spelled
from certgen.steps.presentations import add_action
from certgen.steps.subgroups import add_given, add_outside, spellings, symbol_name
from certgen.steps.wordbook import Program
from certgen.words.given import Given, GivenWords
from certgen.words.obstructions import Obstruction, find_obstruction
from certgen.words.subgroups import Subgroup
from certgen.words.traces import letters_of, powers_of
from certgen.words.viewpoints import Viewpoint

_ROUNDS = Cap("rounds of products", 24)
_LETTERS = Cap("letters", 100_000)
_BRIEF_WORK = 1_000_000
_LOWERING_WORK = Cap("units of work", 30_000_000)
_FLAT_LENGTH = 200


@dataclass(frozen=True)
class GivenWord:
    """The value of the symbol `result` is `matrix`."""

    given: Given
    words: GivenWords
    result: int
    matrix: fmpz_mat


@dataclass(frozen=True)
class Refutation:
    evidence: OutsideGroup
    certificate: Certificate


def find_given_word(
    stem: str, given: Given, matrices: Sequence[fmpz_mat]
) -> GivenWord | Refutation:
    """For any of these multiples of one isometry. Raises OutOfReach if neither is found."""
    outside = _obstructions(given, matrices, briefly=True)
    possible = [matrix for place, matrix in enumerate(matrices) if place not in outside]
    if possible:
        if found := _by_lowering(given, possible, _BRIEF_WORK):
            return found
        outside |= _obstructions(given, matrices, briefly=False)
    if len(outside) == len(matrices):
        return _by_congruences(stem, given, matrices, outside)
    reason: Reason = Obstacle(f"no word was found in {GIVEN}, which has infinite index")
    try:
        with limited_work(COSET_WORK):
            whole = find_automorphisms(given.lattice)
            for cosets in given_cosets(whole, given):
                if answer := _by_cosets(stem, given, whole, cosets, matrices):
                    return answer
    except OutOfReach as failure:
        reason = NoTable(reason_for(failure))
    if found := _by_lowering(given, possible, _LOWERING_WORK):
        return found
    raise GaveUp(reason)


def _by_congruences(
    stem: str, given: Given, matrices: Sequence[fmpz_mat], outside: Mapping[int, Obstruction]
) -> Refutation:
    certificate, names = Certificate(stem), []
    step = add_given(certificate, "subgroup", "L", given)
    for place, matrix in enumerate(matrices):
        why, id = outside[place], f"outside-{place + 1}"
        certificate.conclude(add_outside(certificate, id, step, given, matrix, why))
        names.append(f"action modulo {why.modulus}" if why.modulus else "determinant")
    evidence = OutsideGroup(GIVEN, " and ".join(dict.fromkeys(names)), len(matrices) > 1)
    return Refutation(evidence, certificate)


def _obstructions(
    given: Given, matrices: Sequence[fmpz_mat], *, briefly: bool
) -> dict[int, Obstruction]:
    progress.report("testing the matrix by congruences")
    found = {}
    for place, matrix in enumerate(matrices):
        with unless_capped():
            found[place] = find_obstruction(
                given.lattice, given.matrices, [matrix], briefly=briefly
            )
    return found


def _by_lowering(given: Given, matrices: Sequence[fmpz_mat], work: Cap | int) -> GivenWord | None:
    """It needs no covering, so it works in any rank."""
    progress.report("looking for a short product of the listed generators")
    with suppress(OutOfReach), limited_work(work):
        near = Neighbourhood(given.lattice, origin(given.lattice))
        view = Viewpoint(near.lattice, given.lattice, near.basis)
        subgroup = Subgroup(view, map(near.inside, given.matrices))
        for rounds in (_ROUNDS.usual // 6, _ROUNDS.size):
            for matrix in matrices:
                if found := subgroup.spell([near.inside(matrix)], rounds):
                    needed = subgroup.needed_for(found)
                    words = GivenWords(given, {x: powers_of(word) for x, word in needed.items()})
                    return GivenWord(given, words, words.define(powers_of(found[0])), matrix)
    stop_if_spent()
    return None


def _by_cosets(
    stem: str, given: Given, whole: Automorphisms, cosets: GivenCosets, matrices: Sequence[fmpz_mat]
) -> GivenWord | Refutation | None:
    progress.report("descending through horoballs")
    search, basis, exact = cosets.search, cosets.basis, cosets.exact
    in_aut = [merged(search.atlas.spell(invert(basis) * matrix * basis)) for matrix in matrices]
    for matrix, word in zip(matrices, in_aut, strict=True):
        if cosets.table and not (walked := cosets.table.walk(0, word))[0]:
            return GivenWord(given, search.words, search.words.define(walked[1]), matrix)
    if not exact:
        return None
    _LETTERS.require(length := sum(abs(n) for word in in_aut for _, n in word))
    spend(length)
    if any(exact.action.follow(letters_of(word), 0) == (0, 0) for word in in_aut):
        return None
    draft = HoroballDraft(stem, stem, whole, exact.presentation, basis)
    certificate = draft.certificate
    premises = [
        add_action(certificate, "action", exact.presentation, exact.action),
        add_given(certificate, "subgroup", LABEL, search.words.given),
    ]
    for number, word in enumerate(in_aut, 1):
        keys = {"spellings": spellings(search), "word": spelled(search.atlas.alphabet, word)}
        draft.conclude(
            certificate.step(f"outside-{number}", "outside-action", premises, None, **keys)
        )
    return Refutation(OutsideGroup(GIVEN, "action on cosets", len(matrices) > 1), certificate)


def certify_word(stem: str, found: GivenWord, flat: Powers | None) -> tuple[Certificate, Program]:
    """`flat` is the word written out, if it can be."""
    given, words, result = found.given, found.words, found.result
    if flat is not None and len(flat) <= _FLAT_LENGTH:
        result = words.define(flat)
    certificate, definitions = Certificate(stem), words.program([result])
    name, value = symbol_name(given, result), given.lattice.matrix_entries(found.matrix)
    step = add_given(certificate, "word", "L", given, definitions, equals={name: value})
    if not given.reflections:
        step = certificate.step("member", "generated-member", [step], word=name, equals=value)
    certificate.conclude(step)
    return certificate, _program(given, definitions, result)


def _program(given: Given, definitions: dict[int, Powers], result: int) -> Program:
    letter, count = "r" if given.reflections else "g", len(given.matrices)
    names = {k: f"{letter}{k}" for k in range(1, count + 1)}
    names |= {x: "result" if x == result else f"w{k}" for k, x in enumerate(definitions, 1)}
    words = {names[x]: [(names[y], n) for y, n in word] for x, word in definitions.items()}
    words.setdefault("result", [(names[result], 1)])
    if given.reflections:
        reflections = {names[k]: (r.root, r.unit) for k, r in enumerate(given.reflections, 1)}
        return Program(reflections, words, "result")
    matrices = {names[k]: given.lattice.matrix_entries(g) for k, g in enumerate(given.matrices, 1)}
    return Program({}, words, "result", matrices)

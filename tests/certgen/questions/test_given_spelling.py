"""`word`, in the user's own roots or matrices."""

import random
from functools import reduce
from operator import mul

import pytest

from certgen.algebra.rings import EISENSTEIN
from certgen.algebra.spans import invert
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import diagonal
from certgen.output.claims import checked_claims
from certgen.questions import answers, given_spelling
from certgen.runs.budget import Cap
from tests.subgroup_examples import (
    LATTICES,
    aut_generators,
    congruence_subgroup,
    far_away,
    far_translation,
    roots,
)

PICARD, W = LATTICES["picard"], EISENSTEIN.basis[1]


def word(lattice, matrix, listed=(), matrices=(), up_to_scalars=False):
    """The spelling, and the kinds of claim that the checker derives."""
    given = listed, list(map(lattice.matrix_entries, matrices))
    entries = lattice.matrix_entries(matrix)
    (found,) = answers._word_in_given(lattice, "mine", given, entries, True, up_to_scalars)
    return found, {claim["kind"] for claim in checked_claims(found.files)}


def product(lattice, powers):
    return reduce(mul, (g**n if n > 0 else invert(g) ** -n for g, n in powers), lattice.identity())


def value(found):
    """That of the program, which is also that of the word if it is written out."""
    lattice, program = found.lattice, found.program
    values = {name: lattice.matrix(rows) for name, rows in program.matrices.items()}
    given = list(values.values())
    values |= {name: lattice.reflection(*each) for name, each in program.reflections.items()}
    for name, factors in program.words.items():
        values[name] = product(lattice, [(values[base], n) for base, n in factors])
    result = values[program.result]
    if found.powers is not None:
        assert product(lattice, [(given[k], n) for k, n in found.powers]) == result
    if found.letters is not None:
        assert product(lattice, [(lattice.reflection(*x), 1) for x in found.letters]) == result
    return result


def random_member(lattice, matrices, length):
    rng = random.Random(length)
    return product(lattice, [(rng.choice(matrices), rng.choice([1, -1])) for _ in range(length)])


@pytest.fixture
def no_lowering(monkeypatch):
    monkeypatch.setattr(given_spelling, "_by_lowering", lambda *arguments: None)


@pytest.fixture
def no_congruences(monkeypatch):
    monkeypatch.setattr(given_spelling, "_obstructions", lambda *arguments, briefly: {})


@pytest.mark.parametrize("length", [0, 1, 12])
@pytest.mark.parametrize("name", ["picard", "scrambled", "hurwitz"])
def test_a_product_of_the_matrices_is_spelled_in_them(name, length):
    lattice, matrices = LATTICES[name], aut_generators(name)
    matrix = random_member(lattice, matrices, length)
    found, kinds = word(lattice, matrix, matrices=matrices)
    assert (value(found), kinds) == (matrix, {"generated-member"})
    assert found.powers is not None


@pytest.mark.parametrize("name", ["scrambled", "not reflective"])
def test_a_table_of_cosets_spells_a_member_of_a_congruence_subgroup(name, no_lowering):
    lattice, (_, matrices) = LATTICES[name], congruence_subgroup(name)
    matrix = random_member(lattice, matrices, 5)
    assert value(word(lattice, matrix, matrices=matrices)[0]) == matrix


def test_only_the_listed_roots_are_used_in_a_rank_beyond_horoballs():
    lattice = diagonal(EISENSTEIN, [1] * 8 + [-1])
    axes = [[int(k == place) for k in range(9)] for place in range(3)]
    listed = roots(lattice, [*axes, [1, 1, 0, 0, 0, 0, 0, 0, 1]], W)
    matrix = random_member(lattice, [lattice.reflection(*each) for each in listed], 7)
    found, _ = word(lattice, matrix, listed)
    assert value(found) == matrix
    assert {root for root, _ in found.letters} <= {root for root, _ in listed}


def test_a_long_translation_stays_a_short_program():
    listed = roots(PICARD, [[0, 1, 0], [1, 1, 0], [0, 1, 1], [1, 0, 1]])
    matrix = far_translation(10**15)
    found, _ = word(PICARD, matrix, listed)
    assert (found.letters, value(found)) == (None, matrix)
    assert sum(map(len, found.program.words.values())) < 1000


def test_a_multiple_by_a_scalar_may_be_the_only_member():
    lattice = LATTICES["cubic"]
    listed = roots(lattice, [[1, 0, 0], [1, 1, 1]], W)
    a, b = (lattice.reflection(*each) for each in listed)
    refused, kinds = word(lattice, -a * b, listed)
    assert (refused.program, kinds) == (None, {"non-member"})
    assert refused.reason == "the matrix is not in the listed group, as is shown by its determinant"
    found, _ = word(lattice, -a * b, listed, up_to_scalars=True)
    assert (found.scalar, value(found)) == (-1, a * b)


@pytest.mark.parametrize("up_to_scalars", [False, True])
def test_a_congruence_shows_a_matrix_to_be_outside(up_to_scalars):
    matrix = PICARD.matrix([[0, 0, 1], [0, 1, 0], [1, 0, 0]])
    found, kinds = word(PICARD, matrix, (), congruence_subgroup("picard")[1], up_to_scalars)
    assert kinds == {"non-member"} and "action modulo" in found.reason


def test_the_cosets_of_a_distant_group_decide_either_way(no_congruences, no_lowering):
    matrices = list(map(far_away, congruence_subgroup("picard")[1]))
    member = random_member(PICARD, matrices, 3)
    assert value(word(PICARD, member, matrices=matrices)[0]) == member
    outside = far_away(PICARD.matrix([[0, 0, 1], [0, 1, 0], [1, 0, 0]]))
    found, _ = word(PICARD, outside, matrices=matrices)
    (claim,) = (each for each in checked_claims(found.files) if each["kind"] == "non-member")
    assert claim["matrix"] == [list(map(str, row)) for row in PICARD.matrix_entries(outside)]
    assert "action on cosets" in found.reason


def test_a_search_that_gives_up_does_not_say_that_there_is_no_word(no_lowering, monkeypatch):
    monkeypatch.setattr(given_spelling, "COSET_WORK", Cap("units of work", 1000))
    matrices = aut_generators("picard")
    with pytest.raises(OutOfReach, match="no short word was found, and no table of cosets"):
        word(PICARD, matrices[0] * matrices[1], matrices=matrices)

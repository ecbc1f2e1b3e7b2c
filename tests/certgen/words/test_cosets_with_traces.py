"""Traces, rewriting and coset enumeration: whatever they record must multiply out."""

import random
from functools import cache

import pytest

from certgen.algebra.rings import HURWITZ
from certgen.horoballs.atlas import find_atlas
from certgen.horoballs.relations import sample_reflections, sample_relations
from certgen.lattices.hermitian import hyperbolic_plane
from certgen.lattices.reflections import as_reflection
from certgen.words.quotients import FIRST_EFFORT, quotients
from certgen.words.rewriting import simplify
from certgen.words.todd_coxeter import enumerate_cosets
from certgen.words.traces import Evaluator, conjugated, inverted, leaf, letters_of, times
from tests.chart_examples import atlas_of

NAMES = ["hurwitz", "not-split", "picard-11"]


@cache
def example(name):
    """The atlas, and functions for the matrix of a word and for that of a trace."""
    atlas = find_atlas(hyperbolic_plane(HURWITZ)) if name == "hurwitz" else atlas_of(name)
    evaluator = Evaluator(atlas.lattice, atlas.alphabet, short_roots=False, finds_reflections=False)

    def value(word):
        return atlas.alphabet.value([(abs(x), 1 if x > 0 else -1) for x in word])

    return atlas, value, lambda trace: evaluator.word(trace).matrix


def reflections(atlas):
    found = ((as_reflection(atlas.lattice, m), word) for m, word in sample_reflections(atlas, 2))
    return [(letters_of(word), leaf(reflection)) for reflection, word in found if reflection]


@pytest.mark.parametrize("name", NAMES)
def test_products_inverses_and_conjugates_of_traces_have_the_right_values(name):
    atlas, value, traced = example(name)
    (first, a), *_, (last, b) = reflections(atlas)
    by, one = (1, -len(atlas.alphabet.names), 2), atlas.alphabet.one
    assert traced(times(a, None, b)) == value(first + last)
    assert traced(inverted(times(a, b))) * value(first + last) == one == traced(None)
    assert traced(conjugated(by, a)) * value(by) == value(by + first)
    assert conjugated((-1,), conjugated((1,), a)) is a is inverted(inverted(a))


@pytest.mark.parametrize("name", NAMES)
def test_simplifying_keeps_each_relator_and_each_rewritten_word_equal_to_its_trace(name):
    atlas, value, traced = example(name)
    relators = [(letters_of(word), None) for word in sample_relations(atlas, FIRST_EFFORT)]
    simplified = simplify(atlas.alphabet.names, relators + reflections(atlas))
    assert len(simplified.generators) < len(atlas.alphabet.names)
    assert all(value(word) == traced(trace) for word, trace in simplified.relators[:50])
    chooser = random.Random(0)
    for _ in range(10):
        word = tuple(chooser.choices(list(atlas.alphabet.matrices), k=8))
        rest, trace = simplified.rewriter.rewrite(word)
        assert set(map(abs, rest)) <= set(simplified.generators)
        assert traced(trace) * value(rest) == value(word)


@pytest.mark.parametrize(("name", "index"), list(zip(NAMES, (1, 4, 8), strict=True)))
def test_every_entry_of_a_table_multiplies_out(name, index):
    atlas, value, traced = example(name)
    *_, quotient = quotients(atlas, "Reflec", list(sample_relations(atlas, FIRST_EFFORT)))
    assert quotient.index == index
    for coset in range(index):
        for letter in atlas.alphabet.matrices:
            end, trace = quotient.step(coset, letter)
            moved = quotient.representative(coset) * value([letter])
            assert moved == traced(trace) * quotient.representative(end)


@pytest.mark.parametrize(
    ("words", "order"),
    [
        ([(1, 1), (2, 2, 2), (1, 2) * 5], 60),
        ([(1, 2, 1, -2), (2, 1, 2, -1)], 8),
        ([(1, 2, -1, -2, -2), (2, 1, -2, -1, -1)], 1),
        ([(1, 1), (2, 2, 2), (1, 2) * 7], None),
        ([(1, 1)], None),
    ],
    ids=["icosahedral", "quaternion", "collapsing", "hyperbolic", "onto-the-integers"],
)
def test_finds_the_order_of_a_presented_group_or_gives_up(words, order):
    table = enumerate_cosets([1, 2], [(word, None) for word in words], 500)
    assert (table and len(table.rows)) == order

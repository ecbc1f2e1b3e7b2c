from dataclasses import replace
from random import Random

from certcheck.algebra.matrices import identity
from certcheck.rules.presentation.tietze import tietze
from certgen.words import tietze as search
from certgen.words.relators import powers_in, text_of
from certgen.words.tietze import shortened
from tests.presentation_examples import MODULAR, maps_to_s3, random_relations


def replay(count, relations, state):
    """The checker's generators after the moves. It raises if it is left with other relations."""

    def written(word):
        return " ".join(f"g{ord(x) // 2}" + "'" * (ord(x) % 2) for x in word)

    premise = replace(
        MODULAR.derive("presentation").fact,
        generators={f"g{k}": identity(2) for k in range(count)},
        relations=[[(f"g{k}", n) for k, n in word] for word in relations],
    )
    moves = [f"{written(old)} = {written(new)}" for old, new in state.moves]
    return list(tietze(premise, moves, list(map(written, state.words))).generators)


def test_the_checker_replays_the_moves_and_the_group_is_the_same():
    random, shorter = Random("shortening"), 0
    for _ in range(150):
        relations = random_relations(random, range(3))
        words = list(map(text_of, relations))
        state = shortened(3, words)
        assert replay(3, relations, state) == [f"g{k}" for k in state.generators]
        found = list(map(powers_in, state.words))
        assert maps_to_s3(state.generators, found) == maps_to_s3(range(3), relations)
        shorter += state.length < sum(map(len, words))
    assert shorter > 120


def fibonacci(count):
    return [((k, 1), ((k + 1) % count, 1), ((k + 2) % count, -1)) for k in range(count)]


def test_drops_a_relation_that_follows_from_the_others():
    commutators = [((0, m), (1, n), (0, -m), (1, -n)) for m, n in ((1, 1), (2, 3))]
    state = shortened(2, list(map(text_of, commutators)))
    assert list(map(powers_in, state.words)) == commutators[:1]


def test_with_no_work_for_polishing_there_is_still_a_presentation(monkeypatch):
    monkeypatch.setattr(search, "_POLISHING_WORK", 0)
    state = shortened(20, list(map(text_of, fibonacci(20))))
    assert len(replay(20, fibonacci(20), state)) == 8

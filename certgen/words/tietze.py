"""The search for Tietze moves that make a presentation short.

It gives nothing up: wherever it ends it has a presentation, so its limits are no caps.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, permutations

from certgen.runs import progress
from certgen.runs.budget import CapHit, limited_work, spend, stop_if_spent
from certgen.words.detours import Detours
from certgen.words.relators import Relators, Text, canonical, inverse, rotations

# A generator is as hard to read as this many letters.
_GENERATOR_COST = 40
_BATCH_GROWTH = 0.3
_MOST_GROWTH = 2
_MANY_GENERATORS = 8
_LONGEST_RULE = 120
_WORDS_VISITED = (4, 20, 100, 400)
_POLISHING_WORK = 6_000_000


def shortened(count: int, words: Sequence[Text]) -> Relators:
    """Eliminates generators in batches, then works on one relator at a time."""
    state = Relators(count, words)
    _shorten_all(state)
    while len(state.generators) > _MANY_GENERATORS:
        _report(state)
        trial = state.copy()
        if not _eliminate_batch(trial):
            break
        _shorten_all(trial)
        if trial.length > _MOST_GROWTH * sum(map(len, words)):
            break
        state = trial
    best = state.copy()
    try:
        with limited_work(_POLISHING_WORK):
            for found in _polished(state):
                if _cost(found) < _cost(best):
                    _report(best := found.copy())
    except CapHit:
        stop_if_spent()
    return best


def _cost(state: Relators) -> int:
    return state.length + _GENERATOR_COST * len(state.generators)


def _report(state: Relators) -> None:
    sizes = f"{len(state.generators):,} generators, length {state.length:,}"
    progress.report(f"shortening the presentation: {sizes}")


def _eliminations(state: Relators) -> list[tuple[int, Text, Text]]:
    """For each letter that some relator has once: the growth, that letter and such a relator."""
    words = state.words
    spend(state.length // 4)
    counts, found = Counter("".join(words)), []
    left = {chr(2 * k): chr(2 * k + 1) for k in state.generators}
    for word in words:
        for letter in {chr(ord(x) & ~1) for x in set(word)} & left.keys():
            if word.count(letter) + word.count(left[letter]) == 1:
                others = counts[letter] + counts[left.pop(letter)] - 1
                found.append((others * (len(word) - 2) - len(word), letter, word))
    return sorted(found)


def _eliminate(state: Relators, letter: Text, word: Text) -> None:
    before, _, after = (word if letter in word else inverse(word)).partition(letter)
    state.rewrite(letter, inverse(after + before))


def _eliminate_batch(state: Relators) -> bool:
    allowed, count = state.length * (1 + _BATCH_GROWTH), len(state.generators)
    while state.length <= allowed and (found := _eliminations(state)):
        for _, letter, word in found[: 1 + len(found) // 8]:
            if word in state and state.length <= allowed:
                _eliminate(state, letter, word)
        if len(state.generators) <= max(_MANY_GENERATORS, count * 3 // 4):
            break
    return len(state.generators) < count


def _pieces(words: Sequence[Text], size: int) -> Counter[Text]:
    """How many of the cyclic words have each piece."""
    found: Counter[Text] = Counter()
    for word in words:
        if len(word) >= size:
            spend(2 + len(word) // 4)
            twice = word * 2
            found.update({twice[k : k + size] for k in range(len(word))})
    return found


def _shorten_all(state: Relators) -> None:
    """Wherever more than half of one relator is in another, put the rest in its place."""
    while True:
        before = state.length
        for size, alike in groupby(state.words, lambda word: len(word) // 2 + 1):
            if not 1 < size <= _LONGEST_RULE // 2:
                continue
            pieces = _pieces(state.words, size)
            for word in filter(state.__contains__, alike):
                spend(len(word))
                twice = word * 2
                own = {twice[k : k + size] for k in range(len(word))}
                for turned in rotations(word):
                    if pieces[old := turned[:size]] > (old in own):
                        state.rewrite(old, inverse(turned[size:]))
        if state.length >= before * 0.97:
            return


def _polished(state: Relators) -> Iterator[Relators]:
    """Presentations on the way, with ever more effort for each relator."""
    for effort in _WORDS_VISITED:
        yield from _improved(state, effort)
        while found := _eliminations(state):
            trial = state.copy()
            _eliminate(trial, *found[0][1:])
            yield from _improved(trial, effort)
            if _cost(trial) >= _cost(state):
                break
            state = trial


def _improved(state: Relators, effort: int) -> Iterator[Relators]:
    while True:
        before = state.length
        _shorten_all(state)
        while _change_a_generator(state):
            _shorten_all(state)
        yield state
        rules = Detours(state)
        for word in state.words[::-1]:
            if word in state and (moves := rules.path_from(word, effort)):
                for old, new, rest in moves:
                    # A step can change other relators too, and so spoil the later ones.
                    if canonical(old + rest) in state and canonical(old + inverse(new)) in state:
                        state.rewrite_one(old, new, rest)
                yield state
        if state.length >= before * 0.95:
            return


def _change_a_generator(state: Relators) -> bool:
    """Take xy as a generator in place of x, if that makes the relators shorter."""
    words = state.words
    spend(state.length // 2)
    letters = Counter("".join(words))
    pairs = Counter((word * 2)[k : k + 2] for word in words for k in range(len(word)))
    gains = [
        (2 * (pairs[x + y] + pairs[inverse(x + y)]) - letters[x] - letters[inverse(x)], x, y)
        for x, y in permutations(sorted({*letters, *map(inverse, letters)}), 2)
        if x != inverse(y)
    ]
    gain, x, y = max(gains, default=(0, "", ""))
    if gain > 0:
        state.rewrite(x, state.define(x + y) + inverse(y))
    return gain > 0

"""Simplifying a presentation by its short relations, with a trace of each step.

A relator is a word that lies in a normal subgroup W, and its trace is its value as a product of
reflections. So the group that is presented maps onto Aut L / W.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from certgen.runs import progress
from certgen.runs.budget import spend
from certgen.words.traces import Letters, Trace, conjugated, inverse, inverted, times

Relator = tuple[Letters, Trace]

# A relator of at most this length eliminates a generator. Each is used up before the next is tried.
_LENGTHS = (1, 2, 3, 4, 6, 9, 14, 20, 30)
_ALWAYS_USED = 4
_LONGEST_RULE = 8


@dataclass(frozen=True)
class Simplified:
    """`rewriter` takes any word to one in `generators`."""

    generators: list[int]
    relators: list[Relator]
    rewriter: "Rewriter"


class Rewriter:
    """Each rule says that a word is its trace times another word."""

    def __init__(self) -> None:
        self.eliminated: dict[int, Relator] = {}
        self._rules: dict[Letters, Relator] = {}
        self._lengths: list[int] = []

    def rewrite(self, word: Letters) -> Relator:
        """A word that no rule applies to, and the trace that is on its left in the given one."""
        kept: list[int] = []
        # What is read so far is traces[0]·kept[0]·traces[1]·kept[1]···traces[-1].
        traces: list[Trace] = [None]
        pending, steps = list(reversed(word)), 0

        def unread(count: int) -> None:
            for _ in range(count):
                letter, trace = kept.pop(), traces.pop()
                if trace:
                    traces[-1] = times(traces[-1], conjugated((letter,), trace))

        while pending:
            letter, steps = pending.pop(), steps + 1
            rule = self.eliminated.get(letter)
            if not rule and kept and kept[-1] == -letter:
                unread(1)
                continue
            for length in () if rule else self._lengths:
                if length > len(kept) + 1:
                    break
                if rule := self._rules.get((*kept[len(kept) + 1 - length :], letter)):
                    unread(length - 1)
                    break
            if rule:
                pending += reversed(rule[0])
                if rule[1]:
                    traces[-1] = times(traces[-1], rule[1])
            else:
                kept.append(letter)
                traces.append(None)
        result = tuple(kept)
        unread(len(kept))
        spend(5 + 3 * steps)
        return result, traces[0]

    def shorten(self, relator: Relator) -> Relator:
        """The relator, rewritten also across its two ends."""
        best = self._rewritten(relator)
        while len(best[0]) > 1:
            turned = self._rewritten(_rotated(best, len(best[0]) // 2))
            if len(turned[0]) >= len(best[0]):
                break
            best = turned
        return best

    def _rewritten(self, relator: Relator) -> Relator:
        word, trace = self.rewrite(relator[0])
        return word, times(inverted(trace), relator[1])

    def eliminate(self, relator: Relator, place: int) -> None:
        """The letter at `place`, which is the relator's only one of its symbol."""
        (letter, *rest), trace = _rotated(relator, place)
        self._set(letter, inverse(tuple(rest)), trace)
        self._rules = {
            left: right
            for left, right in self._rules.items()
            if {letter, -letter}.isdisjoint(left + right[0])
        }

    def _set(self, letter: int, word: Letters, trace: Trace) -> None:
        self.eliminated[letter] = word, trace
        self.eliminated[-letter] = inverse(word), conjugated(inverse(word), inverted(trace))

    def add_rules(self, relator: Relator) -> None:
        """Half of the relator or its inverse becomes the rest, if that is shorter or earlier."""
        size, lengths = len(relator[0]), set(self._lengths)
        for side in (relator, (inverse(relator[0]), inverted(relator[1]))):
            for word, trace in (_rotated(side, k) for k in range(size)):
                for cut in {(size + 1) // 2, size // 2 + 1}:
                    left, right = word[:cut], inverse(word[cut:])
                    if _order(right) < _order(left):
                        self._rules.setdefault(left, (right, trace))
                        lengths.add(cut)
        self._lengths = sorted(lengths)

    def restart(self) -> None:
        """Forget the rules, and write each eliminated letter in those that remain."""
        self._rules, self._lengths = {}, []
        for letter in list(self.eliminated)[-2::-2]:
            word, trace = self.eliminated[letter]
            if not self.eliminated.keys().isdisjoint(word):
                word, more = self.rewrite(word)
                self._set(letter, word, times(trace, more))


def _order(word: Letters) -> tuple[int, list[tuple[int, bool]]]:
    return len(word), [(abs(x), x < 0) for x in word]


def _rotated(relator: Relator, count: int) -> Relator:
    word, trace = relator
    return word[count:] + word[:count], conjugated(inverse(word[:count]), trace)


def simplify(
    symbols: Iterable[int], relators: Iterable[Relator], most_letters: int | None = None
) -> Simplified:
    """Later symbols are eliminated first. Longer relators eliminate none once all the relators
    have more than `most_letters`, as each elimination makes the rest longer."""
    rewriter, kept, alive = Rewriter(), list(relators), set(symbols)
    for longest in _LENGTHS:
        while True:
            progress.report(f"simplifying {len(kept):,} relations in {len(alive)} generators")
            before = len(alive), sum(len(word) for word, _ in kept)
            kept = _one_pass(rewriter, kept, longest)
            alive -= rewriter.eliminated.keys()
            if len(alive) == before[0] and 10 * sum(len(word) for word, _ in kept) >= 9 * before[1]:
                break
        if most_letters and longest >= _ALWAYS_USED and before[1] > most_letters:
            break
    return Simplified(sorted(alive), sorted(kept, key=_cost), rewriter)


def _cost(relator: Relator) -> tuple[int, int]:
    return len(relator[0]), relator[1].size if relator[1] else 0


def _one_pass(rewriter: Rewriter, relators: list[Relator], longest: int) -> list[Relator]:
    rewriter.restart()
    kept: dict[Letters, Relator] = {}
    for relator in sorted(relators, key=_cost):
        relator = rewriter.shorten(relator)
        if not (word := relator[0]) or word in kept:
            continue
        lone = [x for x, count in Counter(map(abs, word)).items() if count == 1]
        if lone and len(word) <= longest:
            rewriter.eliminate(relator, [*map(abs, word)].index(max(lone)))
            continue
        kept[word] = relator
        if len(word) <= _LONGEST_RULE:
            rewriter.add_rules(relator)
    return list(kept.values())

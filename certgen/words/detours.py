"""Shortening one relator by the others, through words that may be longer than it."""

from heapq import heappop, heappush

from certgen.runs.budget import spend
from certgen.words.relators import Relators, Text, cancelled, canonical, inverse, rotations

# One step makes a word longer by at most this.
_DETOUR = 2
_LONGEST_RULE = 60

Step = tuple[Text, Text, Text]
"""A piece of a cyclic word, the word that takes its place, and the rest of the cyclic word."""


class Detours:
    """The rotations of the relators, by the beginning that a word must share to use them."""

    def __init__(self, state: Relators) -> None:
        self._state = state
        self._starts: dict[int, dict[Text, list[tuple[Text, Text, Text]]]] = {}
        for word in state.words:
            if len(word) <= _LONGEST_RULE:
                spend(4 * len(word))
                size = max(1, (len(word) - _DETOUR + 1) // 2)
                starts = self._starts.setdefault(size, {})
                for turned in rotations(word):
                    starts.setdefault(turned[:size], []).append((turned, inverse(turned), word))

    def _steps(self, word: Text, spared: Text) -> list[Step]:
        twice, length, found = word * 2, len(word), []
        for size, starts in self._starts.items():
            if size > length:
                break
            for place in [k for k in range(length) if twice[k : k + size] in starts]:
                here = twice[place : place + length]
                for turned, back, relator in starts[here[:size]]:
                    # If the last letters agree too, an earlier place has the same step.
                    if turned[-1] == here[-1] and not here.startswith(turned):
                        continue
                    if relator != spared and relator in self._state:
                        shared, most = size, min(length, len(turned))
                        while shared < most and here[shared] == turned[shared]:
                            shared += 1
                        found.append((here[:shared], back[: len(back) - shared], here[shared:]))
        spend(len(self._starts) * (2 + length // 6) + 3 * len(found))
        return found

    def path_from(self, start: Text, effort: int) -> list[Step]:
        """To the shortest word that a best-first search meets. It ends after `effort` words that
        are no shorter."""
        paths: dict[Text, list[Step]] = {}
        queue: list[tuple[int, int, Step, list[Step]]] = []
        word, best, pushed, left = start, start, 0, effort
        path: list[Step] = []
        while word and (word == start or word not in self._state):
            if word not in paths:
                paths[word], left = path, left - 1
                if len(word) < len(best):
                    best, left = word, effort
                for step in self._steps(word, start):
                    _, new, rest = step
                    size = len(new + rest if new and rest else cancelled(new + rest))
                    heappush(queue, (size, pushed := pushed + 1, step, path))
            if not (queue and left):
                return paths[best]
            *_, step, before = heappop(queue)
            word, path = canonical(step[1] + step[2]), [*before, step]
        return path

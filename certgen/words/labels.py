"""Transitive actions of a finitely presented group, with integer labels that show it infinite.

Labels exist when the stabiliser of a point maps onto Z. Candidates for it are the subgroups of low
index, and the subgroups of prime index that are normal in a candidate.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count, islice, product
from math import gcd

from flint import fmpz, fmpz_mat, nmod_mat

from certgen.algebra.closure import closure
from certgen.runs import progress
from certgen.runs.budget import Cap, spend
from certgen.words.traces import Letters

POINTS = Cap("points in an action", 300)
SUBGROUPS = Cap("subgroups", 600)
_LOW_INDEX = 8
_BRANCHES = 20_000
_COVERS_OF_ONE_PRIME = 15

Moves = Mapping[int, Sequence[tuple[int, int]]]


@dataclass(frozen=True)
class Action:
    """For each letter and each point, the image and the label."""

    size: int
    moves: Moves

    @classmethod
    def of(cls, size: int, forward: Moves) -> "Action":
        moves = dict(forward)
        for symbol, row in forward.items():
            back = {end: (start, -label) for start, (end, label) in enumerate(row)}
            moves[-symbol] = [back[point] for point in range(size)]
        return cls(size, moves)

    def follow(self, word: Letters, point: int) -> tuple[int, int]:
        total = 0
        for letter in word:
            point, label = self.moves[letter][point]
            total += label
        return point, total

    def of_words(self, words: Mapping[int, Letters]) -> "Action":
        """The action of other generators, each given by a word in these."""
        spend(self.size * sum(map(len, words.values())) // 5)
        points = range(self.size)
        return Action.of(
            self.size, {x: [self.follow(w, k) for k in points] for x, w in words.items()}
        )

    def paths(self) -> dict[int, Letters]:
        """A shortest word from the point 0 to each point."""

        def further(path: tuple[int, Letters]) -> Iterator[tuple[int, Letters]]:
            return ((row[path[0]][0], (*path[1], x)) for x, row in self.moves.items())

        start: tuple[int, Letters] = 0, ()
        return dict(closure([start], further, lambda path: path[0]))

    def loop(self) -> Letters | None:
        """A word that fixes the point 0 with a nonzero label."""
        paths = self.paths()
        for point, path in paths.items():
            for letter, row in self.moves.items():
                word = (*path, letter, *(-x for x in reversed(paths[row[point][0]])))
                if self.follow(word, 0)[1]:
                    return word
        return None


def find_infinite_action(
    generators: Sequence[int],
    relators: Sequence[Letters],
    members: Sequence[Letters] = (),
    *,
    patiently: bool,
) -> Action | None:
    """The `members` fix the point 0 with label 0. The smaller subgroups are tried first, and
    without patience only a few are."""
    order, seen = count(), set()
    waiting = [(1, next(order), Action.of(1, dict.fromkeys(generators, ((0, 0),))))]
    for tried in range(SUBGROUPS.size if patiently else SUBGROUPS.usual // 20):
        if tried == 1 and patiently:
            for action in islice(_low_index(generators, relators), SUBGROUPS.size // 3):
                if not any(action.follow(word, 0)[0] for word in members):
                    heappush(waiting, (action.size, next(order), action))
        if not waiting:
            break
        _, _, action = heappop(waiting)
        progress.report(f"looking for a map onto Z, from a subgroup of index {action.size}")
        homology = _Homology(action, relators, members)
        if labelled := homology.onto_integers():
            return labelled
        for cover in homology.covers():
            if (key := _shape(cover)) not in seen:
                seen.add(key)
                heappush(waiting, (cover.size, next(order), cover))
    return None


def _shape(action: Action) -> tuple[tuple[int, ...], ...]:
    """The same for two actions whose points 0 have one stabiliser."""
    numbers = {point: k for k, point in enumerate(action.paths())}
    return tuple(
        tuple(numbers[row[point][0]] for point in numbers) for row in action.moves.values()
    )


class _Homology:
    """The stabiliser of the point 0, made abelian: a generator for each move outside a tree."""

    def __init__(
        self, action: Action, relators: Sequence[Letters], members: Sequence[Letters] = ()
    ) -> None:
        self._action = action
        tree = {
            self._move(action.follow(p[:-1], 0)[0], p[-1]) for p in action.paths().values() if p
        }
        moves = [(x, k) for x in action.moves if x > 0 for k in range(action.size)]
        self._columns = {move: k for k, move in enumerate(m for m in moves if m not in tree)}
        rows = {self._row(word, point) for word in relators for point in range(action.size)}
        rows |= {self._row(word, 0) for word in members}
        spend(action.size * sum(map(len, relators)) + len(rows) * len(self._columns) ** 2 // 200)
        self._matrix = fmpz_mat(len(rows), len(self._columns), [x for r in sorted(rows) for x in r])

    def _move(self, point: int, letter: int) -> tuple[int, int]:
        return (letter, point) if letter > 0 else (-letter, self._action.moves[letter][point][0])

    def _row(self, word: Letters, point: int) -> tuple[int, ...]:
        row = [0] * len(self._columns)
        for letter in word:
            if (place := self._columns.get(self._move(point, letter))) is not None:
                row[place] += 1 if letter > 0 else -1
            point = self._action.moves[letter][point][0]
        return tuple(row)

    def _labelled(self, values: Sequence[int]) -> Moves:
        labels = dict(zip(self._columns, values, strict=True))
        return {
            x: [(end, labels.get((x, k), 0)) for k, (end, _) in enumerate(row)]
            for x, row in self._action.moves.items()
            if x > 0
        }

    def onto_integers(self) -> Action | None:
        kernel, nullity = (self._matrix.transpose() * self._matrix).nullspace()
        if not nullity:
            return None
        values = [int(row[0]) for row in kernel.tolist()]
        return Action.of(self._action.size, self._labelled([x // gcd(*values) for x in values]))

    def covers(self) -> Iterator[Action]:
        """The actions on the cosets of the kernels of some maps onto Z/p."""
        size = self._action.size
        for prime in (p for p in range(2, min(POINTS.size // size, 50) + 1) if fmpz(p).is_prime()):
            kernel, nullity = nmod_mat(self._matrix, prime).nullspace()
            basis = [list(map(int, row[:nullity])) for row in kernel.tolist()]
            lines = (
                c for c in product(range(prime), repeat=nullity) if next(filter(None, c), 0) == 1
            )
            for line in islice(lines, _COVERS_OF_ONE_PRIME):
                values = [sum(a * b for a, b in zip(row, line, strict=True)) for row in basis]
                spend(prime * len(values) * 3)
                moves = {
                    x: [(end + size * ((k + n) % prime), 0) for k in range(prime) for end, n in row]
                    for x, row in self._labelled(values).items()
                }
                yield Action.of(size * prime, moves)


def _low_index(generators: Sequence[int], relators: Sequence[Letters]) -> Iterator[Action]:
    """Tables on a few points, by trying each image for the first move that has none."""
    letters = [x for symbol in generators for x in (symbol, -symbol)]
    pending: list[list[dict[int, int]]] = [[{}]]
    for _ in range(_BRANCHES):
        if not pending:
            return
        rows = pending.pop()
        gap = next(((k, x) for k, row in enumerate(rows) for x in letters if x not in row), None)
        if gap is None:
            if len(rows) > 1:
                yield Action.of(len(rows), {x: [(row[x], 0) for row in rows] for x in generators})
            continue
        point, letter = gap
        for end in reversed(range(min(len(rows) + 1, _LOW_INDEX))):
            tried = [*map(dict, rows), {}][: max(len(rows), end + 1)]
            if -letter not in tried[end]:
                tried[point][letter], tried[end][-letter] = end, point
                pending += [tried] if _is_consistent(tried, relators) else []


def _is_consistent(rows: list[dict[int, int]], relators: Sequence[Letters]) -> bool:
    """Also fills in each move that is the only one missing from a relator."""
    for word in relators:
        spend(3 * len(rows))
        for start in range(len(rows)):
            ahead, behind, rest = start, start, list(word)
            while rest and -rest[-1] in rows[behind]:
                behind = rows[behind][-rest.pop()]
            rest.reverse()
            while rest and rest[-1] in rows[ahead]:
                ahead = rows[ahead][rest.pop()]
            if not rest and ahead != behind:
                return False
            if len(rest) == 1:
                rows[ahead][rest[0]], rows[behind][-rest[0]] = behind, ahead
                return _is_consistent(rows, relators)
    return True

"""Coset enumeration that keeps, for each entry of its table, the trace that proves it."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.runs import progress
from certgen.runs.budget import spend
from certgen.words.rewriting import Relator
from certgen.words.traces import Letters, Trace, conjugated, inverted, times

Entry = tuple[int, Trace]
"""Where a letter leads from a coset c: the coset d, and the w with c·letter = w·d."""

# Only the shortest relators define cosets. The fewer cosets there are, the more are tried on them.
_DEFINING = 25
_SCANS = 60_000


@dataclass(frozen=True)
class Table:
    """Coset 0 is the subgroup, and each coset is represented by the value of its word."""

    words: list[Letters]
    rows: list[dict[int, Entry]]

    def walk(self, coset: int, word: Letters) -> Entry:
        traces = []
        for letter in word:
            coset, trace = self.rows[coset][letter]
            traces.append(trace)
        return coset, times(*traces)


def enumerate_cosets(
    generators: Sequence[int],
    relators: Sequence[Relator],
    most: int,
    members: Sequence[Relator] = (),
) -> Table | None:
    """Of the subgroup that holds the `members`, and all conjugates of the relators, which come
    shortest first. None if `most` cosets are not enough."""
    if _maps_onto_integers(generators, [*relators, *members]):
        return None
    cosets = _Cosets([x for symbol in generators for x in (symbol, -symbol)])
    if members:
        cosets.complete(0, members)
        most += len(cosets.words)
    done, allowance = 0, 2
    while True:
        progress.report(f"enumerating cosets, with {len(cosets.rows):,} so far")
        cosets.deduce(relators[: _DEFINING + _SCANS // len(cosets.rows)])
        if all(len(row) == len(cosets.letters) for row in cosets.rows.values()):
            cosets.deduce(relators)
            return cosets.table()
        if len(cosets.words) > most:
            return None
        allowance = 2 * max(allowance, len(cosets.words))
        while done < len(cosets.words) < allowance:
            cosets.complete(done, relators[:_DEFINING])
            done += 1


def _maps_onto_integers(generators: Sequence[int], relators: Sequence[Relator]) -> bool:
    sums = [word.count(x) - word.count(-x) for word, _ in relators for x in generators]
    return bool(fmpz_mat(len(relators), len(generators), sums).rank() < len(generators))


class _Cosets:
    def __init__(self, letters: Sequence[int]) -> None:
        self.letters = letters
        self.words: list[Letters] = [()]
        self.rows: dict[int, dict[int, Entry]] = {0: {}}
        self._merged: dict[int, Entry] = {}
        """A coset c that is w·d for an earlier d."""

    def complete(self, coset: int, relators: Sequence[Relator]) -> None:
        """Define the coset's neighbours, and all that its relators pass through."""
        for letter in self.letters:
            if coset in self.rows and letter not in self.rows[coset]:
                self._define(coset, letter)
        for relator in relators:
            if coset in self.rows:
                self._scan(coset, relator, may_define=True)

    def deduce(self, relators: Sequence[Relator]) -> None:
        """All that follows without a new coset."""
        has_changed = True
        while has_changed:
            has_changed = False
            for relator in relators:
                spend(len(self.rows) * 2)
                for coset in list(self.rows):
                    if coset in self.rows:
                        has_changed |= self._scan(coset, relator, may_define=False)

    def _define(self, coset: int, letter: int) -> None:
        new = len(self.words)
        self.words.append((*self.words[coset], letter))
        self.rows[new], self.rows[coset][letter] = {-letter: (coset, None)}, (new, None)

    def _scan(self, coset: int, relator: Relator, *, may_define: bool) -> bool:
        """Follow the relator from both its ends. Returns whether that taught anything."""
        (word, trace), rows = relator, self.rows
        ahead, behind, first, last = coset, coset, 0, len(word)
        while True:
            while first < last and (entry := rows[ahead].get(word[first])):
                ahead, first = entry[0], first + 1
            while first < last and (entry := rows[behind].get(-word[last - 1])):
                behind, last = entry[0], last - 1
            if last - first <= 1:
                break
            if not may_define:
                return False
            self._define(ahead, word[first])
        if first == last and ahead == behind:
            return False
        spend(20 + 2 * len(word))
        forward = self._trace(coset, word[:first])
        backward = self._trace(coset, [-x for x in reversed(word[last:])])
        link = times(inverted(forward), conjugated(self.words[coset], trace), backward)
        if first < last:
            self._join(ahead, word[first], behind, link)
        else:
            self._merge(ahead, behind, link)
        return True

    def _trace(self, coset: int, word: Sequence[int]) -> Trace:
        traces = []
        for letter in word:
            coset, trace = self.rows[coset][letter]
            traces.append(trace)
        return times(*traces)

    def _join(self, start: int, letter: int, end: int, link: Trace) -> None:
        self.rows[start][letter], self.rows[end][-letter] = (end, link), (start, inverted(link))

    def _find(self, coset: int) -> Entry:
        traces = []
        while coset in self._merged:
            coset, trace = self._merged[coset]
            traces.append(trace)
        return coset, times(*traces)

    def _merge(self, first: int, second: int, link: Trace) -> None:
        """first = link·second, and all that follows."""
        queue = [(first, second, link)]
        for first, second, link in queue:
            (first, left), (second, right) = self._find(first), self._find(second)
            if first == second:
                continue
            spend(10 * len(self.letters))
            link = times(inverted(left), link, right)
            if first < second:
                first, second, link = second, first, inverted(link)
            self._merged[first] = second, link
            row = self.rows.pop(first)
            for letter, (end, _) in row.items():
                if end != first:
                    del self.rows[end][-letter]
            for letter, (end, trace) in row.items():
                # Now second·letter = trace·end.
                trace = times(inverted(link), trace, link if end == first else None)
                end = second if end == first else end
                if known := self.rows[second].get(letter):
                    queue.append((end, known[0], times(inverted(trace), known[1])))
                elif known := self.rows[end].get(-letter):
                    queue.append((second, known[0], times(trace, known[1])))
                else:
                    self._join(second, letter, end, trace)

    def table(self) -> Table:
        numbers = {coset: number for number, coset in enumerate(self.rows)}
        rows = [
            {letter: (numbers[end], trace) for letter, (end, trace) in row.items()}
            for row in self.rows.values()
        ]
        return Table([self.words[coset] for coset in self.rows], rows)

"""Why a word in automorphisms lies in a normal subgroup: products of conjugates of reflections.

Most traces are never needed, so making one multiplies no matrices.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from certgen.horoballs.alphabet import Alphabet, Powers
from certgen.horoballs.charts import entries_of
from certgen.lattices.hermitian import Lattice
from certgen.lattices.reflections import Reflection, as_reflection
from certgen.runs.budget import spend
from certgen.words.words import Conjugate, Word, product

Letters = tuple[int, ...]
"""Symbols of an alphabet, each negated for its inverse."""


def letters_of(word: Powers) -> Letters:
    return tuple(x if n > 0 else -x for x, n in word for _ in range(abs(n)))


def powers_of(word: Letters) -> Powers:
    return tuple((abs(x), 1 if x > 0 else -1) for x in word)


def inverse(word: Letters) -> Letters:
    return tuple([-x for x in reversed(word)])


@dataclass(eq=False, slots=True)
class Node:
    """A `reflection`, or else the product of `parts`: inverted if `by` is None, and conjugated if
    it is a letter. `size` is the number of reflections when all is written out."""

    size: int
    parts: Sequence[Node] = ()
    by: int | None = 0
    reflection: Reflection | None = None


Trace = Node | None
"""None stands for the identity."""


def leaf(reflection: Reflection) -> Node:
    return Node(1, reflection=reflection)


def times(*traces: Trace) -> Trace:
    parts = [trace for trace in traces if trace]
    if len(parts) < 2:
        return parts[0] if parts else None
    return Node(sum([part.size for part in parts]), parts)


def inverted(trace: Trace) -> Trace:
    if trace is None:
        return None
    return trace.parts[0] if trace.by is None else Node(trace.size, (trace,), None)


def conjugated(by: Letters, trace: Trace) -> Trace:
    """by·trace·by⁻¹."""
    for letter in reversed(by):
        if trace:
            trace = trace.parts[0] if trace.by == -letter else Node(trace.size, (trace,), letter)
    return trace


class Evaluator:
    """Turns traces into words, and keeps the shortest word that it has met for each matrix.

    With `finds_reflections`, a part whose value is a reflection of the group becomes that one.
    """

    def __init__(
        self, lattice: Lattice, alphabet: Alphabet, *, short_roots: bool, finds_reflections: bool
    ) -> None:
        self._lattice, self._alphabet = lattice, alphabet
        self._short_roots, self._finds_reflections = short_roots, finds_reflections
        self._one = product(lattice, [])
        self._words: dict[Node, Word] = {}
        self._shortest = {entries_of(self._one.matrix): self._one}

    def word(self, trace: Trace) -> Word:
        pending = [trace] if trace else []
        while pending:
            node = pending[-1]
            if node in self._words:
                pending.pop()
            elif missing := [part for part in node.parts if part not in self._words]:
                pending += missing
            else:
                self._words[node] = self.shortest(self._combined(node))
        return self._words[trace] if trace else self._one

    def _combined(self, node: Node) -> Word:
        if node.reflection:
            return node.reflection
        parts = [self._words[part] for part in node.parts]
        if not node.by:
            return product(self._lattice, [(part, -1 if node.by is None else 1) for part in parts])
        (word,), matrices = parts, self._alphabet.matrices
        matrix = matrices[node.by] * word.matrix * matrices[-node.by]
        return Conjugate(self._lattice, word, matrices[node.by], matrix, word.length)

    def shortest(self, word: Word) -> Word:
        spend(60)
        key = entries_of(word.matrix)
        if key not in self._shortest or word.length < self._shortest[key].length:
            self._shortest[key] = self._as_reflection(word) or word
        return self._shortest[key]

    def _as_reflection(self, word: Word) -> Reflection | None:
        if not self._finds_reflections or word.length < 2:
            return None
        found = as_reflection(self._lattice, word.matrix)
        is_long = found and self._short_roots and self._lattice.norm(found.root) > 1
        return None if is_long else found

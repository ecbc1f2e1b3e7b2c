"""The cosets of Reflec or Reflec_0 in Aut L, from sampled relations and reflections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul

from flint import fmpz_mat

from certgen.descent.search import SHORT_ROOTS
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.relations import sample_reflections, sample_relations
from certgen.lattices.reflections import as_reflection
from certgen.runs.budget import Cap
from certgen.words.rewriting import Relator, Rewriter, simplify
from certgen.words.todd_coxeter import Entry, Table, enumerate_cosets
from certgen.words.traces import conjugated, leaf, letters_of, times

COSETS = Cap("cosets", 8000)
EFFORT = Cap("times the least sample of relations", 16)
FIRST_EFFORT = 2
_COSETS_FOR_EFFORT = 40


@dataclass(frozen=True)
class Quotient:
    """Aut L is the union of the cosets of `table`. Some of them may be the same."""

    atlas: Atlas
    group: str
    table: Table
    rewriter: Rewriter

    @property
    def index(self) -> int:
        return len(self.table.rows)

    def representative(self, coset: int) -> fmpz_mat:
        alphabet = self.atlas.alphabet
        return reduce(mul, (alphabet.matrices[x] for x in self.table.words[coset]), alphabet.one)

    def step(self, coset: int, letter: int) -> Entry:
        """For any letter of the atlas."""
        word, trace = self.rewriter.rewrite((letter,))
        end, walked = self.table.walk(coset, word)
        return end, times(conjugated(self.table.words[coset], trace), walked)


def quotients(
    atlas: Atlas, group: str, relations: Sequence[Powers], *, briefly: bool = False
) -> Iterator[Quotient]:
    """Ever smaller ones, from ever more than these first relations. It ends when two larger
    samples in a row change nothing, and raises CapHit if there was no quotient."""
    relators: list[Relator] = [(letters_of(word), None) for word in relations]
    best: Quotient | None = None
    effort, idle = FIRST_EFFORT, 0
    while effort <= (2 * FIRST_EFFORT if briefly else EFFORT.size) and idle < 2:
        if effort > FIRST_EFFORT:
            relators += [(letters_of(word), None) for word in sample_relations(atlas, effort)]
        relators += _reflections(atlas, group, effort)
        if best and all(_holds(best, word) for word, _ in relators):
            idle += 1
        else:
            found = quotient_by(atlas, group, relators, _COSETS_FOR_EFFORT * effort**2)
            if found and (best is None or found.index < best.index):
                best, idle = found, 0
                yield best
        effort *= 2
    if best is None and not briefly:
        raise COSETS.hit(f"the index of {group} may be infinite")


def quotient_by(
    atlas: Atlas, group: str, relators: Sequence[Relator], most: int
) -> Quotient | None:
    """None if `most` cosets, or as many as the cap allows, are not enough."""
    simple = simplify(atlas.alphabet.names, relators)
    table = enumerate_cosets(simple.generators, simple.relators, min(most, COSETS.size))
    return Quotient(atlas, group, table, simple.rewriter) if table else None


def _reflections(atlas: Atlas, group: str, effort: int) -> Iterator[Relator]:
    for matrix, word in sample_reflections(atlas, effort):
        reflection = as_reflection(atlas.lattice, matrix)
        if reflection and (group != SHORT_ROOTS or atlas.lattice.norm(reflection.root) == 1):
            yield letters_of(word), leaf(reflection)


def _holds(quotient: Quotient, word: Sequence[int]) -> bool:
    """The table is that of a group acting on itself, so one coset tells."""
    return quotient.table.walk(0, quotient.rewriter.rewrite(tuple(word))[0])[0] == 0

"""Words and representatives by horoballs: descend in Aut L, and walk through the cosets."""

from collections.abc import Iterator

from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert, size
from certgen.errors import OutOfReach
from certgen.horoballs.alphabet import Powers, inverse_of
from certgen.horoballs.charts import column, entries_of
from certgen.horoballs.representatives import Representative
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.modules import primitive
from certgen.questions.horoball_method import Automorphisms, Cosets, find_automorphisms, find_cosets
from certgen.questions.outcomes import GaveUp, NoTable, OtherCoset, Reason, reason_for
from certgen.runs import progress
from certgen.runs.budget import stop_if_spent
from certgen.words.entries import EntryWords
from certgen.words.short import short_way, short_word
from certgen.words.walking import Walker
from certgen.words.words import Word, product, transported

_Way = tuple[int, Scalar, Powers]
"""For an element of a stabiliser: the coset reached, its unit on the null vector, and its word."""


class TableSolver:
    """Answers for the group whose cosets the table holds."""

    def __init__(self, whole: Automorphisms, cosets: Cosets) -> None:
        self._whole, self._atlas, self._cosets = whole, whole.atlas, cosets
        self._walker = Walker(cosets.quotient)
        self._entries = EntryWords(self._walker, whole.relations)
        self._representatives = whole.cusps if cosets.quotient.index == 1 else None

    def representatives(self) -> list[Representative]:
        """Those that `prove` prints."""
        if self._representatives is None:
            self._representatives = self._walker.representatives(self._whole.given)
        return list(self._representatives)

    def separates_cusps(self) -> bool:
        is_exact = self._cosets.at_least == self._cosets.quotient.index
        return is_exact or len(self.representatives()) == len(self._whole.cusps)

    def word(self, isometry: fmpz_mat) -> Word:
        progress.report("descending through horoballs")
        basis, quotient = self._atlas.basis, self._cosets.quotient
        spelled = self._atlas.spell(invert(basis) * isometry * basis)
        if self._walker.end(spelled):
            raise GaveUp(OtherCoset(quotient.group, quotient.index))
        return self._in_reflections(spelled)

    def reduce(self, vector: Vector) -> tuple[Word, Vector]:
        """A word, and the image of the nonzero null vector under it."""
        given = self._whole.given
        spelled, number, multiple = _descend(self._whole, vector)
        ends = {self._walker.end(x.word): x for x in self.representatives() if x.cusp == number}
        options = [
            (given.times(ends[coset].vector, unit.inverse() * multiple), ends[coset], turn)
            for coset, unit, turn in self._ways(number, self._walker.end(spelled))
            if coset in ends
        ]
        image, end, turn = min(options, key=lambda x: _preference(x[0], x[1]))
        if image == vector:
            return product(given, []), image
        group, start = self._cosets.quotient.group, primitive(given, vector)
        short = short_way(given, group, start, end.vector)
        if short and apply(short.matrix, vector) == image:
            return short, image
        word = self._in_reflections(end.word + inverse_of(spelled + turn))
        short = short_word(given, group, [word.matrix])
        return short if short and short.length < word.length else word, image

    def _ways(self, number: int, coset: int) -> Iterator[_Way]:
        """Where the stabiliser of a cusp leads from a coset."""
        atlas, ring = self._atlas, self._atlas.lattice.ring
        stabiliser = atlas.cusps[number].stabiliser
        units = {
            symbol: ring.element(
                stabiliser.rotation(atlas.alphabet.matrices[symbol])[-ring.degree :]
            )
            for symbol in stabiliser.generators
        }

        def longer(way: _Way) -> Iterator[_Way]:
            for symbol, unit in units.items():
                yield self._walker.next(way[0], symbol), way[1] * unit, (*way[2], (symbol, 1))

        start: _Way = coset, ring.one, ()
        return closure([start], longer, key=lambda way: way[:2])

    def _in_reflections(self, member: Powers) -> Word:
        progress.report("spelling the word")
        _, word = self._walker.walk_with(self._entries.word, member)
        return transported(word, self._atlas.basis, self._whole.given)


class TablelessSolver:
    """Where no table of cosets was found, for this reason, only a cusp of Aut L has a
    representative, and only a short search can lead to it."""

    def __init__(self, whole: Automorphisms, group: str, reason: Reason) -> None:
        self._whole, self._group, self._reason = whole, group, reason

    def separates_cusps(self) -> bool:
        return False

    def word(self, isometry: fmpz_mat) -> Word:
        raise GaveUp(NoTable(self._reason))

    def reduce(self, vector: Vector) -> tuple[Word, Vector]:
        given, (_, number, _) = self._whole.given, _descend(self._whole, vector)
        (end,) = (each for each in self._whole.cusps if each.cusp == number)
        word = short_way(given, self._group, primitive(given, vector), end.vector)
        if word is None:
            raise GaveUp(NoTable(self._reason))
        return word, apply(word.matrix, vector)


def find_horoball_solver(lattice: Lattice, group: str) -> TableSolver | TablelessSolver:
    whole, tables = find_automorphisms(lattice), list[Cosets]()
    try:
        for cosets in find_cosets(whole, group):
            tables.append(cosets)
    except OutOfReach as failure:
        stop_if_spent()
        if not tables:
            return TablelessSolver(whole, group, reason_for(failure))
    return TableSolver(whole, tables[-1])


def _descend(whole: Automorphisms, vector: Vector) -> tuple[Powers, int, Scalar]:
    """A word and a cusp: the vector is the word's image of this multiple of its null vector."""
    progress.report("descending through horoballs")
    atlas = whole.atlas
    null = invert(atlas.basis) * column(vector)
    spelled, back, number = atlas.descend(null)
    ends = (
        atlas.lattice.entries(entries_of(v)) for v in (atlas.cusps[number].chart.null, back * null)
    )
    multiple = next(a.inverse() * b for a, b in zip(*ends, strict=True) if a)
    return spelled, number, multiple


def _preference(image: Vector, representative: Representative) -> tuple[object, ...]:
    return image != representative.vector, size(image), [-x for x in image]

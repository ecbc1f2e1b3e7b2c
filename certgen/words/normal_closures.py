"""Reflections that generate the normal subgroup of some others, and the words that show it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.horoballs.charts import entries_of
from certgen.lattices.reflections import Reflection, as_reflection
from certgen.runs import progress
from certgen.words.subgroups import Subgroup
from certgen.words.thinning import enough, thinned
from certgen.words.traces import Letters
from certgen.words.viewpoints import Viewpoint

_POOL, _BEAM = 40, 4
_MOVES = 300


@dataclass(frozen=True)
class NormalClosure:
    """The least normal subgroup that holds the reflections `normal`, in the group of the
    `automorphisms`."""

    view: Viewpoint
    normal: Sequence[fmpz_mat]
    automorphisms: Sequence[fmpz_mat]

    def wanted(self, listed: Sequence[fmpz_mat]) -> list[fmpz_mat]:
        """If some members make all of these, they generate it."""
        sides = [(g, invert(g)) for g in self.automorphisms]
        conjugates = [x for g, h in sides for s in listed for x in (g * s * h, h * s * g)]
        return _distinct([*self.normal, *conjugates])


@dataclass(frozen=True)
class NormalWords:
    """Symbol n is the nth of `listed`, or has one of the `definitions`. The `words` give all that
    is wanted of a list that generates a normal closure."""

    listed: Sequence[Reflection]
    definitions: dict[int, Letters]
    words: Sequence[Letters]


def normal_words(closure: NormalClosure, listed: Sequence[Reflection]) -> NormalWords:
    """For reflections that somebody else chose. Raises CapHit if a word is not found."""
    progress.report("finding words in the listed reflections")
    matrices = [each.matrix for each in listed]
    subgroup = Subgroup(closure.view, matrices)
    words = subgroup.words_for(closure.wanted(matrices))
    return NormalWords(listed, subgroup.needed_for(words), words)


def few_reflections(closure: NormalClosure, whole: Subgroup) -> NormalWords:
    """Small ones too. `whole` is Aut L, once it has grown."""
    progress.report("choosing a few reflections")
    view, pool = closure.view, _small_conjugates(whole, closure.normal)
    many = enough(view, pool, closure.wanted, whole.rounds)
    # Fewer reflections than the rank fix a vector.
    few = thinned(view, many.generating_matrices(), pool, whole.rounds + 2, view.lattice.rank)
    matrices = few.generating_matrices()
    words = few.translate(many, many.words_for(closure.wanted(matrices)))
    listed = [each for matrix in matrices if (each := as_reflection(view.lattice, matrix))]
    return NormalWords(listed, few.needed_for(words), words)


def _small_conjugates(whole: Subgroup, reflections: Sequence[fmpz_mat]) -> list[fmpz_mat]:
    """Smallest first."""
    view, matrices = whole.view, whole.alphabet.matrices
    letters = sorted({*whole.small[:_MOVES], *(x for g in whole.generators for x in (g, -g))})
    moves = [(matrices[x], matrices[-x]) for x in letters]
    # A class whose least member is large must not be crowded out.
    least = _distinct(view.smallest([each], moves, _BEAM)[0] for each in reflections)
    found: list[fmpz_mat] = []
    for each in least:
        if each not in found:
            found += view.smallest([each], moves, _POOL)
    return sorted(_distinct(found), key=view.size)


def _distinct(matrices: Iterable[fmpz_mat]) -> list[fmpz_mat]:
    return list({entries_of(x): x for x in matrices}.values())

"""Generators of Aut L with small entries, in place of those that a covering gives."""

from collections.abc import Sequence
from itertools import permutations

from flint import fmpz_mat

from certgen.horoballs.alphabet import merged
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.generators import Generators
from certgen.runs import progress
from certgen.words.subgroups import Subgroup
from certgen.words.thinning import enough, thinned
from certgen.words.traces import Letters, powers_of

_SMALLEST = 60
_FEWEST = 2


def small_generators(atlas: Atlas, generators: Generators, whole: Subgroup) -> Generators:
    """`whole` is the group of the `generators`, once it has grown."""
    progress.report("choosing a few small generators")
    view, earlier = whole.view, whole.generating_matrices()
    pool = _small_members(whole)
    many = enough(view, pool, lambda chosen: earlier, whole.rounds)
    # The smallest members mostly have small orders, and their products do more.
    chosen = many.generating_matrices()
    products = sorted((g * h for g, h in permutations(chosen, 2)), key=view.size)
    few = thinned(view, chosen, products, whole.rounds + 2, _FEWEST)
    return _exchanged(atlas, generators, few, few.translate(many, many.words_for(earlier)))


def _small_members(whole: Subgroup) -> list[fmpz_mat]:
    view, alphabet = whole.view, whole.alphabet
    near = [alphabet.matrices[x] for x in sorted({*whole.small, *whole.generators})]
    smallest = view.smallest([alphabet.one], [(g, alphabet.one) for g in near], _SMALLEST)
    return sorted(smallest + near, key=view.size)


def _exchanged(
    atlas: Atlas, earlier: Generators, few: Subgroup, words: Sequence[Letters]
) -> Generators:
    """The `words` in the letters of `few` give the earlier generators."""
    alphabet, needed = earlier.alphabet.copy(), few.needed_for(words)
    symbols = {x: alphabet.add(few.alphabet.matrices[x], "a") for x in few.generators}
    symbols |= {x: alphabet.add(few.alphabet.matrices[x], "b") for x in needed}
    defined = {symbols[x]: word for x, word in needed.items()}
    defined |= dict(zip(earlier.few, words, strict=True))
    definitions = {
        symbol: merged(tuple((symbols[x], n) for x, n in powers_of(word)))
        for symbol, word in defined.items()
    }
    new = [symbols[x] for x in few.generators]
    in_atlas = {symbol: atlas.spell(alphabet.matrices[symbol]) for symbol in new}
    return Generators(new, definitions | earlier.definitions, alphabet, in_atlas)

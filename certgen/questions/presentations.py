"""A short presentation of Aut L, and its abelianisation."""

from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.horoballs.alphabet import Powers
from certgen.lattices.hermitian import Rows
from certgen.questions.horoball_method import Automorphisms, HoroballDraft
from certgen.steps.presentations import add_tietze
from certgen.words.relators import Relators, powers_in, text_of
from certgen.words.tietze import shortened


@dataclass(frozen=True)
class Presented:
    """A relation has the generators' numbers, from 0, with their exponents."""

    generators: Sequence[Rows]
    relations: Sequence[Powers]

    @property
    def abelianisation(self) -> list[int]:
        """The invariant factors, with 0 for Z."""
        count = len(self.generators)
        sums = fmpz_mat(len(self.relations) + count, count)
        for row, relation in enumerate(self.relations):
            for number, exponent in relation:
                sums[row, number] += exponent
        diagonal = sums.hnf().snf()
        return [int(diagonal[k, k]) for k in range(count) if diagonal[k, k] != 1]


@dataclass(frozen=True)
class Shortening:
    """Tietze moves from the presentation of `whole`."""

    whole: Automorphisms
    relators: Relators

    def conclude_in(self, draft: HoroballDraft) -> None:
        """The draft must have the presentation."""
        draft.conclude(add_tietze(draft.certificate, self.whole.presentation(), self.relators))

    def presented(self) -> Presented:
        """In the basis that was given."""
        long, state, basis = self.whole.presentation(), self.relators, self.whole.atlas.basis
        alphabet, symbols = long.alphabet.copy(), list(long.generators)
        for word in state.definitions:
            value = alphabet.value(tuple((symbols[k], n) for k, n in powers_in(word)))
            symbols.append(alphabet.add(value, "x"))
        matrices = [basis * alphabet.matrices[symbols[k]] * invert(basis) for k in state.generators]
        places = {number: place for place, number in enumerate(state.generators)}
        return Presented(
            list(map(self.whole.given.matrix_entries, matrices)),
            [tuple((places[k], n) for k, n in powers_in(word)) for word in state.words],
        )


def find_shortening(whole: Automorphisms) -> Shortening:
    long = whole.presentation()
    numbers = {symbol: number for number, symbol in enumerate(long.generators)}
    words = [text_of(tuple((numbers[x], n) for x, n in word)) for word in long.relations]
    return Shortening(whole, shortened(len(numbers), words))

"""The rule `translations`: a group of reflections holds almost all the translations."""

from dataclasses import dataclass

from certcheck.algebra.conditions import MAX_DIGITS, require
from certcheck.algebra.linear import Span
from certcheck.kernel.cusp import Cusp, Translation
from certcheck.kernel.facts import Fact
from certcheck.kernel.groups import Group
from certcheck.kernel.words import Words


def translation_spans(cusp: Cusp, translations: list[Translation]) -> tuple[Span, Span]:
    """The x of the group that `translations` generate, and some z of its central elements:
    the listed ones and the commutators T_{0, 2·Im<x|x'>}."""
    definite = cusp.definite
    shifts = Span(definite.coordinates(t.x) for t in translations)
    basis = [definite.vector(row) for row in shifts.basis]
    halves = [definite.product(x, y).imaginary() for k, x in enumerate(basis) for y in basis[:k]]
    central = [t.z for t in translations if not any(t.x)] + [z + z for z in halves]
    return shifts, Span(map(definite.ring.coordinates, central))


@dataclass(frozen=True)
class Translations(Fact):
    """The translations in the group have index at most `index` in those of Aut L."""

    group: Group
    index: int


def translations(words: Words) -> Translations:
    """From those members of `words` that are translations."""
    cusp = Cusp(words.group.lattice)
    found = [t for matrix in words.members.values() if (t := cusp.as_translation(matrix))]
    shifts, central = translation_spans(cusp, found)
    require(shifts.rank == cusp.period.rank, "the translations do not move in every direction")
    require(
        central.rank == cusp.central_translations.rank,
        "the central translations do not have finite index",
    )
    index = shifts.index_in(cusp.period) * central.index_in(cusp.central_translations)
    require(index < 10**MAX_DIGITS, f"the index exceeds the limit of {MAX_DIGITS} digits")
    return Translations(words.group, index)

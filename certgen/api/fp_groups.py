"""A presentation as sympy's finitely presented group."""

from collections.abc import Sequence
from functools import cached_property
from math import prod

from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group
from sympy.combinatorics.rewritingsystem import RewritingSystem

from certgen.horoballs.alphabet import Powers


class PresentedGroup(FpGroup):  # type: ignore[misc]
    """On the symbols g1, g2, …. An FpGroup makes its rewriting system at once, which is very slow
    for long relations and which cosets do not need. This one waits until it is used."""

    def __init__(self, count: int, relations: Sequence[Powers]) -> None:
        free, *letters = free_group([f"g{k + 1}" for k in range(count)])
        super().__init__(free, [])
        del self._rewriting_system
        self.relators = [
            prod((letters[k] ** n for k, n in word), start=free.identity) for word in relations
        ]

    @cached_property
    def _rewriting_system(self) -> RewritingSystem:
        return RewritingSystem(self)

"""The search for the members of a reflection group that fix the line of ρ."""

import random
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from flint import fmpz_mat

from certgen.algebra.randomness import pick
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import random_null
from certgen.descent.search import SHORT_ROOTS, Descent
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import AutomorphismGroup
from certgen.lattices.hermitian import apply
from certgen.lattices.reflections import Reflection
from certgen.runs import progress
from certgen.words.cosets import COSET_LIMIT, CosetTable, enumerate_cosets, stabiliser_generators
from certgen.words.descending import descend
from certgen.words.homomorphisms import Homomorphism, separating, trivial_on
from certgen.words.mirrors import find_translations
from certgen.words.roots import small_reflections
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.words import Word, letters, product

_ROUNDS = 3
_LOOPS_PER_ROUND = 30


@dataclass(frozen=True)
class StabiliserSearch:
    """Finds members of P in Reflec or Reflec_0, as loops: up from ρ and back down."""

    descent: Descent
    group: str
    finite: AutomorphismGroup

    @cached_property
    def supplies(self) -> list[list[Reflection]]:
        return small_reflections(self.descent.cusp, self.group)

    def random_word(self, chooser: random.Random, length: int, in_plane: bool = False) -> Word:
        cusp, supplies = self.descent.cusp, self.supplies
        if in_plane:
            supplies = [
                [r for r in supply if not any(cusp.parts(r.root)[0])] for supply in supplies
            ]
        supplies = [supply for supply in supplies if supply]
        chosen = [pick(chooser, pick(chooser, supplies)) for _ in range(length if supplies else 0)]
        return product(cusp.lattice, [Reflection.of(r.lattice, r.root, r.unit) for r in chosen])

    def _loops(self, chooser: random.Random, in_plane: bool = False) -> list[Word]:
        cusp, found = self.descent.cusp, []
        for trial in range(_LOOPS_PER_ROUND):
            up = self.random_word(chooser, 1 + trial % 3, in_plane)
            down, null = descend(self.descent, apply(up.matrix, cusp.rho), chooser)
            if not cusp.height(null):
                found.append(product(cusp.lattice, letters(product(cusp.lattice, [down, up]))))
        return found

    def _forks(self, chooser: random.Random) -> list[Word]:
        """Two ways down from a random line. These meet relations far from the lattice."""
        cusp, found = self.descent.cusp, []
        for trial in range(_LOOPS_PER_ROUND):
            null = random_null(cusp, chooser, 2 + trial % 3)
            (first, one), (second, other) = (descend(self.descent, null, chooser) for _ in range(2))
            if not cusp.height(one) and not cusp.height(other):
                found.append(product(cusp.lattice, [first, (second, -1)]))
        return found

    def _seeds(self) -> list[Word]:
        """Reflections of Λ among the generators of its group, and Lemma 5.1's translations."""
        cusp, seeds = self.descent.cusp, list[Word]()
        for g in self.finite.generators:
            if isinstance(g, Reflection):
                root = cusp.vector(g.root, 0, 0)
                if self.group != SHORT_ROOTS or cusp.lattice.norm(root) == 1:
                    seeds.append(Reflection.of(cusp.lattice, root, g.unit))
        with suppress(OutOfReach):
            seeds += find_translations(cusp, self.group)
        return seeds

    @cached_property
    def homomorphisms(self) -> list[Homomorphism]:
        return trivial_on(self.descent.cusp.lattice, self.group)

    @cached_property
    def _outcome(self) -> tuple[CuspSubgroup, CosetTable | None]:
        """The search goes on until the homomorphisms show that it is complete, or it tires."""
        cusp, chooser = self.descent.cusp, random.Random(0)
        generators = stabiliser_generators(cusp, self.finite)
        subgroup = CuspSubgroup(cusp, list(generators.values()))
        table = None
        # Loops in the plane come first: they do not move Λ, which keeps later words short.
        sources: list[Callable[[], list[Word]]] = [
            lambda: self._seeds() + self._loops(chooser, in_plane=True)
        ]
        sources += [lambda: self._loops(chooser), lambda: self._forks(chooser)] * _ROUNDS
        for number, source in enumerate(sources, 1):
            progress.report(f"words for the stabiliser, round {number}")
            known = len(subgroup.generators)
            subgroup.absorb(source())
            if len(subgroup.generators) > known and _has_finite_index(cusp, subgroup):
                preferred = _with_own_translations(cusp, subgroup, generators)
                table = enumerate_cosets(subgroup, preferred, cusp.lattice.identity())
            cosets = table.representatives if table else []
            if cosets and separating(self.homomorphisms, cosets)[1] == len(cosets):
                break
        return subgroup, table

    @property
    def members(self) -> CuspSubgroup:
        """All that was found, however little."""
        return self._outcome[0]

    @property
    def subgroup(self) -> CuspSubgroup:
        if not _has_finite_index(self.descent.cusp, self.members):
            raise OutOfReach(f"the translations found in {self.group} have infinite index in all")
        return self.members

    @property
    def table(self) -> CosetTable:
        if self.subgroup and (table := self._outcome[1]):
            return table
        raise OutOfReach(f"the words found leave more than {COSET_LIMIT} cosets of the stabiliser")


def _with_own_translations(
    cusp: Cusp, subgroup: CuspSubgroup, generators: dict[str, fmpz_mat]
) -> dict[str, fmpz_mat]:
    """The subgroup's own translations have the shortest words, so they replace the others."""
    own = subgroup.translations
    kept = [word.matrix for word in own.shifting]
    kept += [
        matrix
        for name, matrix in generators.items()
        if name[0] == "t" and own.coordinates(matrix)[0] not in own.shifts
    ]
    others = {name: matrix for name, matrix in generators.items() if name[0] != "t"}
    return {f"t{number}": matrix for number, matrix in enumerate(kept, 1)} | others


def _has_finite_index(cusp: Cusp, subgroup: CuspSubgroup) -> bool:
    found = subgroup.translations
    return (found.shifts.rank, found.heights.rank) == (len(cusp.period), len(cusp.central))

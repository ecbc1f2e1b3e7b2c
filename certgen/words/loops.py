"""The search for the members of a reflection group that fix the line of ρ."""

import itertools
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.descent.cusp import Cusp
from certgen.descent.lowering import random_null
from certgen.descent.search import SHORT_ROOTS, Descent
from certgen.lattices.automorphisms import AutomorphismGroup, automorphism_group
from certgen.lattices.hermitian import apply
from certgen.lattices.reflections import Reflection
from certgen.runs import progress
from certgen.runs.budget import Cap, unless_capped
from certgen.words.cosets import COSETS, CosetTable, enumerate_cosets, stabiliser_generators
from certgen.words.descending import ReflectionGroup, descend, reflection_group
from certgen.words.homomorphisms import Homomorphism, separating, trivial_on
from certgen.words.mirrors import try_translations
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.words import Word, letters, product

ROUNDS = Cap("rounds of random loops", 7)

_LOOPS_PER_ROUND = 30


@dataclass(frozen=True)
class Stabiliser:
    """The `members` of P that were found in the group, however few. `finite` is Aut Λ.

    The `homomorphisms` are trivial on the group, and the `separators` among them tell so many
    `distinct` cosets of the `table` apart. There is no table if the members have too many cosets.
    """

    group: ReflectionGroup
    finite: AutomorphismGroup
    members: CuspSubgroup
    homomorphisms: Sequence[Homomorphism]
    table: CosetTable | None
    separators: Sequence[Homomorphism]
    distinct: int

    @property
    def is_complete(self) -> bool:
        """Whether the members are shown to be all that there are."""
        return self.table is not None and self.distinct == len(self.table.representatives)

    def translations(self) -> list[Word]:
        """Generators of finite index in all the translations. Raises if too few were found."""
        self._require_finite_index()
        return [*self.members.translations.shifting, *self.members.translations.central]

    def coset_table(self) -> CosetTable:
        """Raises if there is none."""
        self._require_finite_index()
        if self.table is None:
            raise COSETS.hit("the words found leave too many cosets")
        return self.table

    def index_bounds(self) -> tuple[int, int]:
        """On the index in P of the group's part of it."""
        return self.distinct, len(self.coset_table().representatives)

    def _require_finite_index(self) -> None:
        if not _has_finite_index(self.group.cusp, self.members):
            name = self.group.name
            raise ROUNDS.hit(f"the translations found in {name} have infinite index in all")


def find_stabiliser(descent: Descent, group_name: str) -> Stabiliser:
    """Takes loops, up from ρ and back down, until the homomorphisms show that none is missing."""
    cusp = descent.cusp
    progress.report("finding the automorphisms of Λ")
    finite = automorphism_group(cusp.definite)
    group = reflection_group(descent, group_name)
    homomorphisms = trivial_on(cusp.lattice, group_name)
    generators = stabiliser_generators(cusp, finite)
    members = CuspSubgroup(cusp, list(generators.values()))
    found = Stabiliser(group, finite, members, homomorphisms, None, (), 1)
    rounds, quick = _rounds(group, finite), [x for x in homomorphisms if not x.is_congruence]
    for number in range(1, ROUNDS.size + 1):
        progress.report(f"finding words that fix a cusp, round {number}")
        known = len(members.generators)
        members.absorb(next(rounds))
        if len(members.generators) > known and _has_finite_index(cusp, members):
            table = _cosets(cusp, members, generators)
            separation = separating(quick, table.representatives) if table else ([], 1)
            found = Stabiliser(group, finite, members, homomorphisms, table, *separation)
            if found.is_complete:
                return found
    if found.table:
        separation = separating(homomorphisms, found.table.representatives)
        return Stabiliser(group, finite, members, homomorphisms, found.table, *separation)
    return found


def commutator_translations(descent: Descent, group_name: str) -> list[Word]:
    """Translations of finite index, or none, with no need of Aut Λ or of roots in Λ.

    A loop in the plane that turns ρ fixes only the point 0. Its commutators with the translations
    of L move in every direction, and lie in the group as that is normal.
    """
    progress.report("finding translations as commutators")
    cusp = descent.cusp
    roots = (
        (row.kind, cusp.over(cusp.origin, row.kind.height, row.kind.norm)) for row in descent.rows
    )
    supply = [
        Reflection.of(cusp.lattice, root, unit)
        for kind, root in roots
        if root
        for unit in kind.units
    ]
    ups = [cusp.translation(cusp.origin, z) for z in cusp.central]
    supply += [reflection.moved(up) for reflection in supply for up in ups]
    group = ReflectionGroup(group_name, descent, [supply])
    members = CuspSubgroup(cusp, list(map(cusp.lift, cusp.period)))
    members.absorb(_loops(group, random.Random(0), in_plane=True))
    found = members.translations
    return [*found.shifting, *found.central] if _has_finite_index(cusp, members) else []


def _rounds(group: ReflectionGroup, finite: AutomorphismGroup) -> Iterator[list[Word]]:
    chooser = random.Random(0)
    # Loops in the plane come first: they do not move Λ, which keeps later words short.
    yield _seeds(group, finite) + _loops(group, chooser, in_plane=True)
    for source in itertools.cycle([_loops, _forks]):
        yield source(group, chooser)


def _seeds(group: ReflectionGroup, finite: AutomorphismGroup) -> list[Word]:
    """Reflections of Λ among the generators of its group, and Lemma 5.1's translations."""
    cusp, seeds = group.cusp, list[Word]()
    for g in finite.generators:
        if isinstance(g, Reflection):
            root = cusp.vector(g.root, 0, 0)
            if group.name != SHORT_ROOTS or cusp.lattice.norm(root) == 1:
                seeds.append(Reflection.of(cusp.lattice, root, g.unit))
    return seeds + try_translations(cusp, group.name)


def _loops(group: ReflectionGroup, chooser: random.Random, in_plane: bool = False) -> list[Word]:
    cusp, found = group.cusp, []
    for trial in range(_LOOPS_PER_ROUND):
        up = group.random_word(chooser, 1 + trial % 3, in_plane)
        down, null = descend(group.descent, apply(up.matrix, cusp.rho), chooser)
        if not cusp.height(null):
            found.append(product(cusp.lattice, letters(product(cusp.lattice, [down, up]))))
    return found


def _forks(group: ReflectionGroup, chooser: random.Random) -> list[Word]:
    """Two ways down from a random line. These meet relations far from the lattice."""
    cusp, found = group.cusp, []
    for trial in range(_LOOPS_PER_ROUND):
        null = random_null(cusp, chooser, 2 + trial % 3)
        (first, one), (second, other) = (descend(group.descent, null, chooser) for _ in range(2))
        if not cusp.height(one) and not cusp.height(other):
            found.append(product(cusp.lattice, [first, (second, -1)]))
    return found


def _cosets(
    cusp: Cusp, members: CuspSubgroup, generators: Mapping[str, fmpz_mat]
) -> CosetTable | None:
    preferred = _with_own_translations(members, generators)
    # If there are too many, a later round may yet find members enough.
    with unless_capped():
        return enumerate_cosets(members, preferred, cusp.lattice.identity())
    return None


def _with_own_translations(
    subgroup: CuspSubgroup, generators: Mapping[str, fmpz_mat]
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

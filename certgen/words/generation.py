"""The words that show some listed reflections to generate Reflec or Reflec_0.

The listed group goes through the same descent and cosets as the whole, in its own words.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import add, invert
from certgen.descent.cusp import Cusp
from certgen.descent.rows import Row
from certgen.descent.search import SHORT_ROOTS, family
from certgen.errors import InputError, OutOfReach
from certgen.lattices.hermitian import Vector
from certgen.lattices.reflections import Reflection
from certgen.words.listed import ListedGroup
from certgen.words.orbits import Cusps
from certgen.words.words import Word


@dataclass(frozen=True)
class Generation:
    """Each of the `elements` is a word in the `listed` reflections, or a mere automorphism.

    Among the words are the reflections `in_rows`: the descent's, modulo translations.
    """

    listed: Sequence[Reflection]
    elements: Mapping[str, Word | fmpz_mat]
    in_rows: Mapping[str, Reflection]


def require_members(listed: Sequence[Reflection], group_name: str) -> None:
    if not listed:
        raise InputError("no reflection is listed")
    if group_name == SHORT_ROOTS and any(each.lattice.norm(each.root) != 1 for each in listed):
        raise InputError("a listed root is not short, so its reflection is not one of Reflec_0")


def find_generation(cusps: Cusps, listed: Sequence[Reflection]) -> Generation:
    group, table = cusps.stabiliser.group, cusps.stabiliser.coset_table()
    require_members(listed, group.name)
    if not (cusps.fills_group and cusps.stabiliser.is_complete):
        raise OutOfReach(f"the index of {group.name} is not known exactly from a list of its cusps")
    wanted = table.elements() | {name: move.word for name, move in cusps.moves().items()}
    for name in table.rows:
        p = table.generators[name]
        for number, reflection in enumerate(listed, 1):
            wanted[f"{name}.s{number}"] = reflection.moved(p)
            wanted[f"s{number}.{name}"] = reflection.moved(invert(p))
    reflections = (each for row in group.descent.rows for each in _in_row(group.cusp, row))
    in_rows = {f"row{number}": each for number, each in enumerate(reflections, 1)}
    subgroup = ListedGroup(cusps, listed)
    elements = {
        name: each if isinstance(each, fmpz_mat) else subgroup.express(each.matrix)
        for name, each in (wanted | in_rows).items()
    }
    return Generation(listed, elements, in_rows)


def _in_row(cusp: Cusp, row: Row) -> Iterator[Reflection]:
    for root in _row_roots(cusp, row):
        for unit in row.kind.units:
            yield Reflection(cusp.lattice, root, unit)


def _row_roots(cusp: Cusp, row: Row) -> Iterator[Vector]:
    """One from each class under translations."""
    kind, h = row.kind, row.kind.height
    steps = [(x / h.norm).coordinates for x in kind.basis]
    for centre in cusp.period_span.cosets(
        family(cusp, kind, row.radius_squared).basis, cusp.origin
    ):
        if root := cusp.over(centre, h, kind.norm):
            for u in cusp.central_span.cosets(steps, cusp.ring.zero.coordinates):
                yield add(root, cusp.vector(cusp.origin, 0, cusp.ring.element(u) * h))

"""Generators of the stabiliser P of ρ's line, and the cosets in P of a subgroup."""

from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.rings import EISENSTEIN
from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.lattices.automorphisms import AutomorphismGroup
from certgen.lattices.reflections import Reflection
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.words import Word, product

COSET_LIMIT = 100


def stabiliser_generators(cusp: Cusp, finite: AutomorphismGroup) -> dict[str, fmpz_mat]:
    """Generators of P: translations t, central ones z, automorphisms a of Λ and units u."""
    ring = cusp.ring
    units = [ring.basis[1], -ring.one] if ring is EISENSTEIN else ring.basis[1::2]
    linear = [g.matrix if isinstance(g, Reflection) else g for g in finite.generators]
    kinds = {
        "t": [cusp.lift(x) for x in cusp.period],
        "z": [cusp.translation(cusp.origin, z) for z in cusp.central],
        "a": [cusp.extend(matrix) for matrix in linear],
        "u": [cusp.on_plane(unit) for unit in units],
    }
    return {f"{k}{n}": matrix for k, each in kinds.items() for n, matrix in enumerate(each, 1)}


@dataclass(frozen=True)
class CosetTable:
    """For each generator p outside the group, and each representative c: p·c = word·c'."""

    subgroup: CuspSubgroup
    generators: dict[str, fmpz_mat]
    members: dict[str, Word]
    representatives: list[fmpz_mat]
    rows: dict[str, list[tuple[Word, int]]]

    def locate(self, matrix: fmpz_mat) -> tuple[Word, int] | None:
        """A word and a representative's number whose product is this element of P."""
        for number, representative in enumerate(self.representatives):
            if (word := self.subgroup.express(matrix * invert(representative))) is not None:
                return word, number
        return None


def enumerate_cosets(
    subgroup: CuspSubgroup, generators: dict[str, fmpz_mat], one: fmpz_mat
) -> CosetTable | None:
    """None if there are too many."""
    members = {
        k: w for k, matrix in generators.items() if (w := subgroup.express(matrix)) is not None
    }
    rows: dict[str, list[tuple[Word, int]]] = {
        name: [] for name in generators if name not in members
    }
    table = CosetTable(subgroup, generators, members, [one], rows)
    for representative in table.representatives:
        for name, row in rows.items():
            image = generators[name] * representative
            if (entry := table.locate(image)) is None:
                if len(table.representatives) == COSET_LIMIT:
                    return None
                entry = product(subgroup.translations.lattice, []), len(table.representatives)
                table.representatives.append(image)
            row.append(entry)
    return table

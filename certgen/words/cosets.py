"""Generators of the stabiliser P of ρ's line, and the cosets in P of a subgroup."""

from dataclasses import dataclass

from flint import fmpz_mat

from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import AutomorphismGroup
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import Cap
from certgen.words.stabiliser import CuspSubgroup
from certgen.words.units import unit_generators
from certgen.words.words import Word, product

COSETS = Cap("cosets of the stabiliser", 100)


def stabiliser_generators(cusp: Cusp, finite: AutomorphismGroup) -> dict[str, fmpz_mat]:
    """Generators of P: translations t, central ones z, automorphisms a of Λ and units u."""
    linear = [g.matrix if isinstance(g, Reflection) else g for g in finite.generators]
    kinds = {
        "t": [cusp.lift(x) for x in cusp.period],
        "z": [cusp.translation(cusp.origin, z) for z in cusp.central],
        "a": [cusp.extend(matrix) for matrix in linear],
        "u": [cusp.on_plane(unit) for unit in unit_generators(cusp.ring)],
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

    def express(self, matrix: fmpz_mat) -> Word:
        """A word for an element of P that should be a member."""
        word = self.subgroup.express(matrix)
        if word is None:
            raise OutOfReach("no word was found for an element that fixes a cusp")
        return word

    def elements(self) -> dict[str, Word | fmpz_mat]:
        """All that the table names: a word for each member, and a matrix for each of the others.

        The representatives are c0, c1, …, and the word in p's row under c1 is `p.c1`, unless empty.
        """
        named = {name: self.members.get(name, matrix) for name, matrix in self.generators.items()}
        named["c0"] = product(self.subgroup.translations.lattice, [])
        named |= {f"c{k}": matrix for k, matrix in enumerate(self.representatives) if k}
        for name, row in self.rows.items():
            named |= {f"{name}.c{k}": word for k, (word, _) in enumerate(row) if word.length}
        return named


def enumerate_cosets(
    subgroup: CuspSubgroup, generators: dict[str, fmpz_mat], one: fmpz_mat
) -> CosetTable:
    """Raises CapHit if there are too many."""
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
                COSETS.require(len(table.representatives) + 1)
                entry = product(subgroup.translations.lattice, []), len(table.representatives)
                table.representatives.append(image)
            row.append(entry)
    return table

"""The rule `products`: matrices that lie in the group that some automorphisms generate."""

from collections.abc import Mapping
from dataclasses import dataclass

from certcheck.algebra.conditions import about, require
from certcheck.algebra.lattices import Lattice
from certcheck.kernel.facts import Fact
from certcheck.kernel.words import Matrices, Word, define


@dataclass(frozen=True)
class Products(Fact):
    """`generators` are in Aut L, and `members`, which include them, are in their group."""

    lattice: Lattice
    generators: Matrices
    members: Matrices


def products(
    lattice: Lattice, generators: Matrices, words: Mapping[str, Word] | None = None
) -> Products:
    """The group need not be one of reflections, so this fact is no `Words`."""
    require(generators.keys().isdisjoint(words or {}), "a name is defined twice")
    for name, matrix in generators.items():
        with about(f"generator `{name}`"):
            lattice.require_automorphism(matrix)
    members = dict(generators)
    define(lattice, members, words or {}, conjugators={})
    return Products(lattice, generators, members)

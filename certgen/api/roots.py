"""Roots, their reflections and their diagrams."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import TypeAlias

import networkx
from sympy import Expr, ImmutableMatrix, MatrixBase

from certgen.algebra.rings import Scalar
from certgen.api import numbers
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.numbers import NumberLike, VectorLike
from certgen.errors import InputError
from certgen.input.elements import roots_from
from certgen.lattices import hermitian
from certgen.lattices.reflections import Reflection as Letter


@dataclass(frozen=True, repr=False)
class Reflection:
    """A letter of a word. It multiplies `root` on the right by `unit`."""

    _letter: Letter

    @cached_property
    def root(self) -> ImmutableMatrix:
        return numbers.to_column(self._letter.lattice.entries(self._letter.root))

    @property
    def unit(self) -> Expr:
        return numbers.to_sympy(self._letter.unit)

    @cached_property
    def matrix(self) -> ImmutableMatrix:
        return numbers.to_matrix(self._letter.lattice.matrix_entries(self._letter.matrix))

    def __reduce__(self) -> tuple[type["Reflection"], tuple[Letter]]:
        # A new letter has no cached matrix, which flint could not pickle.
        return Reflection, (replace(self._letter),)

    def __repr__(self) -> str:
        entries = ", ".join(map(str, self._letter.lattice.entries(self._letter.root)))
        return f"<Reflection in [{entries}] by {self._letter.unit}>"


RootLike: TypeAlias = VectorLike | Reflection | Mapping[str, VectorLike | NumberLike]


def roots_and_units(
    space: hermitian.Lattice, roots: Iterable[RootLike]
) -> list[tuple[list[Scalar], Scalar | None]]:
    """As numbers of the ring, for `roots_from` to check."""
    if isinstance(roots, MatrixBase):
        raise InputError("give the roots as a list: a matrix could mean its rows or its columns")
    given = enumerate(numbers.listed(roots, "roots"), start=1)
    return [_root_and_unit(space, root, f"root {k}") for k, root in given]


def _root_and_unit(
    space: hermitian.Lattice, root: RootLike, name: str
) -> tuple[list[Scalar], Scalar | None]:
    entries, unit = root, None
    if isinstance(root, Reflection):
        entries, unit = root.root, root.unit
    elif isinstance(root, Mapping):
        if "root" not in root or not set(root) <= {"root", "unit"}:
            raise InputError(f"{name} must have the key 'root', perhaps 'unit', and no other")
        entries, unit = root["root"], root.get("unit")
    multiplier = None if unit is None else numbers.scalar(unit, space.ring, f"the unit of {name}")
    return numbers.vector(entries, space.ring, name), multiplier


def _space(lattice: Lattice) -> hermitian.Lattice:
    return unwrapped(lattice).lorentzian


def reflection(lattice: Lattice, root: VectorLike, unit: NumberLike = -1) -> ImmutableMatrix:
    """The isometry of `lattice.lorentzian` that multiplies the root on the right by the unit."""
    space = _space(lattice)
    entries = numbers.vector(root, space.ring, "the root")
    multiplier = numbers.scalar(unit, space.ring, "the unit")
    [(vector, _)] = roots_from(space, [(entries, multiplier)])
    return Reflection(Letter(space, vector, multiplier)).matrix


def diagram(lattice: Lattice, roots: Iterable[RootLike]) -> "networkx.Graph[int]":
    """Roots of `lattice.lorentzian`, numbered from 0, with an edge where two are not orthogonal.

    A node has `root`, `norm` and `unit`, which is None unless it was given. The edge between
    a < b has `product`, which is <a|b>, and `weight`, which is |<a|b>|² over the two norms.
    """
    space = _space(lattice)
    found = roots_from(space, roots_and_units(space, roots))
    graph: networkx.Graph[int] = networkx.Graph()
    for number, (root, unit) in enumerate(found):
        column = numbers.to_column(space.entries(root))
        norm = int(space.norm(root))
        graph.add_node(number, root=column, norm=norm, unit=unit and numbers.to_sympy(unit))
    for a, b in combinations(graph, 2):
        if product := space.product(found[a][0], found[b][0]):
            weight = product.norm / (graph.nodes[a]["norm"] * graph.nodes[b]["norm"])
            graph.add_edge(a, b, product=numbers.to_sympy(product), weight=weight)
    return graph

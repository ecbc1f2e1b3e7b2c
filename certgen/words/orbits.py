"""The orbits of a reflection group W on null lines.

The lines that descent leaves fall into finitely many orbits under the stabiliser P. So each
W-orbit holds ρ or some c·v, for v from one of these and c a coset's representative. Random words
show which of those are equivalent: they are the edges of a graph, whose components are the cusps.
"""

import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul

import networkx as nx
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.algebra.randomness import pick
from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import LineClass, line_class
from certgen.descent.search import find_descent
from certgen.descent.splitting import line_invariants
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Vector, apply
from certgen.runs import progress
from certgen.runs.budget import Cap, spend
from certgen.words.cosets import CosetTable
from certgen.words.descending import descend
from certgen.words.holes import HoleOrbits, Holes, find_holes
from certgen.words.loops import Stabiliser, find_stabiliser
from certgen.words.words import Word, moved, product

Node = tuple[int, int]
"""The number of a P-orbit and of a coset."""
RHO: Node = (-1, 0)

Place = tuple[int, fmpz_mat]
"""A number k and an element p of P, which stand for the line of p·starts[k]."""

JOINING_TRIALS = Cap("trials to join cusps", 150)

_SAMPLED_STABILISERS = 40
_TURNS = 6


@dataclass(frozen=True)
class Move:
    """`word` sends `vector` to the line of a representative."""

    vector: Vector
    word: Word


@dataclass(frozen=True)
class Cusps:
    """One of the `starts` is in each P-orbit of the lines that descent leaves.

    `invariants` are those of each start, and last of ρ. `roots` has the first node of each
    component of the `graph`, ρ's first. `places` has each class of lines under translations,
    or with `orbits` each over one of their points.
    """

    stabiliser: Stabiliser
    starts: Sequence[Vector]
    invariants: Sequence[tuple[int, tuple[int, ...]]]
    places: Mapping[LineClass, Place]
    graph: "nx.DiGraph[Node]"
    roots: Sequence[Node]
    orbits: HoleOrbits | None = None

    @property
    def cusp(self) -> Cusp:
        return self.stabiliser.group.cusp

    @property
    def bounds(self) -> tuple[int, int]:
        """On the number of cusps."""
        return len({self.invariants[number] for number, _ in self.roots}), len(self.roots)

    @property
    def fills_group(self) -> bool:
        """Whether the cusps show that Aut L = W·P."""
        first, *others = (self.invariants[number] for number, _ in self.roots)
        return first not in others

    def vector(self, node: Node) -> Vector:
        if node == RHO:
            return self.cusp.rho
        return apply(self.stabiliser.coset_table().representatives[node[1]], self.starts[node[0]])

    def settle(self, null: Vector) -> tuple[Word, Node]:
        """A word that sends a line that nothing lowers to the line of a root, and that root."""
        return self._settle(*_place(self.cusp, self.orbits, self.places, null))

    def moves(self) -> dict[str, Move]:
        """For each start, and each root's image under each generator of P outside the group."""
        table, one = self.stabiliser.coset_table(), self.cusp.lattice.identity()
        wanted = [(number, one) for number in range(len(self.starts))]
        # The checker would find the others in an orbit only by going through all the holes.
        wanted += self.places.values() if self.orbits else ()
        for number, coset in self.roots[1:]:
            c = table.representatives[coset]
            wanted += [(number, table.generators[name] * c) for name in table.rows]
        places = {
            apply(element, self.starts[number]): (number, element) for number, element in wanted
        }
        kept = set(map(self.vector, self.roots))
        moves = [Move(v, self._settle(*place)[0]) for v, place in places.items() if v not in kept]
        return {f"m{number}": move for number, move in enumerate(moves, 1)}

    def _settle(self, number: int, element: fmpz_mat) -> tuple[Word, Node]:
        correction, coset = _locate(self.stabiliser.coset_table(), element)
        root = next(root for root in self.roots if nx.has_path(self.graph, (number, coset), root))
        path = nx.shortest_path(self.graph, (number, coset), root)
        steps = [self.graph.edges[edge]["word"] for edge in nx.utils.pairwise(path)]
        return product(self.cusp.lattice, [*steps[::-1], (correction, -1)]), root


def find_cusps(stabiliser: Stabiliser, holes: Holes) -> Cusps:
    progress.report("counting cusps")
    search, cusp = _CuspSearch(stabiliser, holes.orbits), stabiliser.group.cusp
    for line in holes.lines:
        spend(200 * cusp.lattice.dimension)
        if line_class(cusp, line)[0] not in search.places:
            search.add_orbit(line)
    invariants = [line_invariants(cusp.lattice, null) for null in (*search.starts, cusp.rho)]
    search.join(invariants)
    roots = sorted(map(min, nx.weakly_connected_components(search.graph)))
    starts, places, graph = search.starts, search.places, search.graph
    return Cusps(stabiliser, starts, invariants, places, graph, roots, holes.orbits)


def survey(cusp: Cusp, group_name: str) -> Cusps:
    """The three searches in turn: for the descent, the stabiliser and the cusps."""
    descent = find_descent(cusp, group_name)
    return find_cusps(find_stabiliser(descent, group_name), find_holes(descent))


def _normal_form(cusp: Cusp, orbits: HoleOrbits | None, null: Vector) -> tuple[LineClass, fmpz_mat]:
    """A name for a line that descent leaves, and the element of P that normalises it."""
    carrier = orbits.carrier(cusp.point(null)) if orbits else cusp.lattice.identity()
    name, translation = line_class(cusp, apply(carrier, null))
    return name, translation * carrier


def _place(
    cusp: Cusp, orbits: HoleOrbits | None, places: Mapping[LineClass, Place], null: Vector
) -> Place:
    name, normaliser = _normal_form(cusp, orbits, null)
    number, element = places[name]
    return number, invert(normaliser) * element


def _locate(table: CosetTable, matrix: fmpz_mat) -> tuple[Word, int]:
    entry = table.locate(matrix)
    if entry is None:
        raise OutOfReach("an element of the stabiliser is in none of the cosets found")
    return entry


class _CuspSearch:
    """The graph while it grows."""

    def __init__(self, stabiliser: Stabiliser, orbits: HoleOrbits | None) -> None:
        self._orbits, self._chooser = orbits, random.Random(0)
        self._group, self._table = stabiliser.group, stabiliser.coset_table()
        self._cusp, self._lattice = self._group.cusp, self._group.cusp.lattice
        self.starts: list[Vector] = []
        self.places: dict[LineClass, Place] = {}
        self.graph: nx.DiGraph[Node] = nx.DiGraph()
        self.graph.add_node(RHO)

    def add_orbit(self, start: Vector) -> None:
        """For each class in the P-orbit, record what sends `start` to its normal form."""
        table, number = self._table, len(self.starts)
        self.starts.append(start)
        self.graph.add_nodes_from((number, c) for c in range(len(table.representatives)))
        rotations = [matrix for name, matrix in table.generators.items() if name[0] in "au"]
        if self._orbits:
            # Carried back to the listed hole, random elements soon generate its stabiliser.
            drawn = ([pick(self._chooser, rotations) for _ in range(30)] for _ in range(_TURNS))
            rotations = [reduce(mul, factors) for factors in drawn]
        fixers: list[fmpz_mat] = []

        def normalised(element: fmpz_mat) -> tuple[LineClass, fmpz_mat]:
            spend(200 * self._lattice.dimension)
            name, normaliser = _normal_form(self._cusp, self._orbits, apply(element, start))
            return name, normaliser * element

        def rotated(known: tuple[LineClass, fmpz_mat]) -> Iterator[tuple[LineClass, fmpz_mat]]:
            for rotation in rotations:
                name, element = normalised(rotation * known[1])
                if name in self.places and len(fixers) < _SAMPLED_STABILISERS:
                    fixers.append(invert(self.places[name][1]) * element)
                yield name, element

        first = normalised(self._lattice.identity())
        for name, element in closure([first], rotated, key=lambda known: known[0]):
            self.places[name] = number, element
        for fixer in fixers if len(table.representatives) > 1 else ():
            self._relate(number, product(self._lattice, []), number, fixer)

    def join(self, invariants: Sequence[object]) -> None:
        """Goes up from each start at random and down again, while that may still join two nodes."""
        cusp, chooser = self._cusp, random.Random(0)
        numbers = range(len(self.starts))
        for trial in range(JOINING_TRIALS.size):
            if all(self._is_settled(number, invariants) for number in numbers):
                return
            progress.report(f"joining cusps, trial {trial + 1}")
            for number, start in enumerate(self.starts):
                if self._is_settled(number, invariants):
                    continue
                up = self._group.random_word(chooser, 1 + trial % 3)
                down, null = descend(self._group.descent, apply(up.matrix, start), chooser)
                place = self._place(null) if cusp.height(null) else (-1, None)
                self._relate(number, product(self._lattice, [down, up]), *place)

    def _place(self, null: Vector) -> Place:
        return _place(self._cusp, self._orbits, self.places, null)

    def _relate(self, source: int, word: Word, target: int, element: fmpz_mat | None) -> None:
        """`word` sends starts[source] to element·starts[target], or with no element to ρ."""
        for coset, c in enumerate(self._table.representatives):
            here, step, there = (source, coset), moved(word, c) if coset else word, RHO
            if element is not None:
                correction, image = _locate(self._table, c * element)
                step, there = product(self._lattice, [(correction, -1), step]), (target, image)
            if not nx.has_path(self.graph, here, there):
                self.graph.add_edge(here, there, word=step)
                self.graph.add_edge(there, here, word=product(self._lattice, [(step, -1)]))

    def _is_settled(self, number: int, invariants: Sequence[object]) -> bool:
        """Whether it is joined to all the nodes that it could be."""
        spend(30 + 2 * len(self.graph))
        joined = nx.descendants(self.graph, (number, 0)) | {(number, 0)}
        alike = (node for node in self.graph if invariants[node[0]] == invariants[number])
        return RHO in joined or joined.issuperset(alike)

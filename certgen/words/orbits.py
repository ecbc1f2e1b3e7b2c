"""The orbits of a reflection group W on null lines.

The lines that descent leaves fall into finitely many orbits under the stabiliser P. So each
W-orbit holds ρ or some c·v, for v from one of these and c a coset's representative. Random words
show which of those are equivalent: they are the edges of a graph, whose components are the cusps.
"""

import random
from dataclasses import dataclass
from functools import cached_property

import networkx as nx
from flint import fmpz_mat

from certgen.algebra.spans import invert, size
from certgen.descent.lowering import LineClass, hole_lines, line_class
from certgen.descent.splitting import line_invariants
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Vector, apply
from certgen.runs import progress
from certgen.words.descending import descend
from certgen.words.loops import StabiliserSearch
from certgen.words.words import Word, moved, product

Node = tuple[int, int]
"""The number of a P-orbit and of a coset."""
RHO: Node = (-1, 0)

_TRIALS = 150
_SAMPLED_STABILISERS = 40


@dataclass(frozen=True)
class Move:
    """`word` sends `vector` to the line of a representative."""

    vector: Vector
    word: Word


class CuspSearch:
    def __init__(self, search: StabiliserSearch) -> None:
        self._search, self._cusp = search, search.descent.cusp
        self._lattice = self._cusp.lattice
        self.starts: list[Vector] = []
        self._classes: dict[LineClass, tuple[int, fmpz_mat]] = {}
        self._graph: nx.DiGraph[Node] = nx.DiGraph()
        self._graph.add_node(RHO)
        for line in sorted(hole_lines(search.descent), key=lambda v: (size(v), v)):
            if line_class(self._cusp, line)[0] not in self._classes:
                self._add_orbit(line)
        self._join()

    def _add_orbit(self, start: Vector) -> None:
        """For each class in the P-orbit, record what sends `start` to its normal form."""
        table, number = self._search.table, len(self.starts)
        self.starts.append(start)
        self._graph.add_nodes_from((number, c) for c in range(len(table.representatives)))
        rotations = [matrix for name, matrix in table.generators.items() if name[0] in "au"]
        pending, samples = [self._lattice.identity()], 0
        for element in pending:
            name, translation = line_class(self._cusp, apply(element, start))
            element = translation * element
            if name not in self._classes:
                self._classes[name] = number, element
                pending += [rotation * element for rotation in rotations]
            elif samples < _SAMPLED_STABILISERS and len(table.representatives) > 1:
                samples += 1
                fixer = invert(self._classes[name][1]) * element
                self._relate(number, product(self._lattice, []), number, fixer)

    def _place(self, null: Vector) -> tuple[int, fmpz_mat]:
        """For a line that nothing lowers: k and p in P such that it is the line of p·starts[k]."""
        name, translation = line_class(self._cusp, null)
        number, element = self._classes[name]
        return number, invert(translation) * element

    def _locate(self, matrix: fmpz_mat) -> tuple[Word, int]:
        entry = self._search.table.locate(matrix)
        if entry is None:
            raise OutOfReach("an element of the stabiliser is in none of the cosets found")
        return entry

    def _relate(self, source: int, word: Word, target: int, element: fmpz_mat | None) -> None:
        """`word` sends starts[source] to element·starts[target], or with no element to ρ."""
        for coset, c in enumerate(self._search.table.representatives):
            here, step, there = (source, coset), moved(word, c) if coset else word, RHO
            if element is not None:
                correction, image = self._locate(c * element)
                step, there = product(self._lattice, [(correction, -1), step]), (target, image)
            if not nx.has_path(self._graph, here, there):
                self._graph.add_edge(here, there, word=step)
                self._graph.add_edge(there, here, word=product(self._lattice, [(step, -1)]))

    def _join(self) -> None:
        chooser = random.Random(0)
        for trial in range(_TRIALS):
            progress.report(f"joining cusps, trial {trial + 1}")
            for number, start in enumerate(self.starts):
                if self._is_settled(number):
                    continue
                up = self._search.random_word(chooser, 1 + trial % 3)
                down, null = descend(self._search.descent, apply(up.matrix, start), chooser)
                place = self._place(null) if self._cusp.height(null) else (-1, None)
                self._relate(number, product(self._lattice, [down, up]), *place)

    def _is_settled(self, number: int) -> bool:
        """Whether it is joined to all the nodes that it could be."""
        joined = nx.descendants(self._graph, (number, 0)) | {(number, 0)}
        alike = (n for n in self._graph if self.invariants[n[0]] == self.invariants[number])
        return RHO in joined or joined.issuperset(alike)

    @cached_property
    def invariants(self) -> list[tuple[int, tuple[int, ...]]]:
        """Of each start, and last of ρ."""
        return [line_invariants(self._lattice, null) for null in (*self.starts, self._cusp.rho)]

    @cached_property
    def roots(self) -> list[Node]:
        """The first node of each component, ρ's first."""
        return sorted(min(component) for component in nx.weakly_connected_components(self._graph))

    def vector(self, node: Node) -> Vector:
        if node == RHO:
            return self._cusp.rho
        return apply(self._search.table.representatives[node[1]], self.starts[node[0]])

    def _settle(self, number: int, element: fmpz_mat) -> tuple[Word, Node]:
        """A word that sends element·starts[number] to the line of a root."""
        correction, coset = self._locate(element)
        root = next(root for root in self.roots if nx.has_path(self._graph, (number, coset), root))
        path = nx.shortest_path(self._graph, (number, coset), root)
        steps = [self._graph.edges[edge]["word"] for edge in nx.utils.pairwise(path)]
        return product(self._lattice, [*steps[::-1], (correction, -1)]), root

    def settle(self, null: Vector) -> tuple[Word, Node]:
        """The same for any line that nothing lowers."""
        return self._settle(*self._place(null))

    @cached_property
    def moves(self) -> list[Move]:
        """For each start, and each root's image under each generator of P outside the group."""
        if not self.starts:
            return []
        table, one = self._search.table, self._lattice.identity()
        wanted = [(number, one) for number in range(len(self.starts))]
        for number, coset in self.roots[1:]:
            c = table.representatives[coset]
            wanted += [(number, table.generators[name] * c) for name in table.rows]
        vectors = {
            apply(element, self.starts[number]): (number, element) for number, element in wanted
        }
        kept = set(map(self.vector, self.roots))
        return [Move(v, self._settle(*place)[0]) for v, place in vectors.items() if v not in kept]

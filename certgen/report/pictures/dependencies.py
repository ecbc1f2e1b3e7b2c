"""A graph of what rests on what, in columns from the premises on the left."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

import networkx as nx

from certgen.report.pictures.shapes import Box, Outline, Picture, Shape, spot

_LETTER = 6.7
_LONGEST_NAME = 40
_BOX_HEIGHT = 22
_MARGIN = 8


@dataclass(frozen=True)
class Node:
    name: str
    style: str
    link: str | None = None

    @property
    def text(self) -> str:
        is_short = len(self.name) <= _LONGEST_NAME
        return self.name if is_short else "…" + self.name[1 - _LONGEST_NAME :]


def draw_graph(
    nodes: Sequence[Node], edges: Iterable[tuple[int, int]], title: str, gap: int = 44
) -> Picture:
    """An edge is a pair of places in `nodes`, the premise first. Implied edges are left out."""
    whole: nx.DiGraph[int] = nx.DiGraph(sorted(edges))
    graph: nx.DiGraph[int] = nx.DiGraph(sorted(nx.transitive_reduction(whole).edges))
    parts = sorted(nx.weakly_connected_components(graph), key=lambda part: (-len(part), min(part)))
    shapes: list[Shape] = []
    width, top = 0.0, float(_MARGIN)
    for part in parts:
        piece: nx.DiGraph[int] = nx.DiGraph([edge for edge in graph.edges if edge[0] in part])
        drawn, corner = _draw_part(nodes, piece, top, gap)
        shapes += drawn
        width, top = max(width, corner.real), corner.imag + _MARGIN
    return Picture(round(width) + _MARGIN, round(top), tuple(shapes), title)


def _draw_part(
    nodes: Sequence[Node], graph: nx.DiGraph[int], top: float, gap: int
) -> tuple[list[Shape], complex]:
    columns = _columns(graph)
    _untangle(graph, columns)
    widths = [
        20 + _LETTER * max(len(nodes[k].text) for k in column if k >= 0) for column in columns
    ]
    lefts = list(accumulate((width + gap for width in widths), initial=float(_MARGIN)))
    heights = [[_BOX_HEIGHT + 8 if k >= 0 else 9 for k in column] for column in columns]
    tallest = max(map(sum, heights))
    spans: dict[int, tuple[complex, complex]] = {}
    for column, left, width, rows in zip(columns, lefts, widths, heights, strict=False):
        spare = (tallest - sum(rows)) / len(rows)
        bottoms = accumulate(row + spare for row in rows)
        for k, row, bottom in zip(column, rows, bottoms, strict=True):
            start = complex(left, top + bottom - (row + spare) / 2)
            spans[k] = start, start + width
    shapes: list[Shape] = []
    for premise, user in graph.edges:
        start, end = spans[premise][1], spans[user][0]
        curve = f"M{spot(start)}C{spot(start + gap / 2)} {spot(end - gap / 2)} {spot(end)}"
        shapes.append(Outline("edge", curve + f"L{spot(spans[user][1])}" * (user < 0)))
    for k, (start, end) in spans.items():
        if k >= 0:
            corner, size = start - _BOX_HEIGHT * 0.5j, end - start + _BOX_HEIGHT * 1j
            shapes.append(Box(nodes[k].style, corner, size, nodes[k].text, nodes[k].link))
    return shapes, complex(lefts[-1] - gap, top + tallest)


def _columns(graph: nx.DiGraph[int]) -> list[list[int]]:
    """Sort into columns, and give each long edge a negative node in every column that it passes."""
    depth = {k: d for d, layer in enumerate(nx.topological_generations(graph)) for k in layer}
    for k in graph:
        if not graph.pred[k]:
            depth[k] = min(depth[user] for user in graph[k]) - 1
    lanes: dict[tuple[int, int], int] = {}
    for premise, user in list(graph.edges):
        passed = range(depth[premise] + 1, depth[user])
        route = [lanes.setdefault((premise, d), -1 - len(lanes)) for d in passed]
        depth.update(zip(route, passed, strict=True))
        graph.remove_edge(premise, user)
        graph.add_edges_from(pairwise([premise, *route, user]))
    return [sorted(k for k in depth if depth[k] == d) for d in range(max(depth.values()) + 1)]


def _untangle(graph: nx.DiGraph[int], columns: list[list[int]]) -> None:
    """Sweep to and fro, and sort each column by the mean place of its nodes' neighbours."""
    place = {k: (row + 0.5) / len(column) for column in columns for row, k in enumerate(column)}
    for sweep, neighbours in [(columns, graph.pred), (columns[::-1], graph.succ)] * 4:
        for column in sweep:
            wanted = {k: fmean([place[n] for n in neighbours[k]] or [place[k]]) for k in column}
            column.sort(key=wanted.__getitem__)
            place.update({k: (row + 0.5) / len(column) for row, k in enumerate(column)})

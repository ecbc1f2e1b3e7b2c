"""The witness of a covering with images, with few pairings and few apexes."""

import string
from collections import Counter
from dataclasses import dataclass

from certgen.coverings.arrays import integers
from certgen.coverings.covering import Witness
from certgen.coverings.frame import Frame
from certgen.coverings.matching import Permutation
from certgen.coverings.orbits import Position, Representative, compose
from certgen.coverings.subdivision import Face

LETTERS = string.ascii_lowercase + string.ascii_uppercase

Facet = tuple[int, int]
"""The number of a simplex, and the corner opposite the facet."""


@dataclass(frozen=True, order=True)
class _Pairing:
    simplex: int
    facet: int
    target: int
    apex: Position
    order: Permutation


def write_witness(frame: Frame, listed: list[Representative]) -> Witness:
    corners = [list(map(tuple, each.piece.simplex.positions.tolist())) for each in listed]
    faces: dict[Position, Face] = {}
    for each, positions in zip(listed, corners, strict=True):
        faces.update(zip(positions, each.piece.faces, strict=True))
    balls = {(ball[0], ball[1:-1]) for face in faces.values() for ball in face}
    known = {*faces, *(position for _, position in balls)}
    pairings = _choose_pairings(listed, corners, known)

    points = set()
    for pairing in pairings:
        if pairing.apex in known:
            continue
        source, *others = listed[pairing.target].piece.faces[pairing.order.index(pairing.facet)]
        if others:
            points.add(pairing.apex)
        else:
            balls.add((source[0], pairing.apex))

    # The sites that are used most get the shortest numbers.
    uses = Counter(position for positions in corners for position in positions)
    uses.update(pairing.apex for pairing in pairings)
    ball_list = sorted(balls, key=lambda ball: (-uses[ball[1]], ball))
    ball_numbers = {ball: number for number, ball in enumerate(ball_list)}
    sum_list = sorted(position for position in faces if position[0] > 1)
    point_list = sorted(points)
    sites = [position for _, position in ball_list] + sum_list + point_list
    numbers = {position: number for number, position in enumerate(sites)}
    ambient = frame.to_ambient(integers([position[1:] for position in point_list]))
    return {
        "balls": [frame.ball_entry(*ball) for ball in ball_list],
        "sums": [
            sorted(ball_numbers[ball[0], ball[1:-1]] for ball in faces[position])
            for position in sum_list
        ],
        "points": [[point[0], *row] for point, row in zip(point_list, ambient, strict=True)],
        "simplices": [[numbers[position] for position in positions] for positions in corners],
        "pairings": [
            [p.simplex, p.facet, p.target, numbers[p.apex], "".join(LETTERS[k] for k in p.order)]
            for p in pairings
        ],
    }


def _choose_pairings(
    listed: list[Representative], corners: list[list[Position]], known: set[Position]
) -> list[_Pairing]:
    """Pair the facets that no two listed simplices share.

    A pairing settles two facets and names the apex of one. Those with a known or common apex go
    first, and each takes as its partner the facet whose apex would cost most.
    """
    facets = {
        (number, k): frozenset(positions[:k] + positions[k + 1 :])
        for number, positions in enumerate(corners)
        for k in range(len(positions))
    }
    sharers = Counter(facets.values())
    apexes = {
        (number, k): listed[number].gluings[k].apex
        for (number, k), facet in facets.items()
        if sharers[facet] == 1
    }
    demand = Counter(apexes.values())

    def cost(facet: Facet) -> tuple[bool, int]:
        return apexes[facet] not in known, -demand[apexes[facet]]

    unsettled = set(apexes)
    pairings = []
    for number, k in sorted(apexes, key=cost):
        if (number, k) not in unsettled:
            continue
        unsettled.remove((number, k))
        gluing = listed[number].gluings[k]
        target, met = listed[gluing.target], gluing.order.index(k)
        choices = [(gluing.target, j) for j in target.orbit(met) if (gluing.target, j) in unsettled]
        partner = max(choices, key=cost, default=(gluing.target, met))
        unsettled.discard(partner)
        order = compose(gluing.order, target.moving(partner[1], met))
        pairings.append(_Pairing(number, k, gluing.target, gluing.apex, order))
    return sorted(pairings)

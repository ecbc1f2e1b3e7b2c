"""The premises are taken on trust here, as the covering in dimension 16 is slow to check."""

from dataclasses import replace
from fractions import Fraction

import pytest

from certcheck.algebra.numbers import quaternion
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import EISENSTEIN, HURWITZ
from certcheck.claims.wording import claims_of
from certcheck.kernel.covering import Balls
from certcheck.paper.deep_holes import deep_holes
from certcheck.paper.leech import BARNES_WALL, FAMILIES
from certcheck.rules.definite.classes import Classes
from tests.definite_examples import assumed_covering
from tests.kernel_examples import HALF, lattice, matrix, rejected

INNER, OUTER = FAMILIES
# One vector of each of the norms 0, 2 and 3.
CLASSES = Classes(
    BARNES_WALL, OUTER.height, tuple(map(matrix, ["0 0 0 0", "1 0 0 0", "1 0 0 (-1+i+j+k)/2"]))
)


def check(families=FAMILIES, classes=CLASSES, squared=Fraction(3, 2), multiple=1):
    return deep_holes(assumed_covering(BARNES_WALL, families, multiple), classes, squared)


def test_gives_the_covering_radius_and_the_holes():
    radius, holes = claims_of(check())
    assert (radius.kind, radius.keys["squared"]) == ("covering-radius", "3/2")
    assert [holes.keys[key] for key in ("height", "residue", "modulus")] == ["1+i", 1, 2]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"classes": replace(CLASSES, lattice=lattice(HURWITZ, "1"))}, "of another lattice"),
        ({"families": (INNER, OUTER, OUTER)}, "and one other family"),
        ({"families": (replace(INNER, height=OUTER.height), OUTER)}, "and one other family"),
        ({"classes": replace(CLASSES, modulus=quaternion(2))}, "not modulo the family's height"),
        ({"multiple": 2}, "period is not the lattice"),
        ({"families": (Balls(Fraction(3, 2)), OUTER)}, "about the lattice points are too large"),
        ({"families": (INNER, replace(OUTER, radius_squared=1))}, "about the holes are too large"),
        ({"classes": replace(CLASSES, orbits=CLASSES.orbits[:2])}, "the second family is empty"),
        ({"squared": Fraction(7, 5)}, "distance from the lattice is not 7/5"),
        ({"squared": Fraction(8, 5)}, "distance from the lattice is not 8/5"),
        ({"families": (INNER, replace(OUTER, modulus=1))}, "orbit 0: its squared distance"),
    ],
)
def test_rejects_a_faulty_hypothesis(changes, message):
    with rejected(message):
        check(**changes)


@pytest.mark.parametrize(
    ("ring", "height", "squared", "message"),
    [
        (EISENSTEIN, number("1+2w"), Fraction(1, 3), "it is not half a lattice vector"),
        (HURWITZ, OUTER.height, HALF, "do not form a 4-design"),
    ],
)
def test_rejects_a_triangle_and_a_cross_polytope(ring, height, squared, message):
    space = lattice(ring, "1")
    families = Balls(squared / 2), Balls(squared / 2, height, 1, int(height.norm()))
    with rejected(message):
        deep_holes(
            assumed_covering(space, families), Classes(space, height, (matrix("1"),)), squared
        )

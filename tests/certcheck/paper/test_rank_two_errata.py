"""Two descriptions at the end of Section 6 fail as printed, and hold as corrected."""

from itertools import combinations, product
from pathlib import Path

import numpy as np
import pytest
import sympy

import certcheck
from certcheck.algebra.matrices import identity, multiply, power, star
from certcheck.algebra.numbers import OMEGA, ONE
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import GAUSSIAN, HURWITZ
from certcheck.kernel.groups import Group
from certcheck.rules.index.reflections import possible_reflections
from tests.kernel_examples import lattice, matrix, vector


@pytest.fixture(scope="module")
def claim():
    report = certcheck.check([Path(__file__).parents[3] / "certificates"], only=["rank-2"])
    assert report.ok

    def find(kind, ring):
        wanted = {"kind": kind, "ring": ring, "group": "Reflec", "gram": [["0", "1"], ["1", "0"]]}
        (found,) = (c for c in report.statements[0].claims if wanted.items() <= c.items())
        return found

    return find


def test_no_gaussian_mirrors_are_the_corners_of_the_printed_quadrilateral():
    plane = lattice(GAUSSIAN, "0 1; 1 0")
    assert set(possible_reflections(Group(plane, "Reflec"))) == {(2, -ONE)}

    # For all r and s, |<r|s>|² = r²s² + |det(r, s)|². Distinct mirrors have |det|² ≥ 1.
    x = sympy.symbols("x:8", real=True)
    columns = sympy.Matrix(2, 2, [x[k] + sympy.I * x[k + 4] for k in range(4)])
    gram, det = columns.H * sympy.Matrix([[0, 1], [1, 0]]) * columns, columns.det()
    assert sympy.expand(gram.det() + det * det.conjugate()) == 0
    least_cosh = 2 * sympy.Rational(2 * 2 + 1, 2 * 2) - 1

    # Sides of lengths a and b meet at a right angle. The perpendiculars at their far ends meet
    # at a cusp only if their unit normals have product ±1.
    a, b = sympy.symbols("a b", positive=True)
    first = sympy.Matrix([sympy.cosh(a), 0, sympy.sinh(a)])
    second = sympy.Matrix([0, sympy.cosh(b), sympy.sinh(b)])
    size = -first.dot(sympy.diag(1, 1, -1) * second)
    least = sympy.acosh(least_cosh)
    assert sympy.simplify(size.subs({a: least, b: least})) == sympy.Rational(5, 4)
    assert size.diff(a).is_positive and size.diff(b).is_positive


def test_three_gaussian_biflections_turn_about_the_sides_of_an_ideal_triangle(claim):
    assert [r["unit"] for r in claim("generates", "gaussian")["reflections"]] == ["-1"] * 3
    acts = claim("fuchsian", "gaussian")
    assert (list(acts["orders"]), acts["projective_index"]) == ([2, 2, 2], 3)


def fixed_dimensions_of_order_three(twice_gram, nodes):
    one = np.identity(len(nodes), dtype=int)
    mirrors = [one - np.outer(one[k], twice_gram[node, nodes]) for k, node in enumerate(nodes)]
    found, seen = [one], {one.tobytes()}
    for g in found:
        for image in (s @ g for s in mirrors):
            if image.tobytes() not in seen:
                seen.add(image.tobytes())
                found.append(image)
    # An element of order 3 fixes a space whose dimension is the mean trace of its powers.
    of_order_three = [g for g in found[1:] if (g @ g @ g == one).all()]
    return {(len(nodes) + 2 * g.trace()) // 3 for g in of_order_three}


def test_a_hurwitz_reflection_acts_as_no_element_of_the_printed_coxeter_group(claim):
    twice_gram = 2 * np.identity(7, dtype=int)
    for j, k, order in claim("coxeter", "hurwitz")["bonds"]:
        twice_gram[j, k] = twice_gram[k, j] = {"3": -1, "∞": -2}[order]
    # Each element of finite order is conjugate into the stabiliser of a finite vertex.
    vertices = [[0, *walls] for walls in product((1, 2), (3, 4), (5, 6))]
    assert all(fixed_dimensions_of_order_three(twice_gram, nodes) == {2} for nodes in vertices)

    g = lattice(HURWITZ, "0 1; 1 0").reflection(vector("1 -w"), OMEGA)
    assert power(g, 3) == identity(2)

    def image(x):
        return multiply(g, multiply(matrix(x), star(g)))

    trace = image("1 0; 0 0")[0][0].real() + image("0 0; 0 1")[1][1].real()
    trace -= sum((number(q) * image(f"0 {q}; -{q} 0")[0][1]).real() for q in "ijk")
    # It fixes one line of R⁵, so one point of RH⁴ and not a plane.
    assert (5 + 2 * trace) / 3 == 1


def test_the_printed_coxeter_rotations_have_index_24_in_the_hurwitz_group(claim):
    found = claim("coxeter", "hurwitz")
    bonds = {(j, k): order for j, k, order in found["bonds"]}
    assert [bonds[0, k] for k in range(1, 7)] == ["3"] * 6
    assert [bonds[pair] for pair in combinations(range(1, 7), 2) if pair in bonds] == ["∞"] * 3
    assert found["index"] == 24

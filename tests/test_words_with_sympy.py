"""The committed words, expanded to lists of reflections and multiplied by sympy alone.

A quaternion a + bi + cj + dk is the block [[a+bi, c+di], [−c+di, a−bi]], so conjugation is the
conjugate transpose. The Eisenstein integers lie among them, with w = (−1+i+j+k)/2.
"""

import re
from functools import cache, reduce
from operator import mul
from pathlib import Path

import pytest
import yaml
from sympy import QQ_I, I, Matrix, eye
from sympy.parsing.sympy_parser import parse_expr
from sympy.polys.matrices import DomainMatrix

CERTIFICATES = Path(__file__).parents[1] / "certificates"


@cache
def block(entry):
    value = parse_expr(re.sub(r"(\d)([ijkw])", r"\1*\2", str(entry)).replace("w", "((i+j+k-1)/2)"))
    parts = {str(term): x for term, x in value.expand().as_coefficients_dict().items()}
    a, b, c, d = (parts.get(term, 0) for term in "1ijk")
    return Matrix([[a + b * I, c + d * I], [-c + d * I, a - b * I]])


def matrix(rows):
    blocks = Matrix.vstack(*(Matrix.hstack(*map(block, row)) for row in rows))
    return DomainMatrix.from_Matrix(blocks).convert_to(QQ_I).to_dense()


def star(value):
    return value.transpose().applyfunc(lambda z: QQ_I(z.x, -z.y))


@cache
def certificate(stem):
    return yaml.safe_load((CERTIFICATES / f"{stem}.yaml").read_bytes())


def step(stem, id):
    return next(each for each in certificate(stem)["steps"] if each["id"] == id)


class WordStep:
    """A `word` step about R ⊕ II_{1,1}."""

    def __init__(self, stem, id):
        self.step = step(stem, id)
        lattice = certificate(stem)["lattices"][self.step["lattice"]]
        assert (lattice["gram"], lattice["plane"]) == ([[1]], [[0, 1], [1, 0]])
        self.gram = matrix([[1, 0, 0], [0, 0, 1], [0, 1, 0]])

    def flat(self, letter):
        """A list of roots with their multipliers."""
        name, _, above = letter.partition("^")
        if name in self.step["reflections"]:
            reflection = self.step["reflections"][name]
            found = [(matrix([[x] for x in reflection["root"]]), matrix([[reflection["unit"]]]))]
        else:
            found = [each for part in self.step["words"][name] for each in self.flat(part)]
        if not re.fullmatch(r"(-?\d+)?", above):
            inverse = self.value(above).inv()
            return [(inverse * root, unit) for root, unit in found]
        if above.startswith("-"):
            found = [(root, star(unit)) for root, unit in reversed(found)]
        return found * abs(int(above or 1))

    def reflection(self, root, unit):
        one, norm = matrix([[1]]), star(root) * self.gram * root
        allowed = [1] if self.step["group"] == "Reflec_0" else [1, 2]
        assert norm.to_Matrix() in [n * eye(2) for n in allowed]
        assert star(unit) * unit == one != unit
        return self.gram**0 - root * (one - unit) * norm.inv() * star(root) * self.gram

    def value(self, name):
        if name in self.step.get("automorphisms", {}):
            return matrix(self.step["automorphisms"][name])
        return reduce(mul, [self.reflection(*each) for each in self.flat(name)], self.gram**0)


def equal(left, right):
    return left.to_Matrix() == right.to_Matrix()


def diagonal(a, b, c):
    return matrix([[a, 0, 0], [0, b, 0], [0, 0, c]])


def central(z):
    return matrix([[1, 0, 0], [0, 1, 0], [0, z, 1]])


@pytest.mark.parametrize(("name", "z"), [("T0", 0), ("Ti", "i"), ("Tj", "j"), ("Tk", "k")])
def test_the_coset_representatives_of_theorem_6_8_are_products_of_short_reflections(name, z):
    words = WordStep("theorem-6.8", "H.words-0")
    assert words.step["group"] == "Reflec_0"
    assert equal(words.value(name), central(z))


@pytest.mark.parametrize("id", ["E.words-0", "E.words"])
def test_the_words_of_theorem_6_6_generate_the_stabiliser(id):
    words = WordStep("theorem-6.6", id)
    values = {name: words.value(name) for name in words.step["words"]}
    expected = {
        "c0": [diagonal(1, 1, 1)],
        "a1": [diagonal("1+w", 1, 1), diagonal("-w", 1, 1)],
        "u1": [diagonal(1, "w", "w")],
        "u2": [diagonal(1, -1, -1)],
        "z1": [central("1+2w"), central("-1-2w")],
    }
    assert values.keys() | words.step.get("automorphisms", {}).keys() >= expected.keys()
    shifts = []
    for name, value in values.items():
        assert equal(star(value) * words.gram * value, words.gram)
        if name in expected:
            assert any(equal(value, option) for option in expected[name])
        else:
            change = value - words.gram**0
            assert (change**3).is_zero_matrix and change[:, 4:].is_zero_matrix
            shifts.append(change[:2, 2:4])
    # Two units at an angle of 60 or 120 degrees are a basis of the Eisenstein integers.
    x, y = shifts
    assert all(equal(star(shift) * shift, matrix([[1]])) for shift in shifts)
    assert abs((star(x) * y).to_Matrix().trace()) == 1

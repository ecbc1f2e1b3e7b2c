"""An equation at one rational point, which gives polynomial conditions on its unknowns."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations_with_replacement
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sympy import QQ

from certgen.identities.terms import Equation, Term

# A quaternion is a row of four coordinates. A scalar has one row, and a vector n + 2.
Rows = NDArray[np.object_]


def _scalar(*coordinates: int) -> Rows:
    return np.array([[QQ(int(x)) for x in (*coordinates, 0, 0, 0)[:4]]], dtype=object)


def _times(left: Rows, right: Rows) -> Rows:
    (a, b, c, d), (p, q, r, s) = left.T, right.T
    columns = [
        a * p - b * q - c * r - d * s,
        a * q + b * p + c * s - d * r,
        a * r - b * s + c * p + d * q,
        a * s + b * r - c * q + d * p,
    ]
    return np.stack(columns, axis=1)


def _masked(rows: Rows, *signs: int) -> Rows:
    masked: Rows = rows * _scalar(*signs)
    return masked


def _conjugate(rows: Rows) -> Rows:
    return _masked(rows, 1, -1, -1, -1)


def _divide(left: Rows, right: Rows) -> Rows:
    scaled: Rows = _times(left, _conjugate(right)) / (right * right).sum()
    return scaled


def _scaled(rows: Rows, factor: Any) -> Rows:
    return np.array([[factor * x for x in row] for row in rows], dtype=object)


def _height(vector: Rows) -> Rows:
    return vector[-2:-1]


def _random(kind: str, random: Random) -> Rows:
    q = _scalar(*(random.randint(1, 99) for _ in range(4)))
    if kind == "unit":
        return _divide(q, _conjugate(q))
    return _masked(q, kind != "imaginary", *[kind != "real"] * 3)


class _Space:
    """Hⁿ ⊕ H^{1,1}. The equation's vectors give the basis of Hⁿ, with a random Gram matrix."""

    def __init__(self, equation: Equation, random: Random) -> None:
        self.random = random
        self.basis = [term for term in equation.terms() if term.role in ("vector", "lorentzian")]
        size = len(self.basis) + 2
        self.gram = np.tile(_scalar(0), (size, size, 1))
        self.gram[-1, -2] = self.gram[-2, -1] = _scalar(1)[0]
        for x, y in combinations_with_replacement(self.basis, 2):
            self._fix(x, y, _random("real" if x == y else "quaternion", random))
        for x, y, value in equation.given:
            self._fix(x, y, _scalar(value))

    def _fix(self, x: Term, y: Term, value: Rows) -> None:
        row, column = self.basis.index(x), self.basis.index(y)
        self.gram[row, column], self.gram[column, row] = value[0], _conjugate(value)[0]

    def sample(self, symbol: Term, kind: str) -> Rows:
        if symbol not in self.basis:
            return _random(kind, self.random)
        point = np.vstack([_scalar(symbol == other) for other in self.basis])
        count = 2 if kind == "lorentzian" else 0
        return self.vector(point, *(_random("quaternion", self.random) for _ in range(count)))

    def vector(self, point: Rows, *plane: Rows) -> Rows:
        """The first summand of `point`, which may be the scalar 0, and then `plane` or zeros."""
        n = len(self.basis)
        return np.vstack([np.broadcast_to(point[:n], (n, 4)), *(plane or [_scalar(0)] * 2)])

    def product(self, left: Rows, right: Rows) -> Rows:
        """Of two vectors, or of two scalars."""
        if len(right) > 1:
            right = np.vstack([_times(row, right).sum(axis=0) for row in self.gram])
        total: Rows = _times(_conjugate(left), right).sum(axis=0, keepdims=True)
        return total

    def translation(self, point: Rows, z: Rows) -> Callable[[Rows], Rows]:
        x, rho = self.vector(point), self.vector(_scalar(0), _scalar(0), _scalar(1))
        shift = self.vector(x, _scalar(0), z - self.product(x, x) / 2)
        return lambda v: v + _times(shift, _height(v)) - _times(rho, self.product(x, v))

    def reflection(self, root: Rows, multiplier: Rows) -> Callable[[Rows], Rows]:
        step = _divide(_times(root, multiplier) - root, self.product(root, root))
        return lambda v: v + _times(step, self.product(root, v))

    def isometry(self) -> Callable[[Rows], Rows]:
        root = np.vstack([_random("quaternion", self.random) for _ in self.basis])
        return self.reflection(self.vector(root), _random("unit", self.random))

    def meanings(self) -> dict[str, Callable[..., Any]]:
        return {
            "{} + {}": operator.add,
            "{} - {}": operator.sub,
            "-{}": operator.neg,
            "{}*{}": _times,
            "{}/{}": _divide,
            "{}({})": operator.call,
            "<{}|{}>": self.product,
            "({}; {}, {})": self.vector,
            "T({}, {})": self.translation,
            "R({}, {})": self.reflection,
            "S": self.isometry,
            "w": lambda: _scalar(-1, 1, 1, 1) / 2,
            "conj({})": _conjugate,
            "Re({})": lambda q: _masked(q, 1, 0, 0, 0),
            "Im({})": lambda q: _masked(q, 0, 1, 1, 1),
            "norm({})": lambda v: self.product(v, v),
            "height({})": _height,
            "over({})": lambda v: _divide(self.vector(v), _height(v)),
        }


def conditions(
    equation: Equation, unknowns: Mapping[Term, Sequence[Any]], random: Random
) -> list[Any]:
    """The coordinates of the left side minus the right, at a point that meets the hypotheses."""
    space = _Space(equation, random)
    meanings = space.meanings()
    values: dict[Term, Any] = {}
    for term in equation.terms():
        parts = [values[part] for part in term.parts]
        if term.role == "unknown":
            scaled = zip(parts, unknowns[term], strict=True)
            values[term] = sum(_scaled(part, unknown) for part, unknown in scaled)
        elif term.role == "let":
            values[term] = parts[0]
        elif term.role:
            values[term] = space.sample(term, term.role)
        elif term.form.isdigit():
            values[term] = _scalar(int(term.form))
        else:
            values[term] = meanings[term.form](*parts)
    return list((values[equation.left] - values[equation.right]).flat)

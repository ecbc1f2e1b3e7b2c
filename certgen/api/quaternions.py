"""Quaternions that can be the entries of a sympy matrix.

A product of matrices leaves sums of sympy's own quaternions unevaluated, and a second product
fails on those. This subclass evaluates its sums and products however they are formed.
"""

from functools import reduce
from typing import Any

from sympy import Add, Basic, Expr, MatrixBase, Quaternion, Symbol, sympify


class MatrixQuaternion(Quaternion):  # type: ignore[misc]
    # Above other scalars and below matrices, which know how to scale themselves on either side.
    _op_priority = 10.0005

    def __add__(self, other: Any) -> Any:
        return _evaluated(Quaternion.add, self, other)

    def __radd__(self, other: Any) -> Any:
        return _evaluated(Quaternion.add, other, self)

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __mul__(self, other: Any) -> Any:
        return _evaluated(Quaternion.mul, self, other)

    def __rmul__(self, other: Any) -> Any:
        return _evaluated(Quaternion.mul, other, self)

    def __neg__(self) -> Expr:
        return self * -1

    def __pow__(self, exponent: Any) -> Expr:
        return entry(_plain(self) ** exponent)

    def _eval_conjugate(self) -> Expr:
        return entry(_plain(self).conjugate())

    def _eval_adjoint(self) -> Expr:
        return self._eval_conjugate()

    def _eval_transpose(self) -> Expr:
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Quaternion) and bool(self.args == other.args)

    def __hash__(self) -> int:
        return hash(_plain(self))

    def _printed(self, printer: Any) -> str:
        """Without the terms that are zero, and with the real part first."""
        terms = [x * y for x, y in zip(self.args, (1, *map(Symbol, "ijk")), strict=True) if x]
        return " + ".join(map(printer._print, terms)).replace("+ -", "- ").replace("-  ", "- ")

    _sympystr = _latex = _printed


def entry(value: Quaternion) -> Expr:
    """A real quaternion becomes a plain number, so that a matrix can equal `eye(n)`."""
    return MatrixQuaternion(*value.args) if any(value.args[1:]) else value.a


def _plain(value: Expr) -> Quaternion:
    if isinstance(value, Quaternion):
        return Quaternion(*value.args)
    if isinstance(value, Add):
        return reduce(Quaternion.add, map(_plain, value.args))
    return Quaternion(0).add(value)


def _evaluated(operation: Any, left: Any, right: Any) -> Any:
    if isinstance(left, MatrixBase) or isinstance(right, MatrixBase):
        return NotImplemented
    return entry(operation(*(_plain(sympify(x, strict=True)) for x in (left, right))))


Basic._constructor_postprocessor_mapping[MatrixQuaternion] = {
    "Add": [lambda total: entry(_plain(total))],
    "Mul": [lambda product: entry(reduce(Quaternion.mul, map(_plain, product.args)))],
}

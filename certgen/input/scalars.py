"""The value of a number as people type it: `1 - 2*I`, `(1+i+j+k)/2`, `E(3)^2`, `\\bar\\omega`."""

import re
from fractions import Fraction
from functools import cache

from flint import fmpz
from lark import Token, Tree

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar
from certgen.errors import InputError
from certgen.input.notation import Expression, abridged, parse_expression
from certgen.input.radicals import Radical, imaginary_unit, square_root

MAX_EXPONENT = 10**6

_LETTERS = {GAUSSIAN: "i", EISENSTEIN: "w", HURWITZ: "i, j, k, w"}
# (b, c) for the polynomials x² + bx + c that a residue may be taken modulo.
_MODULI = ((1, 1), (-1, 1), (0, 1), (0, 3))
# A float holds 15 digits. Three zeros after the point may be a thousand.
_WHOLE_DECIMAL = re.compile(r"[0-9]{1,15}\.(?!000$)0*")


def parse_scalar(text: str, ring: Ring) -> Scalar:
    """The value of `text`. An InputError gives the cause, and leaves the place to the caller."""
    value = _Evaluator(ring, _symbols(ring)).value(parse_expression(text))
    if value.b:
        raise InputError(
            f"it is not a number of the {ring.name} ring or a fraction of one; "
            f"write its numbers with {_LETTERS[ring]}"
        )
    return value.a


@cache
def _symbols(ring: Ring) -> dict[str, Radical]:
    scalars: dict[str, Scalar] = {}
    if ring is HURWITZ:
        # GAP calls the quaternion 1 `e`.
        scalars |= {"e": ring.one, "j": ring.basis[2], "k": ring.basis[1] * ring.basis[2]}
    if ring in (EISENSTEIN, HURWITZ):
        w = ring.basis[-1]
        scalars |= dict.fromkeys(("w", "ω", "omega"), w)
        scalars |= dict.fromkeys(("θ", "theta", "vartheta"), 1 + 2 * w)
    symbols = {name: Radical.of(ring, value) for name, value in scalars.items()}
    return symbols | dict.fromkeys(("i", "im"), imaginary_unit(ring))


def _parts(tree: Expression) -> list[Expression]:
    return [child for child in tree.children if isinstance(child, Tree)]


class _Evaluator:
    """A method for each rule of the grammar."""

    def __init__(self, ring: Ring, symbols: dict[str, Radical]) -> None:
        self._ring = ring
        self._symbols = symbols

    def value(self, tree: Expression) -> Radical:
        value: Radical = getattr(self, f"_{tree.data}")(*tree.children)
        return value

    def _number(self, token: Token) -> Radical:
        if "." in token and not _WHOLE_DECIMAL.fullmatch(token):
            raise InputError(
                "a decimal point may hide rounding, or part thousands; "
                "write a whole number or a fraction, such as 1/2"
            )
        # flint reads any number of digits, which `int` does not.
        return Radical.of(self._ring, int(fmpz(token.partition(".")[0])))

    def _symbol(self, token: Token) -> Radical:
        if token.lower() not in self._symbols:
            raise self._lacks(token)
        return self._symbols[token.lower()]

    def _lacks(self, name: str) -> InputError:
        return InputError(
            f"the {self._ring.name} ring has no '{abridged(name)}'; "
            f"write its numbers with {_LETTERS[self._ring]}"
        )

    def _sum(self, *children: Token | Expression) -> Radical:
        total, negative = Radical.of(self._ring, 0), False
        for child in children:
            if isinstance(child, Tree):
                total += -self.value(child) if negative else self.value(child)
                negative = False
            elif child == "-":
                negative = not negative
        return total

    def _negative(self, tree: Expression) -> Radical:
        return -self.value(tree)

    def _product(self, first: Expression, *steps: Expression) -> Radical:
        total, divided = self.value(first), False
        for step in steps:
            if divided and step.data == "beside":
                raise InputError(
                    "it is ambiguous whether the last factor is in the denominator; "
                    "for a/bc write a/b*c or a/(b*c)"
                )
            factor, divided = self.value(_parts(step)[0]), step.data == "over"
            total = self._quotient(total, factor) if divided else total * factor
        return total

    def _fraction(self, numerator: Expression, denominator: Expression) -> Radical:
        return self._quotient(self.value(numerator), self.value(denominator))

    def _quotient(self, numerator: Radical, denominator: Radical) -> Radical:
        inverse = denominator.inverse()
        if numerator * inverse != inverse * numerator:
            raise InputError(
                "a quotient of quaternions that do not commute is ambiguous; "
                "for a/b write a*b^-1 or b^-1*a"
            )
        return numerator * inverse

    def _power(self, base: Expression, exponent: Expression) -> Radical:
        value = self.value(exponent).rational
        if value is None or value.denominator != 1:
            raise InputError("an exponent must be a whole number")
        if abs(value) > MAX_EXPONENT:
            raise InputError(f"the exponent is too large: the limit is {MAX_EXPONENT}")
        return self.value(base) ** value.numerator

    def _root(self, radicand: Expression) -> Radical:
        value = self.value(radicand).rational
        root = None if value is None else square_root(self._ring, value)
        if root is None:
            raise InputError(
                f"the square root is not in the {self._ring.name} ring; "
                "if it only scales the vectors, leave it out and give its square as 'scale:'"
            )
        return root

    def _call(self, function: Token, argument: Expression) -> Radical:
        if function.lower() in ("sqrt", "er"):
            return self._root(argument)
        if function in ("bar", "overline", "conj", "conjugate"):
            return self.value(argument).conjugate()
        number = self.value(argument).rational
        # The roots of unity of GAP and Sage, and PARI's generators of quadratic rings.
        if function == "quadgen":
            polynomials = {-3: (-1, 1), -4: (0, 1)}
        else:
            polynomials = {1: (-2, 1), 2: (2, 1), 3: (1, 1), 4: (0, 1), 6: (-1, 1)}
        for known, polynomial in polynomials.items():
            if number == known:
                return self._upper_root(*polynomial)
        raise self._lacks(f"{function}({self.value(argument).a})")

    def _upper_root(self, b: int, c: int) -> Radical:
        """The root of x² + bx + c in the upper half plane."""
        root = square_root(self._ring, Fraction(b * b - 4 * c, 4))
        assert root is not None
        return root + Radical.of(self._ring, Fraction(-b, 2))

    def _residue(self, lift: Expression, modulus: Expression) -> Radical:
        """PARI's Mod(x, x^2 + x + 1)."""
        names = {str(tree.children[0]).lower() for tree in modulus.find_data("symbol")}
        nested = any(True for tree in (lift, modulus) for _ in tree.find_data("residue"))

        def at(tree: Expression, x: Radical) -> Radical:
            return _Evaluator(self._ring, dict.fromkeys(names, x)).value(tree)

        if len(names) == 1 and not nested:
            points = range(5)
            values = [at(modulus, Radical.of(self._ring, x)).rational for x in points]
            for b, c in _MODULI:
                root = self._upper_root(b, c)
                if (
                    values == [x * x + b * x + c for x in points]
                    and at(modulus, root).rational == 0
                ):
                    return at(lift, root)
        raise InputError("the modulus must be x^2+1, x^2+x+1, x^2-x+1 or x^2+3, in any letter")

"""The value of a number as people type it: `1 - 2*I`, `(1+i+j+k)/2`, `E(3)^2`, `\\bar\\omega`."""

import re
from fractions import Fraction
from functools import cache

from flint import fmpz
from lark import Token, Tree

from certgen.algebra.rings import Rational, Ring, Scalar
from certgen.errors import InputError
from certgen.input.cyclotomic import sum_of_powers
from certgen.input.notation import Expression, abridged, parse_expression
from certgen.input.radicals import (
    Radical,
    discriminant,
    generator_formula,
    imaginary_unit,
    radicand,
    square_root,
)

MAX_EXPONENT = 10**6

# For each n, the (b, c) for which GAP's E(n) and Sage's zetaN are roots of x² + bx + c.
_ROOTS_OF_UNITY: dict[Rational, tuple[int, int]] = {
    1: (-2, 1),
    2: (2, 1),
    3: (1, 1),
    4: (0, 1),
    6: (-1, 1),
}
# A float holds 15 digits. Three zeros after the point may be a thousand.
_WHOLE_DECIMAL = re.compile(r"[0-9]{1,15}\.(?!000$)0*")


def parse_scalar(text: str, ring: Ring) -> Scalar:
    """The value of `text`. An InputError gives the cause, and leaves the place to the caller."""
    value = _Evaluator(ring, _symbols(ring)).value(parse_expression(text))
    if value.b:
        raise _outside(ring)
    return value.a


def _outside(ring: Ring) -> InputError:
    return InputError(
        f"it is not a number of the {ring.name} ring or a fraction of one; "
        f"write its numbers with {letters_explained(ring)}"
    )


def _letters(ring: Ring) -> dict[str, Scalar]:
    """Those of the ring's spelling, and w if the basis has a cube root of unity."""
    letters = {str(x): x for x in (*ring.basis, *ring.units) if str(x) in ring.symbols}
    last = ring.basis[-1]
    return letters | {"w": last} if last * last + last == -1 else letters


def letters_explained(ring: Ring) -> str:
    """For a message: the letters, with the value of the one that is not a quaternion unit."""
    letters = ", ".join(_letters(ring))
    if letters == "i":
        return letters
    return f"{letters} = {generator_formula(ring) if ring.is_commutative else ring.basis[-1]}"


@cache
def _symbols(ring: Ring) -> dict[str, Radical]:
    scalars = _letters(ring)
    if not ring.is_commutative:
        scalars["e"] = ring.one  # GAP's name for the quaternion 1
    if w := scalars.get("w"):
        scalars |= dict.fromkeys(("ω", "omega"), w)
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
        ring = self._ring
        from_pari = name == "w" and "t" in ring.symbols
        return InputError(
            f"the {ring.name} ring has no '{abridged(name)}'; "
            f"write its numbers with {letters_explained(ring)}"
            + f", which is PARI's w = quadgen({discriminant(ring)})"
            * from_pari
        )

    def _sum(self, *children: Token | Expression) -> Radical:
        total, sign = Radical.of(self._ring, 0), 1
        powers = []
        for child in children:
            if not isinstance(child, Tree):
                sign = -sign if child == "-" else sign
                continue
            if power := self._cyclotomic_term(*_parts(child)):
                powers.append((sign * power[0], power[1]))
            else:
                total += self.value(child) if sign > 0 else -self.value(child)
            sign = 1
        if not powers:
            return total
        value = sum_of_powers(self._ring, powers)
        if value is None:
            raise _outside(self._ring)
        return total + Radical.of(self._ring, value)

    def _cyclotomic_term(self, *factors: Expression) -> tuple[Fraction, int] | None:
        """(c, k) for a product c*E(n)^k, if E(n) is no radical but its field holds the ring."""
        order = -discriminant(self._ring)
        *before, last = factors
        if order in _ROOTS_OF_UNITY or last.data == "over":
            return None
        last = _parts(last)[0] if before else last
        base, *exponent = _parts(last) if last.data == "power" else [last]
        tokens = list(base.scan_values(lambda _: True))
        if base.data != "call" or tokens not in (["E", str(order)], ["zeta", str(order)]):
            return None
        coefficient = self._product(*before).rational if before else Fraction(1)
        if coefficient is None:
            return None
        return coefficient, self._exponent(*exponent) if exponent else 1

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
        count = self._exponent(exponent)
        return self.value(base) ** count

    def _exponent(self, tree: Expression) -> int:
        value = self.value(tree).rational
        if value is None or value.denominator != 1:
            raise InputError("an exponent must be a whole number")
        if abs(value) > MAX_EXPONENT:
            raise InputError(f"the exponent is too large: the limit is {MAX_EXPONENT}")
        return value.numerator

    def _root(self, square: Expression) -> Radical:
        value = self.value(square).rational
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
        number, root = self.value(argument).rational, None
        if number is not None and function != "quadgen" and number in _ROOTS_OF_UNITY:
            root = self._upper_root(*_ROOTS_OF_UNITY[number])
        elif number is not None and function == "quadgen" and number < 0 and number % 4 in (0, 1):
            # PARI's generator of the quadratic order with this discriminant.
            root = self._upper_root(-(number % 4), (number % 4 - number) / 4)
        if root is None:
            raise self._lacks(f"{function}({self.value(argument).a})")
        return root

    def _upper_root(self, b: Rational, c: Rational) -> Radical | None:
        """The root of x² + bx + c in the upper half plane, unless it needs another radical."""
        root = square_root(self._ring, Fraction(b * b - 4 * c, 4))
        return root and root + Radical.of(self._ring, Fraction(-b, 2))

    def _residue(self, lift: Expression, modulus: Expression) -> Radical:
        """PARI's Mod(x, x^2 + x + 1)."""
        names = {str(tree.children[0]).lower() for tree in modulus.find_data("symbol")}
        nested = any(True for tree in (lift, modulus) for _ in tree.find_data("residue"))

        def at(tree: Expression, x: Radical) -> Radical:
            return _Evaluator(self._ring, dict.fromkeys(names, x)).value(tree)

        if len(names) == 1 and not nested:
            points = range(5)
            values = [at(modulus, Radical.of(self._ring, x)).rational for x in points]
            c = values[0] or 0
            b = (values[1] or 0) - c - 1
            if values == [x * x + b * x + c for x in points] and b * b < 4 * c:
                root = self._upper_root(b, c)
                if root and at(modulus, root).rational == 0:
                    return at(lift, root)
        raise InputError(
            f"the modulus must be a quadratic polynomial such as x^2+{-radicand(self._ring)}, "
            f"in any letter, whose roots lie in the {self._ring.name} ring and are not real"
        )

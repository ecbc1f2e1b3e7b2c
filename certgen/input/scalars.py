"""Scalars as people type them: `1 - 2*i`, `(1+i+j+k)/2`, `-w^2`, `2θ`."""

import re
from fractions import Fraction
from functools import cache

from flint import fmpz
from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from certgen.errors import InputError
from certgen.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar

MAX_POWER_BITS = 1 << 18

# A factor without `*` never starts with a digit, so `1 2` and `i 2` are errors, not products.
_GRAMMAR = r"""
    ?sum: signed
        | sum "+" signed -> add
        | sum "-" signed -> subtract
    ?signed: product
        | "+" product
        | "-" product -> negate
    ?product: factor
        | product "*" factor -> multiply
        | product symbolic -> multiply
        | product "/" factor -> divide
    ?factor: symbolic
        | number
        | number _POWER NUMBER -> power
    ?symbolic: atom
        | atom _POWER NUMBER -> power
    ?atom: NAME -> symbol
        | "(" sum ")"
    number: NUMBER

    _POWER: "^" | "**"
    NUMBER: /[0-9]+(\.[0-9]*)?/
    NAME: /[^\W\d]+/
    %ignore /\s+/
"""

# What word processors and PDF files make of the signs.
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "·": "*", "×": "*"})
# `1 -2` is two entries with no comma. `1 -2i` may be too, but then the matrix has the wrong shape.
_LIKE_A_NEW_ENTRY = re.compile(r"[\w)]\s+[-+][0-9][0-9./]*\s*($|[-+])")
_FLOATING_POINT = re.compile(r"[0-9.][eE][-+]?[0-9]")


def parse_scalar(text: str, ring: Ring) -> Scalar:
    """The value of `text`. An InputError gives the cause, and leaves the place to the caller."""
    text = text.translate(_TYPOGRAPHY).strip()
    if not text:
        raise InputError("it is empty")
    if _LIKE_A_NEW_ENTRY.search(text):
        raise InputError(
            "a comma seems to be missing; if it is one number, space both sides of the sign alike"
        )
    if _FLOATING_POINT.search(text):
        raise InputError("a floating-point number may be rounded; write all its digits, or 10^n")
    try:
        value: object = _parser(ring).parse(text)
    except UnexpectedCharacters as error:
        raise InputError(f"{error.char!r} has no meaning in a number") from None
    except UnexpectedToken as error:
        raise InputError(_complaint(error.token)) from None
    assert isinstance(value, Scalar)
    return value


def abridged(text: str) -> str:
    """Text from the user, made fit for a message of one line."""
    if len(text) > 60:
        text = f"{text[:28]}...{text[-28:]}"
    return "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)


def _complaint(token: Token) -> str:
    if token.type == "$END":
        return "it ends too soon; is a bracket left open?"
    if token.type == "NUMBER":
        return f"a comma or a sign is missing before {abridged(token)}"
    return f"'{abridged(token)}' is out of place"


@cache
def _parser(ring: Ring) -> Lark:
    # LALR evaluates as it goes, without recursion, so brackets may nest to any depth.
    return Lark(_GRAMMAR, start="sum", parser="lalr", lexer="basic", transformer=_Evaluator(ring))


def _symbols(ring: Ring) -> dict[str, Scalar]:
    symbols = {}
    if ring in (GAUSSIAN, HURWITZ):
        symbols["i"] = ring.basis[1]
    if ring is HURWITZ:
        symbols |= {"j": ring.basis[2], "k": ring.basis[1] * ring.basis[2]}
    if ring in (EISENSTEIN, HURWITZ):
        w = ring.basis[-1]
        symbols |= dict.fromkeys(("w", "ω", "omega"), w) | dict.fromkeys(("θ", "theta"), 1 + 2 * w)
    return symbols


@v_args(inline=True)
class _Evaluator(Transformer[Token, Scalar]):
    """A method for each rule of the grammar."""

    def __init__(self, ring: Ring) -> None:
        super().__init__()
        self._ring = ring
        self._symbols = _symbols(ring)

    def number(self, token: Token) -> Scalar:
        whole, _, decimals = token.partition(".")
        # flint reads any number of digits, which `int` does not.
        return self._ring.scalar(Fraction(int(fmpz(whole + decimals)), 10 ** len(decimals)))

    def symbol(self, token: Token) -> Scalar:
        if token not in self._symbols:
            letters = ", ".join(name for name in self._symbols if name in "ijkw")
            raise InputError(
                f"the {self._ring.name} ring has no '{abridged(token)}'; "
                f"write its numbers with {letters}"
            )
        return self._symbols[token]

    def add(self, left: Scalar, right: Scalar) -> Scalar:
        return left + right

    def subtract(self, left: Scalar, right: Scalar) -> Scalar:
        return left - right

    def negate(self, value: Scalar) -> Scalar:
        return -value

    def multiply(self, left: Scalar, right: Scalar) -> Scalar:
        return left * right

    def divide(self, left: Scalar, right: Scalar) -> Scalar:
        if not right:
            raise InputError("it divides by zero")
        if right.imaginary:
            raise InputError("a denominator must be rational")
        return left / right.real

    def power(self, base: Scalar, token: Token) -> Scalar:
        exponent = self.number(token).real
        if exponent.denominator != 1:
            raise InputError("an exponent must be a whole number")
        bits = max(x.bit_length() for x in (*base.numerators, base.denominator))
        if bits * exponent > MAX_POWER_BITS:
            raise InputError("the power is too large")
        result = self._ring.one
        for digit in f"{exponent.numerator:b}":
            result = result * result * (base if digit == "1" else 1)
        return result

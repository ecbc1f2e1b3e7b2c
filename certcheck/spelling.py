"""The grammar of scalars. Each parser raises ValueError with what it expected."""

import re
from fractions import Fraction
from functools import lru_cache

from .kernel.conditions import MAX_DIGITS
from .kernel.numbers import (
    EISENSTEIN,
    HURWITZ,
    OMEGA,
    ONE,
    UNIT_I,
    UNIT_J,
    UNIT_K,
    ZERO,
    Number,
    rational,
)
from .kernel.words import Letter

NAME = "[A-Za-z][A-Za-z0-9._-]{0,79}"
_SYMBOLS = {"": ONE, "i": UNIT_I, "j": UNIT_J, "k": UNIT_K, "w": OMEGA}
_TERM = re.compile("([+-]?)(?=[0-9ijkw])([0-9]*)([ijkw]?)")
_NUMBER = re.compile(r"\(?([0-9ijkw+-]+)\)?(?:/([1-9][0-9]*))?")


def _require_short(text: str) -> None:
    if len(text) > 6 * MAX_DIGITS or max(map(len, re.split("[^0-9]", text))) > MAX_DIGITS:
        raise ValueError(f"a number within the limit of {MAX_DIGITS} digits")


@lru_cache(maxsize=2**14)
def integer(text: str) -> int:
    _require_short(text)
    if not re.fullmatch("0|-?[1-9][0-9]*", text):
        raise ValueError("an integer")
    return int(text)


@lru_cache(maxsize=2**14)
def number(text: str) -> Number:
    _require_short(text)
    match = _NUMBER.fullmatch(text)
    terms = _TERM.findall(match[1]) if match else []
    if not match or not 1 <= len(terms) <= 4:
        raise ValueError("a number such as 3, -1/2, 1-2i, 2+w or (1+i-j+k)/2")
    value = ZERO
    for sign, digits, symbol in terms:
        value += rational(int(sign + (digits or "1"))) * _SYMBOLS[symbol]
    value *= rational(Fraction(1, int(match[2] or 1)))
    spelled = (EISENSTEIN if "w" in text else HURWITZ).spell(value)
    if text != spelled:
        raise ValueError("a number in its one spelling, such as 1-2i, 2+w or (1+i-j+k)/2")
    return value or ZERO


def fraction(text: str) -> Fraction:
    value = number(text)
    if value.imaginary():
        raise ValueError("a rational number")
    return value.real()


def letter(text: str) -> Letter:
    match = re.fullmatch(rf"({NAME})(?:\^(?:(-?[0-9]+)|({NAME})))?", text)
    if not match:
        raise ValueError("a letter such as r, r^-1 or r^a")
    return Letter(match[1], integer(match[2] or "1"), match[3])


def name(text: str) -> str:
    if not re.fullmatch(NAME, text):
        raise ValueError("a name: a letter, then up to 79 letters, digits, dots, - or _")
    return text

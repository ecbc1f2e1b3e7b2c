"""The grammar of scalars. Each parser raises ValueError with what it expected."""

import re
from fractions import Fraction
from functools import lru_cache

from certcheck.algebra.numerals import number, require_short
from certcheck.kernel.words import Letter

NAME = "[A-Za-z][A-Za-z0-9._-]{0,79}"


@lru_cache(maxsize=2**14)
def integer(text: str) -> int:
    require_short(text)
    if not re.fullmatch("0|-?[1-9][0-9]*", text):
        raise ValueError("an integer")
    return int(text)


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

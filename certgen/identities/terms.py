"""Expressions of the rule `identity`, built with Python's operators."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

SUM, PRODUCT, ATOM = range(3)
# For each operator: how tightly it binds, and how tightly each part must if it has no brackets.
_BINDING = {
    "{} + {}": (SUM, SUM, PRODUCT),
    "{} - {}": (SUM, SUM, PRODUCT),
    "-{}": (SUM, PRODUCT),
    "{}*{}": (PRODUCT, PRODUCT, ATOM),
    "{}/{}": (PRODUCT, PRODUCT, ATOM),
}


@dataclass(frozen=True)
class Term:
    """`form` is its text, with {} for each part.

    `role` is the kind of a symbol, `let` for a name that stands for the one part, or `unknown` for
    a sum of the parts whose rational coefficients are still to be found.
    """

    form: str
    parts: tuple[Term, ...] = ()
    role: str | None = None

    def __add__(self, other: Term | int) -> Term:
        return compound("{} + {}", self, other)

    def __sub__(self, other: Term | int) -> Term:
        return compound("{} - {}", self, other)

    def __neg__(self) -> Term:
        return compound("-{}", self)

    def __mul__(self, other: Term | int) -> Term:
        return compound("{}*{}", self, other)

    def __truediv__(self, other: Term | int) -> Term:
        return compound("{}/{}", self, other)

    def __call__(self, vector: Term) -> Term:
        return compound("{}({})", self, vector)

    def text(self, at_least: int = SUM) -> str:
        binding, *needs = _BINDING.get(self.form, (ATOM, *[SUM] * len(self.parts)))
        text = self.form.format(*map(Term.text, self.parts, needs))
        return text if binding >= at_least else f"({text})"

    def walk(self) -> Iterator[Term]:
        """Every term inside this one, each after its parts."""
        for part in self.parts:
            yield from part.walk()
        yield self


def number(value: int) -> Term:
    return Term(str(value)) if value >= 0 else -Term(str(-value))


def compound(form: str, *parts: Term | int, role: str | None = None) -> Term:
    return Term(form, tuple(number(x) if isinstance(x, int) else x for x in parts), role)


def symbols(kind: str, names: str) -> list[Term]:
    return [Term(name, role=kind) for name in names.split()]


def let(name: str, value: Term) -> Term:
    return compound(name, value, role="let")


def some(*candidates: Term | int) -> Term:
    """A combination of the candidates, to be solved for. Equal ones have equal coefficients."""
    return compound("?", *candidates, role="unknown")


def vector(point: Term | int, height: Term | int, last: Term | int) -> Term:
    return compound("({}; {}, {})", point, height, last)


def product(left: Term, right: Term) -> Term:
    return compound("<{}|{}>", left, right)


def translation(x: Term | int, z: Term) -> Term:
    return compound("T({}, {})", x, z)


def reflection(root: Term, multiplier: Term | int) -> Term:
    return compound("R({}, {})", root, multiplier)


conj, real, imaginary, norm, height, over = (
    partial(compound, name + "({})") for name in ("conj", "Re", "Im", "norm", "height", "over")
)
ISOMETRY, OMEGA, ONE = Term("S"), Term("w"), Term("1")


@dataclass(frozen=True)
class Equation:
    """`given` lists (x, y, n) for the hypotheses <x|y> = n."""

    id: str
    left: Term
    right: Term
    given: tuple[tuple[Term, Term, int], ...] = ()

    def terms(self) -> list[Term]:
        """All that occur, once each, and each after its parts."""
        return list(dict.fromkeys((*self.left.walk(), *self.right.walk())))

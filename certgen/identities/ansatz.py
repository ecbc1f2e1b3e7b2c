"""Solve for the unknown coefficients of an equation.

A few exact points determine them. That the result holds everywhere is for the checker to prove.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from random import Random

from sympy import QQ, grevlex, ring
from sympy.polys.groebnertools import groebner
from sympy.polys.rings import PolyElement

from certgen.identities.model import conditions
from certgen.identities.terms import ONE, Equation, Term, number

Solution = Mapping[Term, Sequence[Fraction]]


def solve(equation: Equation) -> Equation:
    """The equation with the only coefficients that can make it true."""
    sums = [term for term in equation.terms() if term.role == "unknown"]
    count = sum(len(term.parts) for term in sums)
    polynomials, *variables = ring(f"c:{max(count, 1)}", QQ, grevlex)
    unused = iter(variables)
    unknowns = {term: list(islice(unused, len(term.parts))) for term in sums}
    random = Random(0)
    basis: list[PolyElement] = []
    # Stop at the first point that says nothing new.
    for _ in range(count + 1):
        found = [polynomials(x).rem(basis) for x in conditions(equation, unknowns, random)]
        if not any(found):
            break
        basis = groebner([*basis, *filter(None, found)], polynomials)
    if basis == [polynomials.one]:
        raise ValueError(f"{equation.id}: no coefficients make the equation true")
    values = {variable: variable.rem(basis) for variable in variables[:count]}
    if not all(value.is_ground for value in values.values()):
        raise ValueError(f"{equation.id}: the equation does not determine its coefficients")
    solution = {term: [Fraction(str(values[c].LC)) for c in unknowns[term]] for term in sums}
    left, right = _solved(equation.left, solution), _solved(equation.right, solution)
    return replace(equation, left=left, right=right)


def _solved(term: Term, solution: Solution) -> Term:
    if term in solution:
        return _add_up(None, term, solution)
    if term.form == "{} + {}" and term.parts[1] in solution:
        return _add_up(_solved(term.parts[0], solution), term.parts[1], solution)
    return replace(term, parts=tuple(_solved(part, solution) for part in term.parts))


def _add_up(total: Term | None, unknown: Term, solution: Solution) -> Term:
    """Append the candidates to `total` as one writes them: no coefficient 0 or 1, and no `+ -`."""
    for candidate, coefficient in zip(unknown.parts, solution[unknown], strict=True):
        if not coefficient:
            continue
        term, size = _solved(candidate, solution), abs(coefficient.numerator)
        if size != 1:
            term = number(size) if term == ONE else number(size) * term
        if coefficient.denominator != 1:
            term = term / coefficient.denominator
        if total is None:
            total = term if coefficient > 0 else -term
        else:
            total = total + term if coefficient > 0 else total - term
    return total or number(0)

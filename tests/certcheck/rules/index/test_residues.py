from contextlib import suppress
from itertools import product
from random import Random

import pytest

from certcheck.algebra.conditions import Rejection
from certcheck.algebra.matrices import identity, multiply
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.kernel.groups import Group
from certcheck.rules.index.residues import residues
from tests.kernel_examples import lorentzian, matrix, random_number, rejected


def some_reflections(space):
    random, found = Random(0), set()
    roots = [tuple(random_number(random, space.ring) for _ in space.gram) for _ in range(300)]
    for root, unit in product(roots, space.ring.units):
        with suppress(Rejection):
            found.add(space.reflection(root, unit))
    return found


@pytest.mark.parametrize(
    ("ring", "plane", "modulus"),
    [
        (GAUSSIAN, "0 1; 1 0", 2),
        (GAUSSIAN, "0 1; 1 0", 3),
        (GAUSSIAN, "0 1; 1 0", 4),
        (GAUSSIAN, "1 1; 1 0", 2),
        (GAUSSIAN, "0 1-i; 1+i 0", 2),
        (GAUSSIAN, "0 2; 2 0", 4),
        (EISENSTEIN, "0 1; 1 0", 2),
        (EISENSTEIN, "0 -1-2w; 1+2w 0", 3),
        (EISENSTEIN, "0 2; 2 0", 2),
    ],
)
def test_the_value_is_constant_on_a_coset(ring, plane, modulus):
    space = lorentzian(ring, "", plane)
    value, unit = residues(Group(space, "Reflec"), modulus), ring.basis[1]
    outer = tuple(tuple(x * unit for x in row) for row in identity(2))
    reflections = some_reflections(space)
    assert reflections
    assert {value(multiply(s, outer)) for s in reflections} == {value(outer)}


def test_tells_i_from_the_reflection_group_of_the_even_plane():
    value = residues(Group(lorentzian(GAUSSIAN, ""), "Reflec"), 2)
    assert value(matrix("i 0; 0 i")) != value(identity(2))


def test_rejects_the_quaternions():
    with rejected("residues are not defined over the quaternions"):
        residues(Group(lorentzian(HURWITZ, ""), "Reflec_0"), 2)


@pytest.mark.parametrize("modulus", [1, 0, -2])
def test_rejects_a_modulus_below_two(modulus):
    with rejected("the modulus is less than 2"):
        residues(Group(lorentzian(GAUSSIAN, ""), "Reflec"), modulus)

"""Subgroups of Aut L whose indices are known without enumerating cosets."""

from functools import cache

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.algebra.spans import invert
from certgen.lattices.hermitian import apply, diagonal, hyperbolic_plane
from certgen.questions.horoball_method import find_automorphisms
from tests.scrambling import scramble
from tests.small_lattices import small_lattice

LATTICES = {
    "picard": small_lattice("picard-3"),
    "scrambled": scramble(small_lattice("picard-1"), seed=1, digits=6),
    "sqrt-7": small_lattice("picard-7"),
    "not reflective": diagonal(GAUSSIAN, [1, -5]),
    "hurwitz": hyperbolic_plane(HURWITZ, 1),
    "cubic": diagonal(EISENSTEIN, [1, 1, -1]),
}


@cache
def aut_generators(name):
    whole = find_automorphisms(LATTICES[name])
    basis = whole.atlas.basis
    return [basis * g * invert(basis) for g in whole.generators.matrices]


@cache
def congruence_subgroup(name, modulus=2):
    """The stabiliser of the first basis vector modulo L·modulus: its index, which is the size of
    the orbit, and Schreier's generators."""
    lattice = LATTICES[name]
    orbit = [lattice.basis_vector(0)]
    ways, generators = {orbit[0]: lattice.identity()}, []
    for point in orbit:
        for g in aut_generators(name):
            image = tuple(int(x) % modulus for x in apply(g, point))
            if image not in ways:
                ways[image] = g * ways[point]
                orbit.append(image)
            elif (member := invert(ways[image]) * g * ways[point]) not in generators:
                generators.append(member)
    return len(orbit), generators


def far_translation(size):
    """An automorphism of the lattice `picard`."""
    shift = (1 + 2 * EISENSTEIN.basis[1]) * size
    return LATTICES["picard"].matrix([[1, 0, 0], [0, 1, 0], [shift, 0, 1]])


def far_away(matrix):
    """A conjugate in Aut of the lattice `picard`, with large entries."""
    turn = LATTICES["picard"].matrix([[0, 0, 1], [0, 1, 0], [1, 0, 0]])
    way = far_translation(10**6) * turn * far_translation(777) * turn
    return way * matrix * invert(way)


def roots(lattice, vectors, unit=None):
    return [(lattice.vector(vector), unit and lattice.ring.scalar(unit)) for vector in vectors]

"""Small groups for the tests of the rules about cusps and indices."""

from fractions import Fraction

from certcheck.algebra.numerals import number
from certcheck.algebra.rings import EISENSTEIN
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.descent import descent
from certcheck.kernel.groups import Group, Reflection
from certcheck.kernel.words import Letter, Words, word
from certcheck.rules.cusps.orbits import cusps
from certcheck.rules.definite.finite_groups import finite_group
from certcheck.rules.index.homomorphisms import Homomorphism
from certcheck.rules.index.index import index
from certcheck.rules.index.stabiliser import cosets, stabiliser
from tests.definite_examples import reflection_words
from tests.kernel_examples import (
    eisenstein_short_row,
    lattice,
    lorentzian,
    matrix,
    triangle_covering,
    vector,
)

ODD, HEXAGONAL = lorentzian(EISENSTEIN, "1"), lorentzian(EISENSTEIN, "3")
MINUS_ONE = matrix("-1 0 0; 0 -1 0; 0 0 -1")
SPINOR_NORM = Homomorphism("spinor-norm")
GENERATORS = ("t1", "t2", "turn", "omega", "sign")

_REFLECTIONS = {
    "r1": ("1 0 -1", "1+w"),
    "r2": ("1 0 0", "-w"),
    "r3": ("w 0 1", "1+w"),
    "r4": ("1 0 -2", "1+w"),
    "r5": ("0 w -1", "-w"),
    "r6": ("0 1 -w", "-w"),
    "turn": ("1 0 0", "1+w"),
}
_WORDS = {
    "one": "",
    "t1": "r1 r2",
    "t2": "r3 r2",
    "omega": "r5 r6 r1 r2 r1 R4 r1 r2 r1 R4",
}


def odd_words(group="Reflec_0"):
    """For E ⊕ II_{1,1}. In `_WORDS` a capital letter is an inverse."""
    reflections = {k: Reflection(vector(r), number(x)) for k, (r, x) in _REFLECTIONS.items()}
    words = {
        name: tuple(Letter(x.lower(), 1 if x.islower() else -1) for x in letters.split())
        for name, letters in _WORDS.items()
    }
    automorphisms = {
        "sign": matrix("1 0 0; 0 -1 0; 0 0 -1"),
        "exchange": matrix("1 0 0; 0 0 1; 0 1 0"),
    }
    return word(ODD, group, reflections, automorphisms, words)


def sixth_roots(norm="1"):
    words = reflection_words(lattice(EISENSTEIN, norm), {"turn": ("1", "1+w")})
    return finite_group(words, ("turn",), 6)


def odd_stabiliser(generators=GENERATORS):
    return stabiliser(odd_words(), sixth_roots(), generators)


def odd_cosets(group="Reflec_0"):
    table = {"sign": (("one", "sign"), ("one", "one"))}
    return cosets(odd_words(group), odd_stabiliser(), ("one", "sign"), table)


def odd_descent(group="Reflec_0"):
    covering = triangle_covering(Fraction(1, 3), norm=1)
    return descent(ODD, group, covering, (eisenstein_short_row(),))


def odd_index(**changes):
    witness = {
        "transitive": cusps(odd_descent()),
        "cosets": odd_cosets(),
        "at_least": 2,
        "at_most": 2,
        "homomorphisms": (SPINOR_NORM,),
    }
    return index(**(witness | changes))


def hexagonal_descent():
    """It leaves one null line over each of the two deep holes."""
    return descent(HEXAGONAL, "Reflec_0", triangle_covering(), (eisenstein_short_row(),))


def assumed_words(space, group, members, automorphisms=None):
    """Matrices that are taken on trust to lie in the group."""
    for each in (members | (automorphisms or {})).values():
        space.require_automorphism(each)
    return Words(Group(space, group), members, automorphisms or {})


def all_translations(space):
    """Generators, for a definite lattice of rank 1 and II_{1,1}, not over the Gaussian integers."""
    cusp, ring = Cusp(space), space.ring
    z = (number("w") * space.gram[0][0]).imaginary()
    central = cusp.central_translations.basis
    return {f"t{k}": cusp.translation((x,), z) for k, x in enumerate(ring.basis)} | {
        f"z{k}": cusp.translation(vector("0"), ring.number(row)) for k, row in enumerate(central)
    }

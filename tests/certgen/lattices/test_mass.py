"""The mass formula, against counts of automorphisms that owe nothing to it."""

from collections import defaultdict
from fractions import Fraction
from itertools import product

import pytest

from certgen.algebra.rings import GAUSSIAN, RINGS
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.catalogue import lookup
from certgen.lattices.discriminant import determinant, discriminant_group, elementary_divisors
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.lattices.isometries import find_isometry
from certgen.lattices.jordan import local_symbol
from certgen.lattices.mass import mass
from tests.scrambling import scramble

COMPLEX = [name for name, ring in RINGS.items() if ring.is_commutative]


@pytest.mark.parametrize("name", ["G", "sqrt2-G", "D4-G", "D6-G", "E8-G", "E", "E3", "D3-theta"])
def test_a_lattice_alone_in_its_genus_has_the_mass_of_its_group(name):
    lattice = lookup(name)
    assert mass(scramble(lattice, 1, 6)) == Fraction(1, automorphism_group(lattice).order)


def test_the_coxeter_todd_lattice_shares_its_genus_with_the_standard_one():
    assert mass(lookup("Coxeter-Todd")) == Fraction(1, 39191040) + Fraction(1, 6**6 * 720)


@pytest.mark.parametrize("ring", COMPLEX)
def test_rank_one_has_the_mass_of_the_units(ring):
    for norm in (1, 2, 12, 163):
        assert mass(diagonal(RINGS[ring], [norm])) == Fraction(1, len(RINGS[ring].units))


def prime_sublattices(lattice, prime):
    """Each is the kernel of a linear form modulo the prime, which is an element of the ring."""
    ring, rank = lattice.ring, lattice.rank
    residues = []
    for x in map(ring.element, product(range(int(prime.norm)), repeat=2)):
        if not any(((x - y) * prime.inverse()).is_integral for y in residues):
            residues.append(x)
    for place in range(rank):
        for form in product(residues, repeat=rank - place - 1):
            rows = [[int(a == b) for b in range(rank)] for a in range(rank)]
            rows[place][place] = prime
            for row, value in zip(rows[place + 1 :], form, strict=True):
                row[place] = -value
            yield lattice.sublattice(list(map(lattice.vector, rows)))


def genus(lattice):
    return elementary_divisors(lattice), local_symbol(lattice)


def assert_sublattices_balance(lattice, prime):
    """For genera A and B: mass(A) times the sublattices in B of a lattice of A is mass(B) times
    the superlattices in A of one of B. Those are the duals of the sublattices of its dual."""
    below = defaultdict(list)
    for each in prime_sublattices(lattice, prime):
        below[genus(each)].append(each)
    scale = determinant(lattice) * int(prime.norm)
    for found in below.values():
        duals = prime_sublattices(scaled_dual(found[0], scale), prime)
        above = sum(genus(x) == genus(scaled_dual(lattice, scale)) for x in duals)
        assert mass(lattice) * len(found) == mass(found[0]) * above
    return [found[0] for found in below.values()]


def scaled_dual(lattice, scale):
    inverse, denominator = (lattice.matrix(lattice.gram).inv() * scale).numer_denom()
    assert denominator == 1
    return Lattice(lattice.ring, lattice.matrix_entries(inverse))


@pytest.mark.parametrize(
    ("ring", "norm", "rank", "depth"),
    [
        ("gaussian", 2, 3, 3),
        ("sqrt-2", 2, 3, 3),
        ("sqrt-2", 2, 2, 5),
        ("eisenstein", 3, 3, 2),
        ("eisenstein", 4, 2, 2),
        ("sqrt-7", 2, 3, 2),
        ("sqrt-7", 7, 2, 2),
        *(
            pytest.param(ring, 2, rank, depth, marks=pytest.mark.slow)
            for ring in ("gaussian", "sqrt-2")
            for rank, depth in ((3, 7), (4, 5), (5, 3))
        ),
    ],
)
def test_masses_agree_with_counts_of_sublattices(ring, norm, rank, depth):
    prime = RINGS[ring].elements_of_norm(norm)[0]
    level = [diagonal(RINGS[ring], [1] * (rank - 1) + [last]) for last in (1, 3, 5)]
    for _ in range(depth):
        found = (x for each in level for x in assert_sublattices_balance(each, prime))
        level = list({genus(x): x for x in found}.values())
    assert len(level) >= 3


@pytest.mark.parametrize("ring", ["gaussian", "eisenstein", "sqrt-2", "sqrt-7"])
@pytest.mark.parametrize("size", [1, 2, 3, 4, 8, pytest.param(16, marks=pytest.mark.slow)])
def test_the_classes_of_rank_two_add_up_to_the_mass_of_each_genus(ring, size):
    ring, genera = RINGS[ring], defaultdict(list)
    for least in range(1, size + 2):
        for b in map(ring.element, product(range(-least // 2, least // 2 + 1), repeat=2)):
            if (last := (size + b.norm) / least) >= least and last.denominator == 1:
                lattice = Lattice(ring, [[least, b], [b.conjugate(), last]])
                classes = genera[genus(lattice)]
                if all(find_isometry(lattice, each) is None for each in classes):
                    classes.append(lattice)
    assert genera
    for classes in genera.values():
        assert sum(Fraction(1, automorphism_group(x).order) for x in classes) == mass(classes[0])


def test_the_discriminant_group_has_the_square_of_the_determinant_as_its_order():
    lattice = scramble(diagonal(GAUSSIAN, [2, 6, -1]).direct_sum(lookup("D4-G")), 1, 8)
    assert discriminant_group(lattice) == [2, 2, 2, 2, 6, 6]
    assert determinant(lattice) == 24


def test_a_determinant_that_is_hard_to_factor_is_refused_at_once():
    with pytest.raises(OutOfReach, match="composite factor of more than 50 digits"):
        mass(diagonal(GAUSSIAN, [1, (2**89 - 1) * (2**107 - 1)]))

import random
from fractions import Fraction

from flint import fmpz_mat

from certgen.algebra.spans import Span, combine, invert, vanishing


def test_inverts_a_matrix_of_determinant_minus_one():
    swap = fmpz_mat([[0, 1], [1, 0]])
    assert invert(swap) == swap


def test_solves_for_members_and_refuses_other_vectors():
    chooser = random.Random(1)
    generators = [
        tuple(Fraction(2 * chooser.randint(-4, 4), 3) for _ in range(4)) for _ in range(7)
    ]
    span = Span(generators)
    member = combine([chooser.randint(-(10**30), 10**30) for _ in generators], generators)
    assert combine(span.coefficients(member), generators) == member
    assert span.coefficients((Fraction(1, 3), 0, 0, 0)) is None


def test_finds_the_sublattice_of_a_congruence():
    assert Span(vanishing([(1, 0), (0, 1)], [[1], [1]], 2)).basis == [(1, 1), (0, 2)]

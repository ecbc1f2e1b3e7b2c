"""For each false claim in docs/errata.md: the printed form fails, and the corrected one holds."""

import re
from fractions import Fraction
from functools import reduce
from itertools import product
from pathlib import Path

import pytest

from certcheck.algebra.invariants import norm_divisor
from certcheck.algebra.matrices import apply, direct_sum, identity, multiply, scalar_matrix, times
from certcheck.algebra.numbers import OMEGA, ONE, UNIT_I, ZERO, rational
from certcheck.algebra.numerals import number
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.kernel.cusp import Cusp
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, hyperbolic_plane
from certgen.lattices.vectors import close_vectors
from tests.kernel_examples import HALF, lattice, lorentzian, matrix, vector

ROOT = Path(__file__).parents[1]


def compose(*matrices):
    return reduce(multiply, matrices)


def claims(report, statement, kind):
    (entry,) = (each for each in report["statements"] if each["id"] == statement)
    return [claim for claim in entry["claims"] if claim["kind"] == kind]


def test_every_test_that_the_errata_name_exists():
    page = (ROOT / "docs" / "errata.md").read_text(encoding="utf-8")
    sources = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tests/**/*.py"))
    named = re.findall(r"`(test_\w+)`", page)
    assert named
    assert [name for name in named if f"def {name}(" not in sources] == []


def test_two_of_the_19_lattices_have_one_group():
    odd, even = lorentzian(GAUSSIAN, "1"), lorentzian(GAUSSIAN, "2")
    basis = matrix("1+i 0 0; 0 1 0; 0 0 1")
    assert odd.gram_of(basis) == even.gram
    assert (norm_divisor(odd), norm_divisor(even)) == (1, 2)
    # The dual of the even lattice adds (x/2; 0, 0) for x modulo 2. Only one class lies in an
    # integral lattice, so an automorphism of the even lattice preserves the odd one.
    classes = [(number(x), ZERO, ZERO) for x in ("1/2", "i/2", "(1+i)/2")]
    (glue,) = (x for x in classes if even.norm(x).denominator == 1)
    assert odd.contains(apply(basis, glue))


def test_d2_does_not_follow_the_formula(paper_report):
    radii = {
        len(claim["gram"]): Fraction(claim["squared"])
        for claim in claims(paper_report, "section-3", "covering-radius")
        if claim["ring"] == "gaussian" and claim["gram"][0][0] == "2"
    }
    assert [radii[n] == Fraction(n, 2) for n in (1, 2, 3)] == [False, True, True]
    assert radii[1] == 1


def test_two_is_minus_i_times_a_square():
    square = number("1+i") * number("1+i")
    assert -square != rational(2)
    assert -UNIT_I * square == rational(2)


def test_an_even_lattice_may_have_negative_signature():
    e8 = lookup("E8-G")
    listed = e8.direct_sum(hyperbolic_plane(e8.ring))
    negated = Lattice(e8.ring, [[-x for x in row] for row in listed.gram])
    assert negated.is_selfdual and negated.is_even
    assert (listed.signature, negated.signature) == ((5, 1), (1, 5))


def test_hyperbolic_space_has_the_negative_sign():
    space = lorentzian(GAUSSIAN, "1")
    for point, z in product(vector("0 1 2+i"), vector("-3 -1+i 1")):
        printed = point.norm() + 2 * z.real()
        assert (space.norm((point, ONE, z)) < 0) == (printed < 0) != (printed > 0)


def test_translations_commute_when_n_is_0():
    plane = Cusp(lorentzian(HURWITZ, ""))
    a, b = (plane.translation((), z) for z in vector("i j"))
    assert multiply(a, b) == multiply(b, a) != identity(2)
    cusp = Cusp(lorentzian(HURWITZ, "1"))
    a, b = (cusp.translation((x,), ZERO) for x in vector("1 i/2"))
    assert multiply(a, b) == compose(cusp.translation((ZERO,), -UNIT_I), b, a)


def test_a_central_translation_needs_an_imaginary_number():
    plane = lorentzian(GAUSSIAN, "")
    assert plane.gram_of(matrix("1 0; 1 1")) != plane.gram
    assert plane.gram_of(matrix("1 0; i 1")) == plane.gram


def test_an_odd_gaussian_vector_has_no_translation():
    space = lorentzian(GAUSSIAN, "1")
    cusp, x = Cusp(space), (ONE,)
    # The corner entry is z − 1/2, whose real part no imaginary z changes.
    assert cusp.translation(x, ZERO)[2][1].real() == -HALF
    mirror = space.reflection(vector("1 0 0"), UNIT_I)
    parallel = space.reflection(vector("1 0 1"), UNIT_I)
    assert cusp.as_translation(multiply(parallel, space.invert(mirror))).x == (UNIT_I - ONE,)


def test_a_long_root_needs_no_product_1():
    space = lorentzian(GAUSSIAN, "2")  # every product in Λ is even
    first, second = (space.reflection(vector(r), -ONE) for r in ("1 0 -1", "1 0 0"))
    assert Cusp(space).as_translation(multiply(first, second)).x == (ONE,)


def test_equation_5_6_and_the_height_after_it():
    space = lorentzian(GAUSSIAN, "1")
    root, null, distance = vector("0 1 1"), vector("1 1 (-1+i)/2"), 1
    pairing = space.product(root, null)
    assert (space.norm(root), space.norm(null)) == (2, 0)
    assert pairing.real() == 1 - HALF * distance != 1 + HALF * distance
    after = Cusp(space).height(apply(space.reflection(root, -ONE), null)).norm()
    twist = pairing.imaginary().norm()
    assert after == (HALF * distance) ** 2 + twist != HALF * distance + twist


def test_the_last_row_of_table_5_1_has_no_real_part():
    space = lorentzian(HURWITZ, "1")
    for a, b, c in product((0, 1), repeat=3):
        tight = number("i/2") * rational(a) + number("j/2") * rational(b)
        tight += number("k/2") * rational(c)
        null = (ZERO, ONE, tight * rational(HALF))
        # These roots have height 2 and lie over 1/2, at squared distance 1/4 from the null vector.
        roots = [(ONE, rational(2), z) for z in vector("0 i -i j -j k -k i+j i+k j+k i+j+k")]
        assert {space.norm(root) for root in roots} == {1}
        assert {space.product(root, null).real() for root in roots} == {0}
        assert space.product(roots[0], null) == tight
        for root, unit in product(roots, set(HURWITZ.units) - {ONE}):
            assert (ONE - rational(2) * (ONE - unit) * space.product(root, null)).norm() >= 1


def test_d4_theta_is_too_sparse():
    around = lookup("E4")  # D4(θ) lies inside it
    hole = around.vector([(1 + 2 * around.ring.basis[1]).inverse()] * 4)
    assert close_vectors(around, hole, 1) == []
    assert close_vectors(around, hole, Fraction(4, 3)) != []


def test_reflec_0_holds_the_translations_and_not_the_reflections(paper_report):
    indices = claims(paper_report, "theorem-6.6", "index")
    bounds = {(claim["group"], claim["at_least"], claim["at_most"]) for claim in indices}
    assert bounds == {("Reflec", 1, 1), ("Reflec_0", 2, 2)}
    parts = [claim["part"] for claim in claims(paper_report, "lemma-6.4", "every-rank")]
    assert "translations" in parts


def test_the_scalar_in_lemma_6_4_acts_on_the_plane():
    space = lorentzian(EISENSTEIN, "1 0; 0 1")
    move, theta = Cusp(space).translation, number("1+2w")
    f = multiply(space.reflection(vector("0 0 1 -w"), -OMEGA), move(vector("0 0"), -theta))
    first, last = move(vector("1 0"), theta * rational(HALF)), move(vector("-1 1"), ZERO)
    printed, meant = (
        apply(compose(last, scalar, f, first), vector("1 -1 0 0"))
        for scalar in (scalar_matrix(-OMEGA, 4), direct_sum(identity(2), scalar_matrix(-OMEGA, 2)))
    )
    assert printed != vector("0 0 1 1") == meant


def test_the_hurwitz_braid_relation_needs_product_1():
    space, root = lorentzian(HURWITZ, "1"), (ZERO, ONE, -OMEGA)

    def braids(other):
        a, b = (space.reflection(r, -OMEGA) for r in (root, other))
        return compose(a, b, a) == compose(b, a, b)

    other = vector("1 0 i")
    assert (space.norm(other), space.product(root, other)) == (1, UNIT_I)
    assert not braids(other)
    assert braids(times(other, -UNIT_I))


def test_the_half_plane_coordinate():
    plane = lorentzian(GAUSSIAN, "")
    for a, b in product(vector("1 -2+i 1+3i"), repeat=2):
        is_inside = plane.norm((a, b)) < 0
        assert is_inside == ((a * b.inverse()).real() < 0) == ((-b * a.inverse()).real() > 0)
    a, b = Cusp(plane).rho
    assert a * b.inverse() == ZERO


@pytest.mark.parametrize("ring", [EISENSTEIN, HURWITZ])
def test_three_norms_can_all_be_odd(ring):
    line = lattice(ring, "1")
    assert line.product((ONE,), (OMEGA,)) == OMEGA
    assert [line.norm((x,)) for x in (ONE, OMEGA, ONE + OMEGA)] == [1, 1, 1]
    for a, b in product((0, 2), repeat=2):
        assert lattice(ring, f"{a} w; -1-w {b}").norm((ONE, ONE)) == a + b - 1


def test_the_neighbour_lies_above_the_even_sublattice():
    odd = lattice(GAUSSIAN, "1 0; 0 -1")
    even, neighbour = [vector("1 1"), vector("1+i 0")], [vector("(1+i)/2 (1+i)/2")]
    neighbour.append(vector("(1+i)/2 (-1-i)/2"))
    assert odd.gram_of(tuple(zip(*neighbour, strict=True))) == matrix("0 1; 1 0")
    assert not any(map(odd.contains, neighbour))
    # The neighbour is selfdual, so integral products put each in the dual of the other.
    assert all(GAUSSIAN.contains(odd.product(x, y)) for x, y in product(even, neighbour))

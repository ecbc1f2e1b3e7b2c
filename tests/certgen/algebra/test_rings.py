import itertools
import pickle
import random
from fractions import Fraction

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, RINGS

ONE, I, J, W = HURWITZ.basis  # noqa: E741
K = I * J
every_ring = pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)


def random_scalars(ring, count):
    rng = random.Random(1)
    return [
        ring.element(Fraction(rng.randint(-9, 9), rng.randint(1, 4)) for _ in range(ring.degree))
        for _ in range(count)
    ]


def test_quaternions_multiply_by_hamiltons_rules():
    assert I * I == J * J == K * K == I * J * K == -1
    assert J * I == -K
    assert W == (-1 + I + J + K) / 2


@pytest.mark.parametrize("ring", [EISENSTEIN, HURWITZ])
def test_w_is_a_primitive_cube_root_of_unity(ring):
    w = ring.basis[-1]
    assert w * w + w + 1 == 0


@every_ring
def test_laws_of_a_skew_field_with_conjugation(ring):
    for x, y, z in itertools.permutations(random_scalars(ring, 5), 3):
        assert (x * y) * z == x * (y * z)
        assert x * (y - z) == x * y - x * z
        assert (x * y).conjugate() == y.conjugate() * x.conjugate()
        assert x * x.conjugate() == x.norm
        assert x * x.inverse() == 1
        assert x.real - x.imaginary == x.conjugate()


def test_matrices_multiply_from_their_own_side():
    x, y = random_scalars(HURWITZ, 2)

    def act(rows):
        return HURWITZ.element(sum(map(lambda a, b: a * b, row, y.coordinates)) for row in rows)

    assert act(x.left_matrix()) == x * y != y * x == act(x.right_matrix())


@pytest.mark.parametrize(
    ("ring", "counts"),
    [(GAUSSIAN, [1, 4, 4, 0]), (EISENSTEIN, [1, 6, 0, 6]), (HURWITZ, [1, 24, 24, 96])],
)
def test_counts_the_elements_of_each_norm(ring, counts):
    assert [len(ring.elements_of_norm(norm)) for norm in range(4)] == counts
    assert (ring.units[0], ring.units[-1]) == (1, -1)


@every_ring
def test_no_neighbour_beats_the_nearest_integer(ring):
    for x in random_scalars(ring, 100):
        nearest = ring.nearest(x)
        assert nearest.is_integral
        steps = itertools.product((-1, 0, 1), repeat=ring.degree)
        for other in (nearest + ring.element(step) for step in steps):
            assert ((x - nearest).norm, nearest.norm) <= ((x - other).norm, other.norm)


@pytest.mark.parametrize(
    ("height", "basis"),
    [
        (GAUSSIAN.one, ["i"]),
        (GAUSSIAN.element([1, 1]), ["2i"]),
        (EISENSTEIN.element([1, 2]), ["1+2w"]),
        (EISENSTEIN.scalar(Fraction(1, 2)), ["(1+2w)/2"]),
        (ONE, ["i", "j", "k"]),
        (2 * W, ["2i", "2j", "2k"]),
    ],
)
def test_imaginary_basis(height, basis):
    assert [str(x) for x in height.ring.imaginary_basis(height)] == basis


def test_imaginary_basis_lies_in_the_right_ideal():
    height = 1 + I + J
    for x in HURWITZ.imaginary_basis(height):
        assert x.real == 0
        assert (height.inverse() * x).is_integral


@pytest.mark.parametrize(
    ("scalar", "text"),
    [
        (HURWITZ.zero, "0"),
        (-ONE / 2, "-1/2"),
        (GAUSSIAN.element([1, -2]), "1-2i"),
        (EISENSTEIN.element([2, 1]), "2+w"),
        (EISENSTEIN.element([0, -3]) / 2, "-3w/2"),
        ((1 + I - J + K) / 2, "(1+i-j+k)/2"),
        (I / 2, "i/2"),
        (-K, "-k"),
    ],
)
def test_spelling(scalar, text):
    assert str(scalar) == text


def test_spells_numbers_past_pythons_limit():
    assert str(I * 10**5000) == "1" + "0" * 5000 + "i"


def test_equal_values_hash_alike_and_survive_pickling():
    assert {ONE / 2, Fraction(1, 2), W * 2 / 2, W} == {Fraction(1, 2), W}
    assert pickle.loads(pickle.dumps(W / 3)) == W / 3


def test_rings_do_not_mix():
    assert GAUSSIAN.basis[1] != EISENSTEIN.basis[1]
    with pytest.raises(ValueError, match="not gaussian"):
        GAUSSIAN.one + EISENSTEIN.one


@pytest.mark.parametrize("d", [2, 7, 11, 19, 43, 67, 163])
def test_t_generates_the_integers_of_its_field(d):
    ring = RINGS[f"sqrt-{d}"]
    t = ring.basis[1]
    root = t if d == 2 else 2 * t - 1
    assert root * root == -d
    assert ring.units == (1, -1)
    assert ring.imaginary_basis() == (root,)
    spelled = [str(x) for x in (t, -t, 1 - 2 * t, (1 + t) / 2, 3 * t / 2)]
    assert spelled == ["t", "-t", "1-2t", "(1+t)/2", "3t/2"]


@every_ring
def test_a_pickled_ring_is_the_same_ring(ring):
    assert pickle.loads(pickle.dumps(ring)) is ring
    assert ring.is_commutative == (ring is not HURWITZ)

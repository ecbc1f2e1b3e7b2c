import random
from fractions import Fraction

import numpy as np
import pytest

from certcheck.kernel import balls, simplices
from certcheck.rules.holes.points import tight_points
from certcheck.rules.holes.torus import all_images
from certgen.algebra.rings import RINGS
from certgen.coverings import BallSystem, Covering, Family, Gap, covering_radius, find_covering
from certgen.errors import InputError, OutOfReach
from certgen.lattices.hermitian import Lattice
from certgen.runs import progress
from certgen.runs.budget import Cap, limited_work
from tests.certgen.coverings import systems
from tests.certgen.coverings.systems import EISENSTEIN, HURWITZ, ONE, THETA, diagonal, real_form

HALF = Fraction(1, 2)


def exact(rows):
    return tuple(tuple(map(Fraction, row)) for row in rows)


def check(system, covering):
    """The checker's reading of the witness."""
    families = [
        balls.Family(
            exact(f.basis),
            tuple(f.origin),
            Fraction(f.radius_squared),
            Fraction(f.norm_scale),
            f.modulus,
            f.residue,
        )
        for f in system.families
    ]
    witness = covering.witness()
    walls = [simplices.Wall(tuple(w["normal"]), w["level"]) for w in witness.pop("walls", ())]
    base_point = tuple(witness.pop("base_point", ()))
    tables = {key: tuple(map(tuple, rows)) for key, rows in witness.items()}
    tiling = simplices.Tiling(walls=tuple(walls), base_point=base_point, **tables)
    checked = balls.BallSystem(exact(system.gram), exact(system.period), families)
    return simplices.check_tiling(checked, tiling)


def check_with_classes(system, covering):
    cover = check(system, covering)
    points = [tight.point for tight in tight_points(cover)]
    assert sorted(points) == list(covering.tight_points)
    classes = covering.tight_classes(Cap("classes", 1000))
    images = all_images(cover, [each.point for each in tight_points(cover)])
    assert all_images(cover, classes) == images
    assert len(classes) == len(images)


def lattice_system(gram, radius_squared):
    basis = diagonal(len(gram))
    return BallSystem(gram, basis, (Family(basis, radius_squared),))


def check_radius(gram):
    radius = covering_radius(gram)
    system = lattice_system(gram, radius.squared)
    check_with_classes(system, radius.covering)
    assert {power for _, _, power in system.balls_near(radius.deep_hole)} == {0}
    return radius.squared


def random_gram(rng, size):
    basis = np.array([[rng.randint(-3, 3) for _ in range(size)] for _ in range(size)])
    return (basis @ basis.T + np.eye(size, dtype=int)).tolist()


@pytest.mark.parametrize("name", systems.COVERING_RADII)
def test_finds_the_covering_radii_of_the_small_lattices(name):
    ring, gram, expected = systems.COVERING_RADII[name]
    assert check_radius(real_form(ring, gram)) == expected


@pytest.mark.parametrize("size", [1, 2, 3, 4])
@pytest.mark.parametrize("seed", range(3))
def test_a_random_lattice_is_covered_at_its_radius_and_no_smaller(size, seed):
    gram = random_gram(random.Random(seed), size)
    smaller = lattice_system(gram, check_radius(gram) - Fraction(1, 10**30))
    assert smaller.balls_near(find_covering(smaller).point) == []


@pytest.mark.parametrize("gram", [systems.COVERING_RADII["D4"][1], [[3, ONE], [ONE, 5]]])
def test_a_basis_with_huge_entries_changes_nothing(gram):
    rng = random.Random(0)
    gram = np.array(real_form(systems.GAUSSIAN, gram))
    basis = np.eye(4, dtype=object)
    while np.abs(basis).max() < 10**30:
        i, j = rng.sample(range(4), 2)
        basis[i] += rng.randint(-9, 9) * basis[j]
    skewed = (basis @ gram @ basis.T).tolist()
    radius = covering_radius(skewed)
    assert radius.squared == check_radius(gram.tolist())
    contacts = lattice_system(skewed, radius.squared).balls_near(radius.deep_hole)
    assert {power for _, _, power in contacts} == {0}


def test_takes_a_lattice_that_is_long_and_thin():
    assert covering_radius([[1, 0], [0, 10**40]]).squared == Fraction(1 + 10**40, 4)
    assert 10**6 / 4 < check_radius([[3, 1], [1, 10**6]]) < 10**6 / 4 + 1


@pytest.mark.parametrize("seed", range(30))
def test_offset_families_give_a_checked_covering_or_a_true_gap(seed):
    rng = random.Random(seed)
    size = rng.randint(1, 3)
    basis = diagonal(size)
    families = tuple(
        Family(
            basis,
            Fraction(rng.randint(-1, 2 * size), 12),
            tuple(Fraction(rng.randint(-4, 4), 4 - 2 * (seed % 2)) for _ in basis),
        )
        for _ in range(rng.randint(1, 12))
    )
    system = BallSystem(basis, basis, families)
    outcome = find_covering(system)
    if isinstance(outcome, Gap):
        assert system.balls_near(outcome.point) == []
    else:
        check_with_classes(system, outcome)


def test_takes_two_families_with_the_same_balls():
    gram = [[3, 1], [1, 5]]
    (family,) = lattice_system(gram, covering_radius(gram).squared).families
    system = BallSystem(gram, family.basis, (family, family))
    check_with_classes(system, find_covering(system))


def test_the_period_may_be_the_even_sublattice():
    basis = diagonal(2)
    families = (Family(basis, 1, modulus=2), Family(basis, Fraction(1, 3), modulus=2, residue=1))
    system = BallSystem(basis, ((1, 1), (1, -1)), families)
    covering = find_covering(system)
    check_with_classes(system, covering)
    assert covering.tight_points == ()


@pytest.mark.parametrize(("ring", "rank"), [(EISENSTEIN, 4), (HURWITZ, 3)])
def test_the_whole_table_covers_with_walls(ring, rank):
    system = systems.table_system(ring, rank)
    covering = find_covering(system)
    assert "walls" in covering.witness()
    assert len([*tight_points(check(system, covering))]) == len(covering.tight_points)


@pytest.mark.parametrize(("ring", "rank"), [(EISENSTEIN, 6), (HURWITZ, 4)])
def test_the_whole_table_leaves_a_gap_in_higher_rank(ring, rank):
    system = systems.table_system(ring, rank)
    assert system.balls_near(find_covering(system).point) == []


def test_covers_the_space_of_coxeter_todd_with_images_and_sums():
    system = systems.short_root_system(EISENSTEIN, systems.COXETER_TODD, (ONE, THETA))
    messages = []
    with progress.listening(messages.append):
        covering = find_covering(system)
    assert {"sums", "pairings"} <= covering.witness().keys()
    assert len([*tight_points(check(system, covering))]) == len(covering.tight_points)
    assert messages
    with pytest.raises(OutOfReach, match="classes"):
        covering.tight_classes(Cap("classes", 100))


@pytest.mark.parametrize("gram", [[[2, 0], [0, 2]], [[4, 1], [1, 6]]])
@pytest.mark.parametrize(
    "family",
    [
        Family(diagonal(2), 0),
        Family(diagonal(2), -1),
        Family(diagonal(2), 9, modulus=2, residue=1),
    ],
)
def test_empty_balls_leave_a_gap(gram, family):
    system = BallSystem(gram, diagonal(2), (family,))
    assert system.balls_near(find_covering(system).point) == []


def test_a_congruence_with_no_solution_leaves_a_gap():
    family = Family(diagonal(2), 9, modulus=4, residue=3)
    for gram in (diagonal(2), [[5, 2], [2, 13]], [[5, 2], [2, 17]]):
        system = BallSystem(gram, diagonal(2, 2), (family,))
        assert isinstance(find_covering(system), Gap)


def test_a_gap_is_not_the_centre_of_a_ball_of_radius_zero():
    families = (Family(((1,),), Fraction(1, 9)), Family(((1,),), 0, (HALF,)))
    system = BallSystem(((1,),), ((1,),), families)
    assert system.balls_near(find_covering(system).point) == []


def test_dimension_zero_needs_one_ball():
    covering = find_covering(lattice_system((), 1))
    assert isinstance(covering, Covering)
    assert (covering.witness(), covering.tight_points) == ({}, ())
    assert find_covering(lattice_system((), 0)).tight_classes(Cap("classes", 1)) == ((),)
    assert find_covering(lattice_system((), -1)) == Gap(())


def test_lists_the_balls_that_hold_a_point():
    system = lattice_system(((1,),), Fraction(9, 16))
    assert system.balls_near((Fraction(1, 4),)) == [(0, (0,), -HALF), (0, (1,), 0)]


def test_stops_when_the_callers_work_runs_out():
    with pytest.raises(OutOfReach, match="100 units"), limited_work(Cap("units", 100)):
        covering_radius([[3, 1], [1, 5]])


def test_refuses_a_period_that_moves_a_family():
    with pytest.raises(InputError, match="family 0"):
        find_covering(BallSystem(((1,),), ((1,),), (Family(((2,),), 1),)))


@pytest.mark.parametrize("d", [7, 11, 19, 43, 67, 163])
def test_finds_the_covering_radius_of_a_quadratic_ring(d):
    ring = RINGS[f"sqrt-{d}"]
    assert covering_radius(Lattice(ring, [[1]]).real_gram).squared == Fraction((d + 1) ** 2, 16 * d)

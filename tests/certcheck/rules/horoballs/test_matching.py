from itertools import product
from random import Random

import pytest

from certcheck.algebra.matrices import apply, scalar_matrix, times, transpose
from certcheck.algebra.numbers import ZERO
from certcheck.algebra.rings import HURWITZ
from certcheck.rules.horoballs.frames import Frame
from certcheck.rules.horoballs.matching import possible_rotations, require_stabiliser
from tests.horoball_examples import SKEW, THREE_CUSPS, own_frame, random_vector, translation_by
from tests.kernel_examples import lattice, rejected


def random_frame(framed, random):
    """Another frame at the same null line."""
    rank, ring = framed.rank, framed.ring
    rows = [list(random_vector(framed, random, 1)) for _ in range(rank)]
    for k, row in enumerate(rows):
        row[k] = random.choice(ring.units)
        # b_k lies in the span of the earlier ones and σ, and σ stays on its line.
        for j in range(k + 1, rank - 1) if k < rank - 1 else range(k):
            row[j] = ZERO
    return Frame(framed, tuple(map(tuple, rows)))


def searched_rotations(source, target, reach):
    """For Λ of rank 1: solve for the last row of the matrix, with each a in a box."""
    ring, framed, found = target.own.ring, target.own, set()
    box = list(map(ring.number, product(range(reach), repeat=len(ring.basis))))
    for unit, mu in product(ring.units, repeat=2):
        if framed.product((ZERO, ZERO, unit), (ZERO, mu, ZERO)) != source.g:
            continue
        height = target.g * mu
        modulus = ring.trace_modulus(height)
        images = [(a, mu, ZERO) for a in box]
        images = [e for e in images if (source.c - framed.norm(e)) % modulus == 0]
        products = {apply(framed.gram, e)[0] for e in images}
        for s in ring.units:
            rests = (source.p[0] - s.conjugate() * x for x in products)
            if any(ring.contains(rest * height.inverse()) for rest in rests):
                found.add((unit, (tuple(map(int, ring.coordinates(s))),)))
    return found


@pytest.mark.parametrize(
    ("name", "reach"),
    [
        ("hurwitz", 2),
        ("hurwitz, odd g", 3),
        ("gaussian", 8),
        ("gaussian, split g", 10),
        ("eisenstein", 6),
        ("sqrt-19", 4),
    ],
)
def test_the_possible_rotations_are_those_that_a_direct_search_finds(name, reach):
    random = Random(name)
    source, target = random_frame(SKEW[name], random), random_frame(SKEW[name], random)
    found = list(possible_rotations(source, target))
    assert found
    assert sorted(found, key=str) == sorted(searched_rotations(source, target, reach), key=str)


def test_the_classes_of_quaternionic_shifts_turn_with_the_unit():
    """Here X·g is a left ideal and no right ideal, so X·gμ depends on μ."""
    framed = lattice(HURWITZ, "2 1 0; 1 1 2-i-j; 0 2+i+j 0")
    source, target = random_frame(framed, Random(0)), own_frame(framed)
    counts = [len(list(possible_rotations(frame, target))) for frame in (source, target)]
    # The 48 is also what `searched_rotations` finds, slowly.
    assert counts == [48, 48]


@pytest.mark.parametrize("framed", SKEW.values())
def test_the_rotation_of_a_change_of_frame_is_possible(framed):
    source, target = random_frame(framed, Random(1)), own_frame(framed)
    *columns, _, last = transpose(source.change.matrix)
    images = tuple(tuple(map(int, target.definite.coordinates(b[:-2]))) for b in columns)
    assert (last[-1], images) in possible_rotations(source, target)


def test_known_rotations_are_left_out():
    frame = own_frame(SKEW["eisenstein"])
    first, *others = possible_rotations(frame, frame)
    assert list(possible_rotations(frame, frame, {first})) == others


def test_frames_whose_g_are_conjugate_and_not_associate_do_not_match():
    frames = THREE_CUSPS.derive("horoballs").fact.frames
    second, third = frames["s2"], frames["s3"]
    assert (second.definite, second.g.conjugate()) == (third.definite, third.g)
    assert not list(possible_rotations(second, third))


def test_rejects_a_hurwitz_stabiliser_that_only_the_wrong_order_of_factors_would_generate():
    """The scalar matrices give 24 of the 48 rotations."""
    frame = own_frame(lattice(HURWITZ, "2 1 0; 1 0 2; 0 2 0"))
    across, central = frame.translations
    shifts = (times(frame.definite.vector(x), frame.g) for x in across.basis)
    members = [translation_by(frame, a) for a in shifts]
    members += [
        frame.standard.translation((ZERO,), HURWITZ.number(z) * frame.g) for z in central.basis
    ]
    members += [scalar_matrix(unit, 3) for unit in HURWITZ.units]
    with rejected("a generator is missing"):
        require_stabiliser(frame, members)

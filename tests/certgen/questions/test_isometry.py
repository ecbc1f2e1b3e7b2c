"""Each answer has been through the checker. These tests see that it is to the question asked."""

from random import Random

import pytest

from certgen.algebra.rings import RINGS
from certgen.descent import compact
from certgen.errors import OutOfReach
from certgen.lattices import catalogue
from certgen.lattices.genus import find_difference
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.output.claims import checked_claims
from certgen.output.rehearsal import require_accepted
from certgen.questions import isometry
from certgen.questions.isometry import Pair, compare
from certgen.runs.budget import Cap
from tests.isometry_examples import parsed, random_lattice, written
from tests.scrambling import scramble
from tests.small_lattices import small_lattice

GAUSSIAN = RINGS["gaussian"]


def decide(first, second, digits=3):
    """The answer for bad bases of the two, and the rules that it needs."""
    first, second = scramble(first, 1, digits), scramble(second, 2, digits)
    found = compare(Pair(first, second, ("a", "b")))
    (claim,) = checked_claims(found.files)
    assert claim["kind"] == {"yes": "isometry", "no": "not-isometric"}[found.answer]
    assert (claim["gram"], claim["target"]) == (written(first)["gram"], written(second)["gram"])
    if found.answer == "yes":
        columns = zip(*found.matrix, strict=True)
        assert second.sublattice(list(map(second.vector, columns))) == first
    return found.answer, set(claim["rules"])


def conjugate(lattice):
    return Lattice(lattice.ring, [[x.conjugate() for x in row] for row in lattice.gram])


@pytest.mark.parametrize("ring", RINGS)
@pytest.mark.parametrize("last", [1, -1], ids=["definite", "Lorentzian"])
def test_two_bases_of_one_lattice_are_isometric(ring, last):
    lattice = random_lattice(ring, 3, Random(ring), last)
    assert decide(lattice, lattice) == ("yes", {"isometry"})


def test_long_entries_are_no_obstacle():
    assert decide(*(diagonal(GAUSSIAN, d) for d in ([1, 1, -2], [1, 2, -1])), 60)[0] == "yes"


def test_lattices_past_the_reach_of_horoballs_are_compared():
    summed = catalogue.find("Coxeter-Todd").direct_sum(hyperbolic_plane(RINGS["eisenstein"]))
    assert decide(summed, catalogue.find("I_7_1-E"), 1)[0] == "yes"
    even = catalogue.find("E8-G").direct_sum(hyperbolic_plane(GAUSSIAN))
    assert decide(even, catalogue.find("I_5_1-G"), 1) == ("no", {"distinct-invariants"})


@pytest.mark.parametrize(
    ("ring", "first", "second", "answer"),
    [
        ("gaussian", [1, -21], [3, -7], "yes"),
        ("eisenstein", [1, -6], [-1, 6], "no"),
        ("gaussian", [6, 6, -12], [6, 12, -6], "yes"),
        ("gaussian", [1, 1, -2], [2, 2, -4], "no"),
        ("hurwitz", [1], [2], "no"),
        ("gaussian", [1, 1], [1, 1, 1], "no"),
        ("sqrt-7", [1, 1, 1], [1, 1, -1], "no"),
        ("sqrt-19", [1, 3, -3], [1, 1, -9], "no"),
    ],
    ids=[
        *("no null vector", "no null vector, two genera", "multiples", "a multiple of the other"),
        *("rank 1", "ranks", "signatures", "discriminant groups"),
    ],
)
def test_diagonal_lattices(ring, first, second, answer):
    assert decide(diagonal(RINGS[ring], first), diagonal(RINGS[ring], second))[0] == answer


def test_definite_lattices_of_one_genus_differ_in_their_short_vectors():
    pair = catalogue.find("Coxeter-Todd"), catalogue.find("E6")
    assert find_difference(*pair) is None
    assert decide(*pair, 1) == ("no", {"distinct-definite", "isometry", "transport"})


def test_a_definite_lattice_may_differ_from_its_conjugate_until_a_plane_is_added():
    lattice = parsed("sqrt-7", "[[2, t], [1-t, 4]]")
    assert decide(lattice, conjugate(lattice))[0] == "no"
    summed = lattice.direct_sum(hyperbolic_plane(lattice.ring))
    assert decide(summed, conjugate(summed))[0] == "yes"


@pytest.mark.parametrize(("other", "answer"), [("gaussian-2a", "yes"), ("gaussian-2b", "no")])
def test_horoballs_decide_what_invariants_and_a_walk_do_not(monkeypatch, other, answer):
    monkeypatch.setattr(isometry, "find_difference", lambda *pair: None)
    monkeypatch.setattr(isometry, "wander", lambda *pair: iter(lambda: None, 0))
    found, rules = decide(small_lattice("gaussian-2a"), small_lattice(other))
    assert (found, "distinct-cusps" in rules) == (answer, answer == "no")


def test_a_search_that_ends_at_its_cap_says_neither_yes_nor_no(monkeypatch):
    monkeypatch.setattr(compact, "_CLASSES", Cap("classes", 1))
    with pytest.raises(OutOfReach, match="no two negative vectors were found alike"):
        decide(diagonal(GAUSSIAN, [1, -21]), diagonal(GAUSSIAN, [3, -7]))
    monkeypatch.setattr(isometry, "wander", lambda *pair: iter(lambda: None, 0))
    wide = catalogue.find("I_6_1-G")
    with pytest.raises(OutOfReach, match=r"too large for horoballs.*no two cusps"):
        decide(wide, wide, 1)


def test_a_dimension_past_the_checker_is_out_of_reach():
    wide = catalogue.find("H17")
    with pytest.raises(OutOfReach, match="real dimension 68, and the checker's limit is 64"):
        compare(Pair(wide, wide, ("a", "b")))


def test_a_certificate_past_the_checkers_limits_is_out_of_reach():
    step = "{id: a, rule: distinct-definite, source: L, target: L, norm: 1000000000}"
    text = f"format: 1\nlattices: {{L: {{ring: hurwitz, gram: [[1]]}}}}\nsteps: [{step}]"
    with pytest.raises(OutOfReach, match="the checker cannot verify"):
        require_accepted("a.yaml", text)

import random

import pytest

import certcheck
from certgen.algebra.closure import closure
from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.hermitian import Lattice, apply, diagonal
from certgen.lattices.isometries import find_isometry, isometries_among
from certgen.lattices.reduction import reduce_basis
from certgen.lattices.reflections import Reflection
from certgen.lattices.vectors import short_vectors
from certgen.output.writer import render
from certgen.paper.lattices import FIFTEEN
from certgen.runs.budget import Cap, limited_work
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_automorphisms
from tests.certgen.lattices.samples import every_ring, random_form
from tests.scrambling import scramble


def random_lattice(ring, seed):
    rng = random.Random(seed)
    space = diagonal(ring, [1, 1, 1])
    while True:
        vectors = [[rng.choice([-1, 0, 0, 1]) for _ in range(space.dimension)] for _ in range(2)]
        if (lattice := space.sublattice(vectors)).is_definite:
            return reduce_basis(lattice)[0]


@pytest.mark.parametrize("name", FIFTEEN)
def test_a_reflection_group_gets_a_few_reflections(name):
    generators = automorphism_group(CATALOGUE[name]).generators
    assert all(isinstance(generator, Reflection) for generator in generators)
    assert len(generators) <= 2 * CATALOGUE[name].rank + 1


@pytest.mark.parametrize("ring", [GAUSSIAN, EISENSTEIN, HURWITZ], ids=str)
def test_the_checker_agrees_on_random_lattices(ring, tmp_path):
    certificate = Certificate("groups")
    lattices = [Lattice(ring, []), *(random_lattice(ring, seed) for seed in range(8))]
    for number, lattice in enumerate(lattices):
        arguments = (certificate, f"L{number}", lattice, automorphism_group(lattice))
        certificate.conclude(add_automorphisms(*arguments), add_automorphisms(*arguments))
    (tmp_path / "groups.yaml").write_text(render(certificate, "paper"), encoding="utf-8")
    (statement,) = certcheck.check(tmp_path).statements
    assert sum(claim["kind"] == "aut-order" for claim in statement.claims) == len(lattices)


def test_a_group_that_reflections_do_not_generate():
    i = GAUSSIAN.basis[1]
    lattice = Lattice(GAUSSIAN, [[5, 2 + i], [2 - i, 7]])
    group = automorphism_group(lattice)
    assert group.order == 4
    assert all(map(lattice.is_isometry, group.matrices))


def test_stops_when_the_callers_work_runs_out():
    with pytest.raises(OutOfReach, match="100 units"), limited_work(Cap("units", 100)):
        automorphism_group(CATALOGUE["E3"])


@every_ring
def test_the_generators_reach_every_isometry(ring):
    line = diagonal(ring, [2] if ring.is_commutative else [])
    for seed in range(3):
        lattice = reduce_basis(scramble(random_form(ring, 2, seed).direct_sum(line), 1, 8))[0]
        group = automorphism_group(lattice)
        vectors = short_vectors(lattice, lattice.gram[-1][-1].real)
        expected = set(map(str, isometries_among(lattice, lattice, vectors)))
        elements = closure(
            [lattice.identity()],
            lambda g, generators=group.matrices: (g * h for h in generators),
            str,
        )
        assert set(map(str, elements)) == expected
        assert group.order == len(expected)


@every_ring
def test_rank_zero_has_the_trivial_group(ring):
    group = automorphism_group(Lattice(ring, []))
    assert (group.order, group.generators) == (1, ())


@pytest.mark.parametrize("name", ["D3-theta", "E8-H", "Barnes-Wall"])
def test_finds_an_isometry_to_another_basis(name):
    source = CATALOGUE[name]
    target = reduce_basis(scramble(source, seed=1, digits=4))[0]
    isometry = find_isometry(source, target)
    images = [apply(isometry, source.basis_vector(k)) for k in range(source.rank)]
    assert target.sublattice(images) == source


@pytest.mark.parametrize(
    ("source", "target"),
    [
        (diagonal(GAUSSIAN, [1, 4]), diagonal(GAUSSIAN, [2, 2])),
        (diagonal(GAUSSIAN, [2]), diagonal(GAUSSIAN, [1])),
        (diagonal(GAUSSIAN, [1]), diagonal(HURWITZ, [1])),
    ],
)
def test_finds_no_isometry_between_different_lattices(source, target):
    assert find_isometry(source, target) is None

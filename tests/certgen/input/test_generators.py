import random
import re

import pytest

from certgen.algebra.rings import RINGS
from certgen.algebra.spans import Span
from certgen.errors import InputError
from certgen.input.lattice import read_lattice
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import diagonal
from certgen.lattices.vectors import counts


@pytest.fixture
def read(tmp_path):
    def read(text, ring):
        (tmp_path / "l.yaml").write_text(text, encoding="utf-8")
        return read_lattice(str(tmp_path / "l.yaml"), ring)

    return read


def spelled(given):
    return [list(map(str, row)) for row in given.lattice.gram]


def test_independent_generators_are_the_basis(read):
    given = read("generators: [[i, 0, 1], [j, 1, 0]]\nscale: 2", "hurwitz")
    assert spelled(given) == [["4", "-2k"], ["2k", "4"]]
    assert "on the right" in given.notes[0]


def test_scalars_act_on_the_right(read):
    assert read("generators: [[1, i], [j, k]]", "hurwitz").lattice.rank == 1
    assert read("generators: [[1, i], [j, -k]]", "hurwitz").lattice.rank == 2


def test_dependent_generators_give_the_lattice_that_they_span(read):
    rows = "θ 0 0 0\n0 θ 0 0\n0 0 θ 0\n0 0 0 θ\n0 1 1 1\n1 0 1 -1"
    assert counts(read(f"generators:\n{rows}", "Z[w]").lattice) == {1: 0, 2: 0, 3: 240}


@pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)
def test_the_note_gives_a_basis_of_the_span(read, ring):
    rng, space = random.Random(2), diagonal(ring, [1] * 3)

    def span(rows):
        return Span(space.times(space.vector(row), x) for row in rows for x in ring.basis).basis

    for _ in range(5):
        factor = ring.element(rng.randint(1, 3) for _ in ring.basis)
        rows = [
            [factor * ring.element(rng.randint(-2, 2) for _ in ring.basis) for _ in range(3)]
            for _ in range(4)
        ]
        given = read("generators:\n" + "\n".join(",".join(map(str, x)) for x in rows), ring.name)
        listed = re.findall(r"\[(.*?)\]", given.notes[0].partition("the basis")[2])
        basis = [[parse_scalar(x, ring) for x in row.split(",")] for row in listed]
        assert span(basis) == span(rows)
        assert given.lattice == space.sublattice([space.vector(row) for row in basis])


def test_heckes_form_is_the_transpose(read):
    text = "form: [[2, i], [-i, 2]]\ngenerators: [[1, i]]\n"
    assert spelled(read(text, "gaussian")) == [["2"]]
    assert spelled(read(text + "convention: Hecke", "gaussian")) == [["6"]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("generators: [[1/2, 1/2]]", "'scale: 2'"),
        ("generators: [[1, 1]]\ngram: [[1, 0], [0, -1]]", "the form on the span is singular"),
        ("generators: [[1, 1], [1]]", "row 2 has 1 entry"),
        ("generators: [[1, 1]]\ngram: [[1]]", "the ambient form has 1 entry"),
        ("generators: [[0]]", "not all zero"),
    ],
)
def test_refuses_with_the_cause(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text, "gaussian")

"""A lattice must not bear another's name, nor a file get another's verdict."""

import re

import pytest

import certcheck
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certcheck.claims.names import lattice_name
from tests.certcheck.samples import SMALL, changed, write
from tests.kernel_examples import lattice


@pytest.mark.parametrize(
    ("ring", "gram", "name"),
    [
        (EISENSTEIN, "2", "the Eisenstein [[2]]"),
        (
            HURWITZ,
            "2 1-i 0; 1+i 2 -1; 0 -1 2",
            "the Hurwitz [[2, 1-i, 0], [1+i, 2, -1], [0, -1, 2]]",
        ),
        (GAUSSIAN, "1 0 0; 0 -1 0; 0 0 -1", "the Gaussian I(1,1) ⊕ I(0,1)"),
        (GAUSSIAN, "1 0; 0 -2", "the Gaussian G ⊕ [[-2]]"),
        (GAUSSIAN, "0 2; 2 0", "the Gaussian [[0, 2], [2, 0]]"),
        (GAUSSIAN, "1 0 1; 0 0 1; 1 1 0", "the Gaussian [[1, 0, 1], [0, 0, 1], [1, 1, 0]]"),
    ],
)
def test_a_near_miss_does_not_get_a_known_name(ring, gram, name):
    assert lattice_name(lattice(ring, gram)) == name


def test_the_mark_of_a_long_matrix_is_too_long_for_a_birthday_search():
    names = [lattice_name(lattice(GAUSSIAN, f"2 1; 1 {10**80 + k}")) for k in (0, 1)]
    assert names[0] != names[1]
    assert all(re.fullmatch("the Gaussian lattice #[0-9a-f]{40} of rank 2", n) for n in names)


BAD = changed("roots: [[1]]", "roots: [[2]]")
ONE_LINE = (
    "{format: 1, statement: mine, lattices: {L: {ring: gaussian, gram: [[1]]}}, "
    "conclusions: [a], steps: [{id: a, rule: spanning-roots, lattice: L, roots: [[1]]}]}\n"
)


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        (f"# same\n{SMALL}", f"# same\n{BAD}"),
        (SMALL, f"# {SMALL}"),
        (ONE_LINE, f"# {ONE_LINE}"),
        (SMALL, f"# hidden\rtitle: [\n{SMALL}"),
        (SMALL, f"# hidden\u2028title: [\n{SMALL}"),
        (SMALL, f"# hidden\x85title: [\n{SMALL}"),
    ],
    ids=["last line", "first line", "only line", "return", "line separator", "next line"],
)
def test_a_file_does_not_pass_as_the_copy_of_a_good_one(tmp_path, good, bad):
    write(tmp_path / "a", mine=good)
    write(tmp_path / "b", mine=bad)
    (error,) = certcheck.check(tmp_path).errors
    assert error.file == str(tmp_path / "b" / "mine.yaml")


def test_a_copy_of_a_good_file_is_still_held_to_its_own_file_name(tmp_path):
    write(tmp_path / "a", mine=SMALL)
    write(tmp_path / "b", **{"theorem-6.6": SMALL})
    (error,) = certcheck.check(tmp_path).errors
    assert "it is filed as theorem-6.6" in error.message

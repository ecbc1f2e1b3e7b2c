import json
import time
from math import factorial

import pytest

from certgen.algebra.rings import GAUSSIAN
from certgen.cli import main
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.paper.lattices import FIFTEEN
from tests.scrambling import lattice_file_text, scramble

# The vectors of norm 1, 2 and 3, and the square of the covering radius.
KNOWN = {
    "G": (4, 4, 0, "1/2"),
    "sqrt2-G": (0, 4, 0, "1"),
    "D4-G": (0, 24, 0, "1"),
    "D6-G": (0, 60, 0, "3/2"),
    "E8-G": (0, 240, 0, "1"),
    "E": (6, 0, 6, "1/3"),
    "E2": (12, 36, 12, "2/3"),
    "E3": (18, 108, 234, "1"),
    "D3-theta": (0, 54, 72, "1"),
    "H": (24, 24, 96, "1/2"),
    "sqrt2-H": (0, 24, 0, "1"),
    "H2": (48, 624, 1344, "1"),
    "E8-H": (0, 240, 0, "1"),
}


@pytest.fixture
def output(capsys, tmp_path):
    def run(*arguments):
        if arguments and isinstance(arguments[0], Lattice):
            path = tmp_path / "lattice.yaml"
            path.write_text(lattice_file_text(arguments[0]))
            arguments = (str(path), *arguments[1:])
        assert main(["lattice", *arguments]) == 0
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("scrambled", [False, True], ids=["by-name", "scrambled"])
@pytest.mark.parametrize("name", KNOWN)
def test_finds_the_known_counts_and_radius(output, name, scrambled):
    source = scramble(CATALOGUE[name], seed=7, digits=40) if scrambled else name
    found = json.loads(output(source, "--json"))
    assert (*(found["counts"][n] for n in "123"), found["covering_radius_squared"]) == KNOWN[name]
    assert found["min_norm"] == (1 if KNOWN[name][0] else 2)


ORDERS = [4, 4, 96, 384, 46080, 6, 72, 1296, 1296, 39191040, 24, 24, 1152, 1920, 3317760]


def no_radius(lattice):
    raise OutOfReach("left out, to save time")


@pytest.mark.parametrize(("name", "order"), list(zip(FIFTEEN, ORDERS, strict=True)))
def test_finds_the_known_group_order_from_a_skewed_basis(output, monkeypatch, name, order):
    monkeypatch.setattr("certgen.questions.invariants.covering_radius_squared", no_radius)
    found = json.loads(output(scramble(CATALOGUE[name], seed=3, digits=30), "--json"))
    assert found["aut_order"] == order


@pytest.mark.parametrize(
    ("norms", "order"), [([1, 10**30], 16), ([1] * 20, 4**20 * factorial(20)), ([2, 3, 2], 128)]
)
def test_the_group_of_a_sum_comes_from_its_summands(output, norms, order):
    assert json.loads(output(diagonal(GAUSSIAN, norms), "--json"))["aut_order"] == order


def test_a_group_out_of_reach_is_explained(output, monkeypatch):
    monkeypatch.setattr("certgen.questions.invariants.covering_radius_squared", no_radius)
    found = json.loads(output(Lattice(GAUSSIAN, [[2, 1], [1, 10**12]]), "--json"))
    assert found["aut_order"] is None
    assert "the cap of" in found["reasons"]["aut_order"]


def test_an_indefinite_lattice_has_no_counts(output):
    assert json.loads(output("I_7_1-E", "--json")) == {
        "name": "I_7_1-E",
        "ring": "eisenstein",
        "rank": 8,
        "signature": [7, 1],
        "selfdual": True,
        "even": False,
        "determinant": 1,
        "discriminant_group": [],
        "euler_characteristic": "-1/25194240",
        "covolume": "1/62001450*pi^7",
        "certified": False,
        "reasons": {},
    }


def test_marks_the_covolume_as_not_certified(output):
    assert output(diagonal(GAUSSIAN, [1, 1, -3])).splitlines()[-4:] == [
        "determinant           3",
        "discriminant group    (Z/3)^2",
        "Euler characteristic  7/32 (not certified)",
        "covolume              7/12*pi^2, about 5.75727 (not certified)",
    ]


def test_says_why_a_quaternionic_lattice_has_no_covolume(output):
    found = json.loads(output("I_2_1-H", "--json"))
    assert found["determinant"] is found["euler_characteristic"] is found["covolume"] is None
    assert "no mass formula over the quaternions" in found["reasons"]["euler_characteristic"]


def test_prints_a_table(output):
    assert output("d4-g").splitlines() == [
        "lattice                  D4-G",
        "ring                     gaussian",
        "rank                     2",
        "signature                (2, 0), positive definite",
        "selfdual                 no",
        "even                     yes",
        "determinant              2",
        "discriminant group       (Z/2)^2",
        "minimal norm             2",
        "vectors of norm 1        0",
        "vectors of norm 2        24",
        "vectors of norm 3        0",
        "automorphisms            96",
        "covering radius squared  1",
    ]


def test_lists_the_catalogue(output):
    assert set(CATALOGUE) <= set(output().split())
    listed = json.loads(output("--json", "--ring", "hurwitz"))["lattices"]
    assert [item["name"] for item in listed] == [
        "H",
        "sqrt2-H",
        "H2",
        "E8-H",
        "Barnes-Wall",
        "Leech-H",
    ]
    assert listed[-1]["plane"] == [["0", "1-i"], ["1+i", "0"]] and "plane" not in listed[0]


def test_a_very_skew_lattice(output):
    found = json.loads(output(scramble(diagonal(GAUSSIAN, [1, 10**30]), 1, 20), "--json"))
    assert found["covering_radius_squared"] == f"{10**30 + 1}/2"


def test_a_minimal_norm_past_pythons_limit_on_digits(output):
    found = json.loads(output(diagonal(GAUSSIAN, [10**5000]), "--json"), parse_int=str)
    assert found["min_norm"] == "1" + "0" * 5000


def test_rank_zero_has_no_minimal_norm(output):
    found = json.loads(output("G0", "--json"))
    assert (found["min_norm"], found["covering_radius_squared"]) == (None, "0")
    assert list(found["reasons"]) == ["min_norm"]


def stuck(lattice):
    time.sleep(600)


def test_a_search_that_does_not_end_is_stopped_and_explained(output, monkeypatch):
    monkeypatch.setattr("certgen.questions.invariants.covering_radius_squared", stuck)
    found = json.loads(output("G", "--json", "--timeout", "0.2"))
    assert found["covering_radius_squared"] is None
    assert "--timeout" in found["reasons"]["covering_radius_squared"]


def test_says_that_e8_is_not_the_root_lattice(capsys):
    assert main(["lattice", "E8"]) == 0
    assert "E8-G" in capsys.readouterr().err


@pytest.mark.parametrize("arguments", [["nowhere.yaml"], ["G", "--timeout", "nan"]])
def test_bad_input_prints_only_a_message(capsys, arguments):
    assert main(["lattice", *arguments]) == 2
    printed = capsys.readouterr()
    assert not printed.out
    assert arguments[-1] in printed.err

"""The size of the group's own quotient, which does not see the scalars."""

import json
from fractions import Fraction

import pytest
from sympy import pi

import certgen
from certgen.cli import main
from certgen.lattices.catalogue import lookup
from certgen.questions.answers import Proof
from certgen.questions.findings import Bounds, Findings, Question
from certgen.questions.horoball_method import horoball_method
from certgen.questions.paper_method import paper_method
from tests.small_lattices import small_lattice


def euler_characteristic(method, lattice):
    *_, findings = method(Question("mine", "mine", lattice))
    return Proof.of(lattice, findings, "prove").volume.euler_characteristic


@pytest.mark.parametrize("method", [paper_method, horoball_method])
@pytest.mark.parametrize(
    ("name", "orders"), [("II_1_1-E", (2, 6)), ("II_1_1-G", (2, 2, 2)), ("I_1_1-G", (4, 4))]
)
def test_rank_two_gives_that_of_the_groups_signature(method, name, orders):
    expected = 1 - sum(1 - Fraction(1, n) for n in orders)
    assert euler_characteristic(method, lookup(name)) == expected


@pytest.mark.parametrize(("name", "value"), [("picard-7", "1/7"), ("picard-2", "3/8")])
def test_an_index_of_two_doubles_it_only_if_the_group_has_the_scalars(name, value):
    assert euler_characteristic(horoball_method, small_lattice(name)) == Fraction(value)


def test_bounds_that_do_not_meet_give_none():
    index = Bounds(1, 2).holding([True, True])
    assert Proof.of(small_lattice("picard-7"), Findings(index=index), "prove").volume is None


def test_the_tighter_table_tells_of_the_scalars():
    loose, tight = Bounds(2, 8).holding([True, True]), Bounds(1, 2).holding([True, False])
    assert loose.tightened(tight).modulo_scalars == tight.tightened(loose).modulo_scalars == 1


def test_the_command_and_its_twin_give_it_as_not_certified(tmp_path, capsys):
    question = ["prove", "II_1_1-E", "--out", str(tmp_path)]
    assert main(question) == 0
    last = capsys.readouterr().out.splitlines()[-1]
    assert last == "not certified: Reflec has Euler characteristic -1/3, covolume 2/3*pi"
    assert main([*question, "--json"]) == 0
    sizes = json.loads(capsys.readouterr().out)["uncertified"]
    assert sizes == {"euler_characteristic": "-1/3", "covolume": "2/3*pi"}
    proof = certgen.prove(certgen.lattice("II_1_1-E"))
    assert (proof.euler_characteristic, proof.covolume) == (Fraction(-1, 3), 2 * pi / 3)


def test_the_quaternions_give_none():
    proof = certgen.prove(certgen.lattice("II_1_1-H"))
    assert (proof.index.exact, proof.covolume) == (1, None)

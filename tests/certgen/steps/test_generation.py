import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.search import SHORT_ROOTS
from certgen.errors import InputError, OutOfReach
from certgen.lattices.catalogue import lookup
from certgen.lattices.reflections import Reflection
from certgen.output.writer import render
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import IndexProof
from certgen.steps.lorentzian import LorentzianProof
from certgen.words import listed
from tests.certcheck.samples import check_text

# In real coordinates.
CHAIN = [
    (0, 0, 1, 0, 0, 0, 0, 0),
    (0, 0, 1, 0, 1, 1, 0, 0),
    (0, 0, 0, 0, 1, 0, 1, 1),
    (1, 0, 0, 0, 1, 1, 0, 0),
    (1, 0, 0, 0, 0, 0, 0, 0),
]


@pytest.fixture
def proof(monkeypatch):
    """With a search so short that giving up is quick, and still long enough for the five."""
    monkeypatch.setattr(listed, "_ROUNDS", 2)
    cusp = Cusp.standard(lookup("E2"))
    return IndexProof(LorentzianProof(Certificate("mine"), "E2", cusp, SHORT_ROOTS))


def turns(proof, roots):
    lattice = proof.base.cusp.lattice
    return [Reflection(lattice, root, -lattice.ring.basis[1]) for root in roots]


def test_the_checker_accepts_the_five_braid_generators(proof, tmp_path):
    certificate = proof.base.certificate
    certificate.conclude(add_generation(proof, turns(proof, CHAIN)))
    (claim,) = check_text(tmp_path, render(certificate)).statements[0].claims
    assert (claim["kind"], claim["group"]) == ("generates", "Reflec_0")
    assert claim["reflections"][1] == {"root": ["0", "1", "1+w", "0"], "unit": "-w"}


@pytest.mark.parametrize("left_out", [0, 2])
def test_gives_up_on_four_of_them(proof, left_out):
    with pytest.raises(OutOfReach, match="were not found to generate the whole group"):
        add_generation(proof, turns(proof, CHAIN[:left_out] + CHAIN[left_out + 1 :]))


def test_refuses_a_long_root_for_the_group_of_short_ones(proof):
    lattice = proof.base.cusp.lattice
    long = Reflection(lattice, (1, 0, 1, 0, 0, 0, 0, 0), -lattice.ring.one)
    with pytest.raises(InputError, match="a listed root is not short"):
        add_generation(proof, [*turns(proof, CHAIN), long])


def test_refuses_an_empty_list(proof):
    with pytest.raises(InputError, match="no reflection is listed"):
        add_generation(proof, [])

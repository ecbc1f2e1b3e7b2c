import pytest

from certgen.descent.cusp import Cusp
from certgen.descent.search import SHORT_ROOTS
from certgen.errors import InputError
from certgen.lattices.catalogue import lookup
from certgen.lattices.reflections import Reflection
from certgen.output.writer import render
from certgen.runs.budget import Cap, CapHit
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import add_cosets, add_cusps, add_index
from certgen.steps.lorentzian import add_descent
from certgen.steps.scope import Scope
from certgen.words import listed
from certgen.words.generation import find_generation
from certgen.words.orbits import survey
from tests.certcheck.samples import check_text

# In real coordinates.
CHAIN = [
    (0, 0, 1, 0, 0, 0, 0, 0),
    (0, 0, 1, 0, 1, 1, 0, 0),
    (0, 0, 0, 0, 1, 0, 1, 1),
    (1, 0, 0, 0, 1, 1, 0, 0),
    (1, 0, 0, 0, 0, 0, 0, 0),
]


@pytest.fixture(scope="module")
def cusps():
    return survey(Cusp.standard(lookup("E2")), SHORT_ROOTS)


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    """So short that giving up is quick, and still long enough for the five."""
    monkeypatch.setattr(listed, "_STEPS", Cap("images", 80))


def turns(cusps, roots):
    lattice = cusps.cusp.lattice
    return [Reflection(lattice, root, -lattice.ring.basis[1]) for root in roots]


def test_the_checker_accepts_the_five_braid_generators(cusps, tmp_path):
    certificate, stabiliser = Certificate("mine"), cusps.stabiliser
    scope = Scope(certificate, "E2", cusps.cusp, SHORT_ROOTS)
    transitive = add_cusps(scope, add_descent(scope, stabiliser.group.descent), cusps)
    add_index(scope, transitive, add_cosets(scope, stabiliser), stabiliser)
    certificate.conclude(add_generation(scope, find_generation(cusps, turns(cusps, CHAIN))))
    (claim,) = check_text(tmp_path, render(certificate)).statements[0].claims
    assert (claim["kind"], claim["group"]) == ("generates", "Reflec_0")
    assert claim["reflections"][1] == {"root": ["0", "1", "1+w", "0"], "unit": "-w"}


@pytest.mark.parametrize("left_out", [0, 2])
def test_gives_up_on_four_of_them(cusps, left_out):
    with pytest.raises(CapHit, match=r"not found to generate the whole group.*cap of 80 images"):
        find_generation(cusps, turns(cusps, CHAIN[:left_out] + CHAIN[left_out + 1 :]))


def test_refuses_a_long_root_for_the_group_of_short_ones(cusps):
    lattice = cusps.cusp.lattice
    long = Reflection(lattice, (1, 0, 1, 0, 0, 0, 0, 0), -lattice.ring.one)
    with pytest.raises(InputError, match="a listed root is not short"):
        find_generation(cusps, [*turns(cusps, CHAIN), long])


def test_refuses_an_empty_list(cusps):
    with pytest.raises(InputError, match="no reflection is listed"):
        find_generation(cusps, [])

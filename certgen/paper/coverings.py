"""Lemmas 6.10, 6.12 and 6.13: balls that cover the spaces of Coxeter-Todd and Barnes-Wall."""

from certgen.descent.cusp import Cusp
from certgen.descent.search import SHORT_ROOTS, find_descent
from certgen.lattices.catalogue import CATALOGUE
from certgen.steps.certificate import Certificate
from certgen.steps.lorentzian import covering_file

COXETER_TODD_COVERING = "lemma-6.10.covering/balls-cover"
BARNES_WALL_COVERING = "lemma-6.12.covering/balls-cover"
_DEEP_HOLES = "theorem-3.1/Barnes-Wall.deep-holes"


def _covering(reference: str, name: str) -> Certificate:
    return covering_file(reference, find_descent(Cusp.standard(CATALOGUE[name]), SHORT_ROOTS))


def lemma_6_10() -> list[Certificate]:
    certificate = Certificate("lemma-6.10", "Balls that cover the space of Coxeter-Todd")
    contacts = certificate.step("contacts", "contacts", [COXETER_TODD_COVERING], family=0)
    certificate.conclude(COXETER_TODD_COVERING, contacts)
    return [certificate, _covering(COXETER_TODD_COVERING, "Coxeter-Todd")]


def lemma_6_12() -> list[Certificate]:
    certificate = Certificate("lemma-6.12", "Balls that cover the space of Barnes-Wall")
    comment = "Only this step rests on facts about the Leech lattice; the covering does not."
    leech = certificate.step("leech-holes", "leech-holes", [_DEEP_HOLES], comment)
    certificate.conclude(BARNES_WALL_COVERING, leech)
    return [certificate, _covering(BARNES_WALL_COVERING, "Barnes-Wall")]


def lemma_6_13() -> list[Certificate]:
    certificate = Certificate("lemma-6.13", "Every tight point touches a unit ball")
    contacts = certificate.step("contacts", "contacts", [BARNES_WALL_COVERING], family=0)
    comment = "The same in the paper's terms, which needs facts about the Leech lattice."
    leech = certificate.step("leech-vertices", "leech-holes", [_DEEP_HOLES, contacts], comment)
    certificate.conclude(contacts, leech)
    return [certificate]

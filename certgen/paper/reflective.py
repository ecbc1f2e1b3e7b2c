"""Theorems 6.1 and 6.2 and Corollary 6.3: a good covering makes a lattice reflective."""

from certgen.lattices.catalogue import CATALOGUE
from certgen.paper.lorentzian import standard_proof
from certgen.steps.certificate import Certificate
from certgen.steps.definite import DefiniteProof

THIRTEEN = [name for name in CATALOGUE if name not in ("Coxeter-Todd", "Barnes-Wall")]


def _instances(certificate: Certificate, *names: str) -> list[Certificate]:
    """The hypotheses of Theorem 6.1 or 6.2, and then its conclusions."""
    for name in names:
        definite = DefiniteProof(certificate, name, CATALOGUE[name])
        certificate.conclude(definite.spanning_roots(), definite.covering_radius())
        proof = standard_proof(certificate, name)
        certificate.conclude(proof.descent if proof.found_descent.has_holes else proof.cusps)
        certificate.conclude(proof.reflective)
    return [certificate]


def theorem_6_1() -> list[Certificate]:
    return _instances(Certificate("theorem-6.1", "Covering radius at most 1"), "E2", "E3")


def theorem_6_2() -> list[Certificate]:
    return _instances(Certificate("theorem-6.2", "Even Gaussian lattices"), "D6-G")


def corollary_6_3() -> list[Certificate]:
    certificate = Certificate("corollary-6.3", "Thirteen reflective lattices")
    proofs = [standard_proof(certificate, name) for name in THIRTEEN]
    for proof in proofs:
        definite = DefiniteProof(certificate, proof.label, proof.cusp.definite)
        certificate.conclude(definite.spanning_roots(), definite.covering_radius())
        certificate.conclude(proof.reflective)
        if not proof.found_descent.has_holes:
            certificate.conclude(proof.cusps)
    premises = [proof.reflective for proof in proofs]
    certificate.conclude(certificate.step("finite-covolume", "finite-covolume", premises))
    return [certificate]

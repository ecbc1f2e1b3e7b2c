"""Section 3 and Theorem 3.1: the fifteen definite lattices."""

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar
from certgen.descent.search import REFLEC
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.congruences import Congruence
from certgen.lattices.hermitian import Lattice, diagonal
from certgen.lattices.reflections import Reflection
from certgen.paper.coverings import BARNES_WALL_COVERING
from certgen.paper.lorentzian import add_standard_isometry
from certgen.paper.reflective import THIRTEEN
from certgen.steps.certificate import Certificate
from certgen.steps.definite import DefiniteProof
from certgen.steps.wordbook import Wordbook
from certgen.words.mirrors import lines

_BARNES_WALL = "Barnes-Wall"


def _ramified_prime(ring: Ring) -> Scalar:
    """θ or 1+i."""
    return 1 + (2 if ring is EISENSTEIN else 1) * ring.basis[1]


def _definition(name: str, lattice: Lattice) -> tuple[list[Congruence], Scalar]:
    """The paper's congruences for a lattice, and what it divides their solutions by."""
    ring, rank, prime = lattice.ring, lattice.rank, _ramified_prime(lattice.ring)
    if lattice == diagonal(ring, [1] * rank):
        return [], ring.one
    if name not in ("E8-G", "Coxeter-Todd", _BARNES_WALL):
        return [Congruence((1,) * rank, prime)], ring.one
    differences = [tuple((j == k) - (j == k + 1) for j in range(rank)) for k in range(rank - 1)]
    total = Congruence((1,) * rank, ring.scalar(prime.norm))
    return [*(Congruence(row, prime) for row in differences), total], prime


def _add_triflections(certificate: Certificate, name: str) -> str:
    """The ω-reflection in each line of vectors of norm 3."""
    lattice = CATALOGUE[name]
    book = Wordbook(lattice)
    roots = (root for root in lines(lattice, 3) if lattice.norm(root) == 3)
    for number, root in enumerate(roots, 1):
        book.word(f"t{number}", Reflection.of(lattice, root, EISENSTEIN.basis[1]), show=True)
    comment = "Each vector of norm 3 is a unit multiple of one of these roots."
    label = certificate.lattice(name, lattice)
    return book.write(certificate, f"{name}.triflections", label, REFLEC, comment)


def section_3() -> list[Certificate]:
    certificate = Certificate("section-3", "The definite lattices")
    for name, lattice in CATALOGUE.items():
        proof = DefiniteProof(certificate, name, lattice)
        certificate.conclude(proof.coordinates(*_definition(name, lattice)))
        if name == _BARNES_WALL:
            topics = ("short-vectors", "automorphisms")
            certificate.conclude(*(f"theorem-3.1/{name}.{topic}" for topic in topics))
        else:
            certificate.conclude(proof.short_vectors(), proof.automorphisms())
        if name in THIRTEEN:
            certificate.conclude(f"corollary-6.3/{name}.covering-radius")
        else:
            certificate.conclude(proof.spanning_roots(), add_standard_isometry(certificate, name))
    certificate.conclude(_add_triflections(certificate, "D3-theta"))
    for ring in (GAUSSIAN, EISENSTEIN, HURWITZ):
        letter = ring.name[0].upper()
        groups = [
            DefiniteProof(certificate, label, diagonal(ring, [1] * n)).automorphisms()
            for n, label in ((1, letter), (2, f"{letter}2"))
        ]
        certificate.conclude(
            certificate.step(f"{letter}n.monomial", "monomial", groups, ring=ring.name)
        )
    return [certificate]


def theorem_3_1() -> list[Certificate]:
    certificate = Certificate("theorem-3.1", "The quaternionic Barnes-Wall lattice")
    proof = DefiniteProof(certificate, _BARNES_WALL, CATALOGUE[_BARNES_WALL])
    prime = _ramified_prime(proof.lattice.ring)
    certificate.conclude(proof.short_vectors(), proof.spanning_roots(), proof.automorphisms())
    certificate.conclude(*proof.classes_and_deep_holes(prime, BARNES_WALL_COVERING))
    return [certificate]

"""Section 3 and Theorem 3.1: the fifteen definite lattices."""

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar
from certgen.descent.search import REFLEC
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.classes import class_orbits
from certgen.lattices.congruences import Congruence, solve
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.isometries import find_isometry
from certgen.lattices.reduction import reduce_basis
from certgen.lattices.reflections import Reflection
from certgen.paper.coverings import BARNES_WALL_COVERING
from certgen.paper.lattices import FIFTEEN, THIRTEEN
from certgen.paper.lorentzian import add_standard_isometry
from certgen.steps.certificate import Certificate
from certgen.steps.definite import (
    add_automorphisms,
    add_classes,
    add_coordinates,
    add_short_vectors,
    add_spanning_roots,
)
from certgen.steps.wordbook import Wordbook
from certgen.words.mirrors import lines, spanning_roots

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


def _embedded_basis(
    lattice: Lattice, congruences: list[Congruence], divisor: Scalar
) -> list[Vector]:
    """Solutions of the congruences that have the lattice's Gram matrix, after the division."""
    space = diagonal(lattice.ring, [1] * lattice.rank)
    solutions = solve(space, congruences)
    gram = [[x / divisor.norm for x in row] for row in space.sublattice(solutions).gram]
    reduced, basis = reduce_basis(Lattice(lattice.ring, gram))
    isometry = find_isometry(lattice, reduced)
    if isometry is None:
        raise OutOfReach("the congruences define another lattice")
    embedding = space.map_from_images(solutions) * space.map_from_images(basis) * isometry
    return [apply(embedding, lattice.basis_vector(k)) for k in range(lattice.rank)]


def _add_group(certificate: Certificate, label: str, lattice: Lattice) -> str:
    return add_automorphisms(certificate, label, lattice, automorphism_group(lattice))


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
    for name in FIFTEEN:
        lattice = CATALOGUE[name]
        congruences, divisor = _definition(name, lattice)
        basis = _embedded_basis(lattice, congruences, divisor)
        certificate.conclude(
            add_coordinates(certificate, name, lattice, congruences, divisor, basis)
        )
        if name == _BARNES_WALL:
            topics = ("short-vectors", "automorphisms")
            certificate.conclude(*(f"theorem-3.1/{name}.{topic}" for topic in topics))
        else:
            certificate.conclude(add_short_vectors(certificate, name, lattice))
            certificate.conclude(_add_group(certificate, name, lattice))
        if name in THIRTEEN:
            certificate.conclude(f"corollary-6.3/{name}.covering-radius")
        else:
            certificate.conclude(
                add_spanning_roots(certificate, name, lattice, spanning_roots(lattice))
            )
            certificate.conclude(add_standard_isometry(certificate, name))
    certificate.conclude(_add_triflections(certificate, "D3-theta"))
    for ring in (GAUSSIAN, EISENSTEIN, HURWITZ):
        letter = ring.name[0].upper()
        groups = [
            _add_group(certificate, label, diagonal(ring, [1] * n))
            for n, label in ((1, letter), (2, f"{letter}2"))
        ]
        certificate.conclude(
            certificate.step(f"{letter}n.monomial", "monomial", groups, ring=ring.name)
        )
    return [certificate]


def theorem_3_1() -> list[Certificate]:
    certificate = Certificate("theorem-3.1", "The quaternionic Barnes-Wall lattice")
    name, lattice = _BARNES_WALL, CATALOGUE[_BARNES_WALL]
    certificate.conclude(add_short_vectors(certificate, name, lattice))
    certificate.conclude(add_spanning_roots(certificate, name, lattice, spanning_roots(lattice)))
    group, prime = automorphism_group(lattice), _ramified_prime(lattice.ring)
    automorphisms = add_automorphisms(certificate, name, lattice, group)
    orbits = class_orbits(lattice, prime, group.matrices)
    classes = add_classes(certificate, name, lattice, automorphisms, prime, orbits)
    # The deep holes are the covering's centres of this height, from the classes of greatest norm.
    squared = lattice.norm(orbits[-1][0]) / prime.norm
    premises = [BARNES_WALL_COVERING, classes]
    holes = certificate.step(f"{name}.deep-holes", "deep-holes", premises, squared=squared)
    certificate.conclude(automorphisms, classes, holes)
    return [certificate]

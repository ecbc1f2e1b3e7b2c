"""The four selfdual lattices of rank 2, at the end of Section 6."""

from collections.abc import Sequence
from dataclasses import replace

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.descent.cusp import Cusp
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.paper.polygons import automorphism_polygon, reflection_polygon, small_isometries
from certgen.paper.real_mirrors import cubical_chamber, lift_rotation
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import IndexProof
from certgen.steps.lorentzian import LorentzianProof


def _proof(certificate: Certificate, label: str, plane: Lattice) -> IndexProof:
    return IndexProof(LorentzianProof(certificate, label, Cusp(diagonal(plane.ring, []), plane)))


def _add_isometry(certificate: Certificate, id: str, source: Lattice, target: Lattice) -> str:
    return certificate.step(
        id,
        "isometry",
        source=certificate.lattice(f"{id}.source", source),
        target=certificate.lattice(f"{id}.target", target),
        matrix=target.matrix_entries(next(small_isometries(source, target))),
    )


def _add_signatures(proof: IndexProof, isometry: Sequence[str] = ()) -> list[str]:
    """The reflections that generate Reflec, and the signatures of Aut and of Reflec."""
    base, cusp = proof.base, proof.base.cusp
    generation = add_generation(proof, reflection_polygon(cusp))
    rotations = list(map(cusp.lattice.matrix_entries, automorphism_polygon(cusp)))
    premises = [generation, *isometry]
    whole = base.certificate.step(base.id("aut-acts"), "fuchsian", premises, rotations=rotations)
    part = base.certificate.step(base.id("reflec-acts"), "fuchsian", [*premises, whole])
    return [generation, whole, part]


def _eisenstein(certificate: Certificate) -> list[str]:
    proof = _proof(certificate, "II-E", hyperbolic_plane(EISENSTEIN))
    proof = replace(proof, outside=list(map(proof.base.cusp.on_plane, EISENSTEIN.units[1:])))
    return [proof.reflective, proof.index, *_add_signatures(proof)]


def _even_gaussian(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(GAUSSIAN)
    proof = _proof(certificate, "II-G", plane)
    symplectic = hyperbolic_plane(GAUSSIAN, g=-GAUSSIAN.basis[1])
    isometry = _add_isometry(certificate, "II-G.symplectic", symplectic, plane)
    modular = certificate.step("II-G.modular", "modular", [isometry])
    return [proof.reflective, proof.index, *_add_signatures(proof), modular]


def _odd_gaussian(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(GAUSSIAN, c=1)
    proof = _proof(certificate, "I-G", plane)
    isometry = _add_isometry(certificate, "I-G.diagonal", plane, diagonal(GAUSSIAN, [1, -1]))
    moved = [
        certificate.step(f"{step}.diagonal", "transport", [isometry, step])
        for step in (proof.reflective, proof.index)
    ]
    _, *signatures = _add_signatures(proof, [isometry])
    return [*moved, *signatures]


def _hurwitz(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(HURWITZ)
    proof = _proof(certificate, "II-H", plane)
    sphere, *walls = mirrors = cubical_chamber(plane)
    coxeter = certificate.step(
        "II-H.coxeter",
        "coxeter",
        [proof.index],
        mirrors=[{"a": x.a, "q": x.q, "b": x.b} for x in mirrors],
        rotations=[plane.matrix_entries(lift_rotation(plane, [wall, sphere])) for wall in walls],
    )
    return [proof.reflective, proof.index, coxeter]


def rank_2() -> list[Certificate]:
    certificate = Certificate("rank-2", "The selfdual Lorentzian lattices of rank 2")
    for add_lattice in (_eisenstein, _even_gaussian, _odd_gaussian, _hurwitz):
        certificate.conclude(*add_lattice(certificate))
    return [certificate]

"""The four selfdual lattices of rank 2, at the end of Section 6."""

from collections.abc import Sequence

from flint import fmpz_mat

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ
from certgen.descent.cusp import Cusp
from certgen.lattices.hermitian import Lattice, diagonal, hyperbolic_plane
from certgen.paper.polygons import automorphism_polygon, reflection_polygon, small_isometries
from certgen.paper.real_mirrors import cubical_chamber, lift_rotation
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import add_cosets, add_cusps, add_index
from certgen.steps.lorentzian import add_descent, add_loop_translations, add_reflective
from certgen.steps.scope import Scope
from certgen.words.generation import find_generation
from certgen.words.orbits import Cusps, survey


def _scope(certificate: Certificate, label: str, plane: Lattice) -> Scope:
    return Scope(certificate, label, Cusp(diagonal(plane.ring, []), plane))


def _add_index(scope: Scope, descent: str, cusps: Cusps, outside: Sequence[fmpz_mat] = ()) -> str:
    transitive = add_cusps(scope, descent, cusps)
    cosets = add_cosets(scope, cusps.stabiliser)
    return add_index(scope, transitive, cosets, cusps.stabiliser, outside)


def _add_group(scope: Scope, cusps: Cusps, outside: Sequence[fmpz_mat] = ()) -> list[str]:
    """That the lattice is reflective, and the index of Reflec."""
    translations = add_loop_translations(scope, cusps.stabiliser.translations())
    descent = add_descent(scope, cusps.stabiliser.group.descent)
    return [
        add_reflective(scope, descent, translations),
        _add_index(scope, descent, cusps, outside),
    ]


def _add_isometry(certificate: Certificate, id: str, source: Lattice, target: Lattice) -> str:
    return certificate.step(
        id,
        "isometry",
        source=certificate.lattice(f"{id}.source", source),
        target=certificate.lattice(f"{id}.target", target),
        matrix=target.matrix_entries(next(small_isometries(source, target))),
    )


def _add_signatures(scope: Scope, cusps: Cusps, isometry: Sequence[str] = ()) -> list[str]:
    """The reflections that generate Reflec, and the signatures of Aut and of Reflec."""
    cusp = scope.cusp
    generation = add_generation(scope, find_generation(cusps, reflection_polygon(cusp)))
    rotations = list(map(cusp.lattice.matrix_entries, automorphism_polygon(cusp)))
    premises = [generation, *isometry]
    whole = scope.add("aut-acts", "fuchsian", premises, rotations=rotations)
    part = scope.add("reflec-acts", "fuchsian", [*premises, whole])
    return [generation, whole, part]


def _eisenstein(certificate: Certificate) -> list[str]:
    scope = _scope(certificate, "II-E", hyperbolic_plane(EISENSTEIN))
    cusps, scalars = (
        survey(scope.cusp, scope.group),
        list(map(scope.cusp.on_plane, EISENSTEIN.units[1:])),
    )
    return [*_add_group(scope, cusps, outside=scalars), *_add_signatures(scope, cusps)]


def _even_gaussian(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(GAUSSIAN)
    scope = _scope(certificate, "II-G", plane)
    cusps = survey(scope.cusp, scope.group)
    symplectic = hyperbolic_plane(GAUSSIAN, g=-GAUSSIAN.basis[1])
    isometry = _add_isometry(certificate, "II-G.symplectic", symplectic, plane)
    modular = certificate.step("II-G.modular", "modular", [isometry])
    return [*_add_group(scope, cusps), *_add_signatures(scope, cusps), modular]


def _odd_gaussian(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(GAUSSIAN, c=1)
    scope = _scope(certificate, "I-G", plane)
    cusps = survey(scope.cusp, scope.group)
    isometry = _add_isometry(certificate, "I-G.diagonal", plane, diagonal(GAUSSIAN, [1, -1]))
    moved = [
        certificate.step(f"{step}.diagonal", "transport", [isometry, step])
        for step in _add_group(scope, cusps)
    ]
    _, *signatures = _add_signatures(scope, cusps, [isometry])
    return [*moved, *signatures]


def _hurwitz(certificate: Certificate) -> list[str]:
    plane = hyperbolic_plane(HURWITZ)
    scope = _scope(certificate, "II-H", plane)
    cusps = survey(scope.cusp, scope.group)
    descent = add_descent(scope, cusps.stabiliser.group.descent)
    index = _add_index(scope, descent, cusps)
    sphere, *walls = mirrors = cubical_chamber(plane)
    coxeter = certificate.step(
        "II-H.coxeter",
        "coxeter",
        [index],
        mirrors=[{"a": x.a, "q": x.q, "b": x.b} for x in mirrors],
        rotations=[plane.matrix_entries(lift_rotation(plane, [wall, sphere])) for wall in walls],
    )
    translations = add_loop_translations(scope, cusps.stabiliser.translations())
    return [add_reflective(scope, descent, translations), index, coxeter]


def rank_2() -> list[Certificate]:
    certificate = Certificate("rank-2", "The selfdual Lorentzian lattices of rank 2")
    for add_lattice in (_eisenstein, _even_gaussian, _odd_gaussian, _hurwitz):
        certificate.conclude(*add_lattice(certificate))
    return [certificate]

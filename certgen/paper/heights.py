"""Sections 4 and 5: translations, and lowering the height of a null vector."""

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring, Scalar
from certgen.descent.cusp import Cusp
from certgen.descent.rows import RootKind, derive_row, multipliers
from certgen.errors import OutOfReach
from certgen.identities import add_identities
from certgen.lattices.catalogue import CATALOGUE
from certgen.lattices.hermitian import hyperbolic_plane
from certgen.steps.certificate import Certificate
from certgen.steps.lorentzian import add_parallel_translations
from certgen.steps.rows import add_row, row_id
from certgen.steps.scope import Scope
from certgen.words.mirrors import find_translations

TABLE = "table-5.1"

_THETA = 1 + 2 * EISENSTEIN.basis[1]


def _kinds(ring: Ring, norm: int, *heights: Scalar | int) -> list[RootKind]:
    units = multipliers(hyperbolic_plane(ring), norm)
    return [RootKind(norm, ring.scalar(height), units) for height in heights]


def section_4() -> list[Certificate]:
    certificate = Certificate("section-4", "The translations form a Heisenberg group")
    certificate.conclude(*add_identities(certificate, "section-4"))
    return [certificate]


def lemma_5_1() -> list[Certificate]:
    certificate = Certificate("lemma-5.1", "Reflections of Λ give translations of L")
    certificate.conclude(*add_identities(certificate, "lemma-5.1"))
    for name in ("G", "E8-G", "E", "D3-theta", "H", "E8-H"):
        scope = Scope(certificate, name, Cusp.standard(CATALOGUE[name]))
        certificate.conclude(
            add_parallel_translations(scope, find_translations(scope.cusp, scope.group))
        )
    return [certificate]


def lemma_5_2() -> list[Certificate]:
    certificate = Certificate("lemma-5.2", "Long Gaussian roots of height 1 lower heights")
    certificate.conclude(*add_identities(certificate, "lemma-5.2"))
    certificate.conclude(*(f"{TABLE}/{row_id(kind)}" for kind in _kinds(GAUSSIAN, 2, 1)))
    return [certificate]


def lemma_5_3() -> list[Certificate]:
    certificate = Certificate("lemma-5.3", "Short roots of small height lower heights")
    certificate.conclude(*add_identities(certificate, "lemma-5.3"))
    kinds = [
        *_kinds(GAUSSIAN, 1, 1),
        *_kinds(EISENSTEIN, 1, 1, _THETA),
        *_kinds(HURWITZ, 1, 1, 1 + HURWITZ.basis[1]),
    ]
    certificate.conclude(*(f"{TABLE}/{row_id(kind)}" for kind in kinds))
    return [certificate]


def table_5_1() -> list[Certificate]:
    certificate = Certificate(TABLE, "How far the roots of each norm and height reach")
    for kind in (
        *_kinds(GAUSSIAN, 2, 1),
        *_kinds(GAUSSIAN, 1, 1, 1 + GAUSSIAN.basis[1], 2),
        *_kinds(EISENSTEIN, 2, 1, _THETA),
        *_kinds(EISENSTEIN, 1, 1, _THETA, 2, 2 * _THETA),
        *_kinds(HURWITZ, 2, 1),
        *_kinds(HURWITZ, 1, 1, 1 + HURWITZ.basis[1], 2),
    ):
        row = derive_row(kind)
        if row is None:
            raise OutOfReach(f"the roots {row_id(kind)} lower no height")
        certificate.conclude(add_row(certificate, row))
    return [certificate]

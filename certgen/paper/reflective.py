"""Theorems 6.1 and 6.2 and Corollary 6.3: a good covering makes a lattice reflective."""

from certgen.coverings import covering_radius
from certgen.descent.search import find_descent
from certgen.lattices.catalogue import CATALOGUE
from certgen.paper.lattices import THIRTEEN
from certgen.paper.lorentzian import standard_scope
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_covering_radius, add_spanning_roots
from certgen.steps.index import add_one_cusp
from certgen.steps.lorentzian import add_descent, add_parallel_translations, add_reflective
from certgen.steps.scope import Scope
from certgen.words.mirrors import find_translations, spanning_roots


def _conclude_hypotheses(certificate: Certificate, name: str) -> None:
    """Those of Theorems 6.1 and 6.2."""
    lattice = CATALOGUE[name]
    certificate.conclude(
        add_spanning_roots(certificate, name, lattice, spanning_roots(lattice)),
        add_covering_radius(certificate, name, lattice, covering_radius(lattice.real_gram)),
    )


def _add_reflective(scope: Scope, descent: str) -> str:
    translations = add_parallel_translations(scope, find_translations(scope.cusp, scope.group))
    return add_reflective(scope, descent, translations)


def _instances(certificate: Certificate, *names: str) -> list[Certificate]:
    for name in names:
        _conclude_hypotheses(certificate, name)
        scope = standard_scope(certificate, name)
        found = find_descent(scope.cusp, scope.group)
        descent = add_descent(scope, found)
        certificate.conclude(descent if found.has_holes else add_one_cusp(scope, descent))
        certificate.conclude(_add_reflective(scope, descent))
    return [certificate]


def theorem_6_1() -> list[Certificate]:
    return _instances(Certificate("theorem-6.1", "Covering radius at most 1"), "E2", "E3")


def theorem_6_2() -> list[Certificate]:
    return _instances(Certificate("theorem-6.2", "Even Gaussian lattices"), "D6-G")


def corollary_6_3() -> list[Certificate]:
    certificate = Certificate("corollary-6.3", "Thirteen reflective lattices")
    premises = []
    for name in THIRTEEN:
        _conclude_hypotheses(certificate, name)
        scope = standard_scope(certificate, name)
        found = find_descent(scope.cusp, scope.group)
        descent = add_descent(scope, found)
        premises.append(_add_reflective(scope, descent))
        certificate.conclude(premises[-1])
        if not found.has_holes:
            certificate.conclude(add_one_cusp(scope, descent))
    certificate.conclude(certificate.step("finite-covolume", "finite-covolume", premises))
    return [certificate]

"""The remark after Theorem 8.4: six-strand braids generate Reflec_0 of the Eisenstein I_{3,1}."""

from collections.abc import Iterator, Sequence

from certgen.algebra.spans import size
from certgen.descent.search import SHORT_ROOTS
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.paper.lorentzian import standard_scope
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import add_cosets, add_cusps, add_index
from certgen.steps.lorentzian import add_descent
from certgen.words.descending import ReflectionGroup
from certgen.words.generation import find_generation
from certgen.words.orbits import survey

_STRANDS = 6


def _chains(
    lattice: Lattice, roots: Sequence[Vector], chain: list[Vector]
) -> Iterator[list[Vector]]:
    """Ways to go on with roots that have product 1 with the one before, and 0 with the others."""
    if len(chain) == _STRANDS - 1:
        yield chain
        return
    for root in roots:
        *earlier, last = [lattice.product(other, root) for other in chain] or [lattice.ring.one]
        if last.norm == 1 and not any(earlier):
            yield from _chains(lattice, roots, [*chain, lattice.times(root, last.inverse())])


def _braid_generators(group: ReflectionGroup) -> list[Reflection]:
    lattice = group.cusp.lattice
    roots = {Reflection.of(lattice, r.root, r.unit).root for each in group.supplies for r in each}
    chain = next(_chains(lattice, sorted(roots, key=lambda root: (size(root), root)), []), None)
    if chain is None:
        raise OutOfReach("no chain of five short roots was found")
    minus_omega = -lattice.ring.basis[1]
    return [Reflection(lattice, root, minus_omega) for root in chain]


def add_braid_generators(certificate: Certificate) -> list[str]:
    scope = standard_scope(certificate, "E2", SHORT_ROOTS)
    cusps = survey(scope.cusp, scope.group)
    stabiliser, descent = cusps.stabiliser, cusps.stabiliser.group.descent
    transitive = add_cusps(scope, add_descent(scope, descent), cusps)
    add_index(scope, transitive, add_cosets(scope, stabiliser), stabiliser)
    generates = add_generation(scope, find_generation(cusps, _braid_generators(stabiliser.group)))
    return [generates, certificate.step("braid-relations", "braid", [generates])]

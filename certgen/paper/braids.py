"""The remark after Theorem 8.4: six-strand braids generate Reflec_0 of the Eisenstein I_{3,1}."""

from collections.abc import Iterator, Sequence

from certgen.algebra.spans import size
from certgen.descent.search import SHORT_ROOTS
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.paper.lorentzian import standard_proof
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import IndexProof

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


def add_braid_generators(certificate: Certificate) -> list[str]:
    proof = IndexProof(standard_proof(certificate, "E2", SHORT_ROOTS))
    lattice = proof.base.cusp.lattice
    supply = {
        Reflection.of(lattice, r.root, r.unit).root for each in proof.search.supplies for r in each
    }
    chain = next(_chains(lattice, sorted(supply, key=lambda root: (size(root), root)), []), None)
    if chain is None:
        raise OutOfReach("no chain of five short roots was found")
    minus_omega = -lattice.ring.basis[1]
    generates = add_generation(proof, [Reflection(lattice, root, minus_omega) for root in chain])
    return [generates, certificate.step("braid-relations", "braid", [generates])]

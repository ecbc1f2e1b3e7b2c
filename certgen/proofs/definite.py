"""Steps about a definite lattice."""

from dataclasses import dataclass
from functools import cached_property

from certgen.certificate import Certificate
from certgen.coverings import covering_radius
from certgen.errors import OutOfReach
from certgen.groups.automorphisms import AutomorphismGroup, automorphism_group
from certgen.groups.mirrors import lines
from certgen.groups.words import Reflection
from certgen.hyperbolic.descent import REFLEC
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.spans import Span
from certgen.proofs.wordbook import Wordbook


@dataclass(frozen=True)
class DefiniteProof:
    """Each method adds steps whose ids start with `label`, and returns the last one's id."""

    certificate: Certificate
    label: str
    lattice: Lattice

    @property
    def name(self) -> str:
        return self.certificate.lattice(self.label, self.lattice)

    @cached_property
    def group(self) -> AutomorphismGroup:
        return automorphism_group(self.lattice)

    def automorphisms(self) -> str:
        """The generators and order of Aut Λ. A second call adds nothing."""
        id = f"{self.label}.automorphisms"
        if self.certificate.has(id):
            return id
        book = Wordbook(self.lattice)
        names = [
            book.reflection(each)
            if isinstance(each, Reflection)
            else book.automorphism(f"g{k}", each)
            for k, each in enumerate(self.group.generators, 1)
        ]
        words = book.write(self.certificate, f"{self.label}.generators", self.name, REFLEC)
        order = self.group.order
        return self.certificate.step(id, "finite-group", [words], generators=names, order=order)

    def covering_radius(self) -> str:
        radius = covering_radius(self.lattice.real_gram)
        covered = self.certificate.step(
            f"{self.label}.closed-balls",
            "covering",
            lattice=self.name,
            families=[{"radius_squared": radius.squared}],
            tiling=radius.covering.witness(),
        )
        hole = self.lattice.entries(radius.deep_hole)
        id = f"{self.label}.covering-radius"
        return self.certificate.step(id, "covering-radius", [covered], deep_hole=hole)

    def spanning_roots(self) -> str:
        lattice = self.lattice
        roots: list[Vector] = []
        span = Span([])
        for root in sorted(lines(lattice, 2), key=lattice.norm):
            if root not in span:
                roots.append(root)
                span = Span([*span.basis, *(lattice.times(root, x) for x in lattice.ring.basis)])
        if span.rank < lattice.dimension:
            raise OutOfReach(f"the roots of {self.label} do not span its space")
        id, entries = f"{self.label}.spanning-roots", list(map(lattice.entries, roots))
        return self.certificate.step(id, "spanning-roots", lattice=self.name, roots=entries)

"""Steps about a definite lattice."""

from dataclasses import dataclass

from certgen.certificate import Certificate
from certgen.coverings import covering_radius
from certgen.errors import OutOfReach
from certgen.groups.mirrors import lines
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.spans import Span


@dataclass(frozen=True)
class DefiniteProof:
    """Each method adds steps whose ids start with `label`, and returns the last one's id."""

    certificate: Certificate
    label: str
    lattice: Lattice

    @property
    def name(self) -> str:
        return self.certificate.lattice(self.label, self.lattice)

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

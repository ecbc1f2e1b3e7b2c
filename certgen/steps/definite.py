"""Steps about a definite lattice."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span
from certgen.coverings import covering_radius
from certgen.descent.search import REFLEC
from certgen.errors import OutOfReach
from certgen.lattices.automorphisms import AutomorphismGroup, automorphism_group, find_isometry
from certgen.lattices.classes import class_orbits
from certgen.lattices.congruences import Congruence, solve
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.reduction import reduce_basis
from certgen.lattices.reflections import Reflection
from certgen.steps.certificate import Certificate
from certgen.steps.wordbook import Wordbook
from certgen.words.mirrors import lines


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

    def short_vectors(self) -> str:
        id = f"{self.label}.short-vectors"
        return self.certificate.step(id, "short-vectors", lattice=self.name)

    def coordinates(self, congruences: Sequence[Congruence], divisor: Scalar) -> str:
        """The lattice is divisor⁻¹ times the solutions of the congruences."""
        lattice = self.lattice
        space = diagonal(lattice.ring, [1] * lattice.rank)
        solutions = solve(space, congruences)
        gram = [[x / divisor.norm for x in row] for row in space.sublattice(solutions).gram]
        reduced, basis = reduce_basis(Lattice(lattice.ring, gram))
        isometry = find_isometry(lattice, reduced)
        if isometry is None:
            raise OutOfReach(f"the congruences do not define {self.label}")
        embedding = space.map_from_images(solutions) * space.map_from_images(basis) * isometry
        images = (apply(embedding, lattice.basis_vector(k)) for k in range(lattice.rank))
        return self.certificate.step(
            f"{self.label}.coordinates",
            "coordinates",
            lattice=self.name,
            divisor=None if divisor == 1 else divisor,
            congruences=[vars(congruence) for congruence in congruences] or None,
            basis=[space.entries(image) for image in images],
        )

    def classes_and_deep_holes(self, height: Scalar, covering: str) -> tuple[str, str]:
        """The classes modulo `height`; and the deep holes, if they are the centres of this
        height in the step `covering`. They then come from the classes of greatest norm."""
        lattice = self.lattice
        orbits = class_orbits(lattice, height, self.group.matrices)
        classes = self.certificate.step(
            f"{self.label}.classes",
            "classes",
            [self.automorphisms()],
            modulus=height,
            orbits=[list(map(lattice.entries, orbit)) for orbit in orbits],
        )
        id, squared = f"{self.label}.deep-holes", lattice.norm(orbits[-1][0]) / height.norm
        holes = self.certificate.step(id, "deep-holes", [covering, classes], squared=squared)
        return classes, holes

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

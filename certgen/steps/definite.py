"""Steps about a definite lattice. Their ids start with the lattice's `label`."""

from collections.abc import Mapping, Sequence

from certgen.algebra.rings import Scalar
from certgen.coverings import CoveringRadius
from certgen.coverings.similarity import Image
from certgen.descent.search import REFLEC
from certgen.lattices.automorphisms import AutomorphismGroup
from certgen.lattices.congruences import Congruence
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.steps.certificate import Certificate
from certgen.steps.wordbook import Wordbook


def add_automorphisms(
    certificate: Certificate, label: str, lattice: Lattice, group: AutomorphismGroup
) -> str:
    """The generators and order of Aut Λ. A second call adds nothing."""
    id = f"{label}.automorphisms"
    if certificate.has(id):
        return id
    book = Wordbook(lattice)
    names = [
        book.reflection(each) if isinstance(each, Reflection) else book.automorphism(f"g{k}", each)
        for k, each in enumerate(group.generators, 1)
    ]
    name = certificate.lattice(label, lattice)
    words = book.write(certificate, f"{label}.generators", name, REFLEC)
    return certificate.step(id, "finite-group", [words], generators=names, order=group.order)


def add_short_vectors(certificate: Certificate, label: str, lattice: Lattice) -> str:
    name = certificate.lattice(label, lattice)
    return certificate.step(f"{label}.short-vectors", "short-vectors", lattice=name)


def add_coordinates(
    certificate: Certificate,
    label: str,
    lattice: Lattice,
    congruences: Sequence[Congruence],
    divisor: Scalar,
    basis: Sequence[Vector],
) -> str:
    """The lattice is divisor⁻¹ times the solutions of the congruences, which `basis` spans."""
    return certificate.step(
        f"{label}.coordinates",
        "coordinates",
        lattice=certificate.lattice(label, lattice),
        divisor=None if divisor == 1 else divisor,
        congruences=[vars(congruence) for congruence in congruences] or None,
        basis=list(map(lattice.entries, basis)),
    )


def add_classes(
    certificate: Certificate,
    label: str,
    lattice: Lattice,
    automorphisms: str,
    modulus: Scalar,
    orbits: Sequence[Sequence[Vector]],
) -> str:
    entries = [list(map(lattice.entries, orbit)) for orbit in orbits]
    return certificate.step(
        f"{label}.classes", "classes", [automorphisms], modulus=modulus, orbits=entries
    )


def add_image(
    certificate: Certificate,
    id: str,
    label: str,
    lattice: Lattice,
    image: Image,
    families: Sequence[Mapping[str, object]],
) -> str:
    """The step of a covering that another file holds, for this lattice or a similar one."""
    if image.matrix is None:
        return image.reference
    return certificate.step(
        id,
        "similar-covering",
        [image.reference],
        lattice=certificate.lattice(label, lattice),
        families=families,
        images=list(map(lattice.entries, image.matrix.tolist())),
    )


def add_covering_radius(
    certificate: Certificate, label: str, lattice: Lattice, radius: CoveringRadius
) -> str:
    id, families = f"{label}.closed-balls", [{"radius_squared": radius.squared}]
    if isinstance(radius.covering, Image):
        covered = add_image(certificate, id, label, lattice, radius.covering, families)
    else:
        name, tiling = certificate.lattice(label, lattice), radius.covering.witness()
        covered = certificate.step(id, "covering", lattice=name, families=families, tiling=tiling)
    hole = lattice.entries(radius.deep_hole)
    return certificate.step(
        f"{label}.covering-radius", "covering-radius", [covered], deep_hole=hole
    )


def add_spanning_roots(
    certificate: Certificate, label: str, lattice: Lattice, roots: Sequence[Vector]
) -> str:
    return certificate.step(
        f"{label}.spanning-roots",
        "spanning-roots",
        lattice=certificate.lattice(label, lattice),
        roots=list(map(lattice.entries, roots)),
    )

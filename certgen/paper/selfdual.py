"""Theorems 7.1 and 7.2: indefinite and definite selfdual lattices."""

from itertools import pairwise, product

from flint import fmpz_mat

from certgen.algebra.rings import GAUSSIAN
from certgen.algebra.spans import add, invert, size
from certgen.descent.cusp import Cusp
from certgen.descent.splitting import diagonalise, split
from certgen.errors import OutOfReach
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import Lattice, Vector, diagonal, hyperbolic_plane
from certgen.lattices.isometries import isometries_among
from certgen.lattices.vectors import short_vectors
from certgen.steps.certificate import Certificate

_ODD = ("E0", "E", "E2", "E3", "Coxeter-Todd", "H0", "H", "H2", "Barnes-Wall")
_ROOTLESS = {"Coxeter-Todd": ("E6", "theorem-6.11"), "Barnes-Wall": ("H4", "theorem-6.14")}


def _standard(like: Lattice) -> tuple[str, Lattice]:
    name = f"I_{like.rank - 1}_1-{like.ring.name[0].upper()}"
    return name, lookup(name)


def _add_isometry(
    certificate: Certificate, label: str, cusp: Cusp, target: tuple[str, Lattice], matrix: fmpz_mat
) -> None:
    step = certificate.step(
        f"{label}.isometry",
        "isometry",
        source=certificate.lattice(f"{label}.L", cusp.definite, cusp.plane),
        target=certificate.lattice(*target),
        matrix=cusp.lattice.matrix_entries(matrix),
    )
    certificate.conclude(step)


def _even_neighbour(rank: int) -> Lattice:
    """The span of (1, …, 1)/(1+i) and the vectors of even norm in the Gaussian I_{rank−1,1}."""
    odd, one_plus_i = diagonal(GAUSSIAN, [1] * (rank - 1) + [-1]), 1 + GAUSSIAN.basis[1]
    axes = [odd.basis_vector(k) for k in range(1, rank)]
    glue = odd.vector([one_plus_i.inverse()] * rank)
    differences = [add(u, v, -1) for u, v in pairwise(axes)]
    return odd.sublattice([glue, odd.times(axes[0], one_plus_i), *differences])


def _simplest_isometry(source: Lattice, target: Lattice, vectors: list[Vector]) -> fmpz_mat:
    for found in isometries_among(source, target, sorted(vectors, key=lambda v: (size(v), v))):
        return found
    raise OutOfReach("no isometry was found")


def _onto_even(cusp: Cusp, even: Lattice) -> fmpz_mat:
    null = next(v for v in map(even.basis_vector, range(even.rank)) if even.norm(v) == 0)
    if (found := split(even, null)) is None:
        raise OutOfReach("the null vector splits off no plane")
    definite = found.cusp.definite
    if not definite.rank:
        return found.matrix
    roots = short_vectors(definite, 2)
    return found.matrix * cusp.extend(_simplest_isometry(cusp.definite, definite, roots))


def theorem_7_1() -> list[Certificate]:
    certificate = Certificate("theorem-7.1", "Indefinite selfdual lattices")
    frames = {}
    for name in _ODD:
        cusp = Cusp.standard(lookup(name))
        frames[name] = diagonalise(cusp)
        _add_isometry(certificate, name, cusp, _standard(cusp.lattice), invert(frames[name]))
    for name, (cubic, _) in _ROOTLESS.items():
        cusp, target = Cusp.standard(lookup(cubic)), Cusp.standard(lookup(name)).lattice
        matrix = frames[name] * invert(diagonalise(cusp))
        _add_isometry(certificate, cubic, cusp, (f"{name}.target", target), matrix)

    odd_plane = Cusp(lookup("G0"), hyperbolic_plane(GAUSSIAN, c=1))
    for label, cusp in (("odd-plane", odd_plane), ("G", Cusp.standard(lookup("G")))):
        name, standard = _standard(cusp.lattice)
        small = [standard.vector(entries) for entries in product((0, 1, -1), repeat=standard.rank)]
        matrix = _simplest_isometry(cusp.lattice, standard, small)
        _add_isometry(certificate, label, cusp, (name, standard), matrix)
    for name in ("G0", "E8-G"):
        cusp = Cusp.standard(lookup(name))
        even = _even_neighbour(cusp.lattice.rank)
        label = f"even-neighbour-{even.rank}"
        _add_isometry(certificate, name, cusp, (label, even), _onto_even(cusp, even))
    return [certificate]


def theorem_7_2() -> list[Certificate]:
    certificate = Certificate("theorem-7.2", "Definite selfdual lattices of small rank")

    def classify(name: str, *premises: str) -> str:
        orbits = certificate.step(f"{name}.null-orbits", "null-orbits", premises)
        classes = certificate.step(f"{name}.classification", "classification", [orbits])
        certificate.conclude(orbits, classes)
        return orbits

    for name, (cubic, theorem) in _ROOTLESS.items():
        orbits = classify(name, f"{theorem}/{name}.short-roots-0", f"theorem-7.1/{cubic}.isometry")
        premises = [orbits, f"{theorem}/{name}.index"]
        certificate.conclude(certificate.step(f"{name}.cusps", "aut-cusps", premises))
    classify("H2", "theorem-6.8/H2.cusps-0")
    classify("E8-G", "corollary-6.3/E8-G.cusps")
    return [certificate]

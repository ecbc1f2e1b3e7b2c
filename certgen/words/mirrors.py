"""Reflections whose mirrors pass through ρ, and the translations that parallel ones make."""

from collections.abc import Iterator

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import Span, size
from certgen.descent.cusp import Cusp
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.lattices.vectors import short_vectors
from certgen.runs.budget import spend, stop_if_spent
from certgen.words.roots import may_be_a_roots_norm, reflection_kinds
from certgen.words.units import generated
from certgen.words.words import Word, product


def root_multipliers(lattice: Lattice, root: Vector) -> list[Scalar]:
    """The units whose reflection in this root preserves the lattice."""
    spend(15 * lattice.rank * len(lattice.ring.units))
    norm = lattice.norm(root)
    products = [lattice.product(root, lattice.basis_vector(k)) for k in range(lattice.rank)]
    units = lattice.ring.units[1:]
    return [u for u in units if all(((1 - u) * x / norm).is_integral for x in products)]


def generating_reflections(lattice: Lattice, root: Vector) -> list[Reflection]:
    """Generators of all the reflections in this root."""
    units: list[Scalar] = []
    for unit in root_multipliers(lattice, root):
        if unit not in generated(lattice.ring, units):
            units.append(unit)
    return [Reflection(lattice, root, unit) for unit in units]


def lines(lattice: Lattice, bound: int) -> Iterator[Vector]:
    """The vectors up to a norm in a definite lattice, one from each class under units."""
    seen: set[Vector] = set()
    for vector in sorted(short_vectors(lattice, bound), key=size):
        spend(2 * lattice.dimension)
        if vector not in seen:
            seen.update(lattice.times(vector, unit) for unit in lattice.ring.units)
            yield vector


def spanning_roots(lattice: Lattice) -> list[Vector]:
    """Independent vectors of norm 1 or 2 that span the space of a definite lattice."""
    roots: list[Vector] = []
    span = Span([])
    for root in sorted(lines(lattice, 2), key=lattice.norm):
        if root not in span:
            roots.append(root)
            span = Span([*span.basis, *(lattice.times(root, x) for x in lattice.ring.basis)])
    if span.rank < lattice.dimension:
        raise OutOfReach("the lattice's roots do not span its space")
    return roots


def mirrors_through_rho(cusp: Cusp, group: str) -> Iterator[tuple[Vector, list[Scalar]]]:
    """Roots (r; 0, 0) with their multipliers, for norms that rise as far as Λ's basis reaches."""
    definite = cusp.definite
    reach = max((int(row[k].real) for k, row in enumerate(definite.gram)), default=0)
    norms = sorted({norm for norm, _ in reflection_kinds(cusp.lattice, group) if norm <= 2 * reach})
    greatest = next((n for n in norms[::-1] if may_be_a_roots_norm(cusp.lattice, group, n)), 0)
    done = 0
    for bound in sorted({min(n, greatest) for n in (1, 2, reach, 2 * reach)}):
        for r in lines(definite, bound) if bound > done else ():
            root = cusp.vector(r, 0, 0)
            if definite.norm(r) > done and (units := root_multipliers(cusp.lattice, root)):
                yield root, units
        done = bound


def parallel_translations(cusp: Cusp, root: Vector, unit: Scalar) -> Iterator[Word]:
    """The reflection in the nearest parallel mirrors, each after the inverse of that in `root`."""
    lattice, part = cusp.lattice, cusp.parts(root)[0]
    reach = int(lattice.norm(root)) ** 2
    span = Span([])
    for norm in sorted({*range(1, min(reach, 16) + 1), reach}):
        for nu in cusp.ring.elements_of_norm(norm) if norm <= 16 else _multiples(cusp, root):
            spend(30 * lattice.dimension)
            shifted = cusp.vector(part, 0, nu)
            if nu.coordinates not in span and lattice.reflection(shifted, unit) is not None:
                span = Span([*span.generators, nu.coordinates])
                pair = Reflection.of(lattice, shifted, unit), Reflection.of(lattice, root, unit)
                yield product(lattice, [pair[0], pair[1].inverted()])
        if span.rank == cusp.ring.degree:
            return


def _multiples(cusp: Cusp, root: Vector) -> list[Scalar]:
    return [x * cusp.lattice.norm(root) for x in cusp.ring.basis]


def shift(cusp: Cusp, translation: Word) -> Vector:
    """The x of a translation."""
    return cusp.point(apply(translation.matrix, cusp.vector(cusp.origin, 1, 0)))


def try_translations(cusp: Cusp, group: str) -> list[Word]:
    """Those of `find_translations`, or none if it fails."""
    try:
        return find_translations(cusp, group)
    except OutOfReach:
        stop_if_spent()
        return []


def find_translations(cusp: Cusp, group: str) -> list[Word]:
    """Translations of the group that move in every direction: Lemma 5.1."""
    found: list[Word] = []
    span, whole = Span([]), Span(cusp.period)
    last_norm = None
    for root, units in mirrors_through_rho(cusp, group):
        norm = cusp.lattice.norm(root)
        if span.rank == whole.rank and (span.volume == whole.volume or norm != last_norm):
            break
        last_norm = norm
        for word in parallel_translations(cusp, root, units[0]):
            if (x := shift(cusp, word)) not in span:
                span = Span([*span.generators, x])
                found.append(word)
    if span.rank < whole.rank:
        raise OutOfReach(
            "the roots orthogonal to ρ do not span, so Lemma 5.1 gives no translations"
        )
    return found

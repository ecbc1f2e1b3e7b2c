"""The rule `cusps`: the number of a group's orbits on null lines."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from .conditions import Rejection, about, require
from .cusp import Cusp
from .descent import Descent
from .facts import Claim, Fact, Json, Namer, bounds_text, bracketed
from .groups import Group
from .lattices import Lattice, is_primitive
from .linear import Span, solutions
from .matrices import Matrix, Vector, apply, identity, times, transpose
from .null_lines import NullLines
from .stabiliser import require_all_translations
from .words import Words


@dataclass(frozen=True)
class Cusps(Fact):
    """The group has at least `at_least` orbits on null lines, and each orbit holds the line of one
    of `representatives`. With `fills_group`, Aut L = W·P."""

    group: Group
    at_least: int
    representatives: tuple[Vector, ...]
    fills_group: bool

    def claims(self, name: Namer) -> list[Claim]:
        at_most = len(self.representatives)
        vectors = [self.group.lattice.ring.spell_all(v) for v in self.representatives]
        text = f"{self.group.text(name)} has {bounds_text(self.at_least, at_most)} cusp"
        if at_most > 1:
            text += f"s, represented by {' and '.join(map(bracketed, vectors))}"
        bounds: dict[str, Json] = {"at_least": self.at_least, "at_most": at_most}
        return [Claim("cusps", text, self.group.keys(**bounds, representatives=vectors))]


@dataclass(frozen=True)
class Representative:
    """A primitive null vector v, and perhaps vectors that give a basis of v⊥/v."""

    vector: Vector
    quotient: tuple[Vector, ...] | None = None


@dataclass(frozen=True)
class Move:
    """`word` sends the line of `vector` to that of ρ or of a representative."""

    vector: Vector
    word: str


def cusps(
    descent: Descent,
    words: Words | None = None,
    representatives: tuple[Representative, ...] = (),
    moves: tuple[Move, ...] = (),
    symmetries: tuple[str, ...] = (),
    distinct: int = 1,
    counted_norm: int = 0,
) -> Cusps:
    """ρ is always a representative. `symmetries` fix its line, and carry the vectors of the moves
    to all the lines that descent leaves. `distinct` of the representatives differ in <v|L>, or in
    the numbers of vectors of v⊥/v up to `counted_norm`."""
    group, cusp = descent.group, Cusp(descent.group.lattice)
    lattice = group.lattice
    words = words or Words(group, {}, {})
    require(group.includes(words.group), "the words are about another lattice or a larger group")
    vectors = [cusp.rho, *(representative.vector for representative in representatives)]
    targets = {_null_line(lattice, vector) for vector in vectors}
    settled = set(targets)
    for index, move in enumerate(moves):
        with about(f"move {index}"):
            settled.add(_null_line(lattice, move.vector))
            image = _null_line(lattice, apply(words.member(move.word), move.vector))
            require(image in targets, "its word does not lead to a representative")

    matrices = [words.element(name) for name in symmetries]
    require(all(map(cusp.is_fixed_by, matrices)), "a symmetry moves the line of ρ")
    _require_all_reached(descent, cusp, settled - {cusp.rho}, matrices)
    if representatives:
        # Only then is the union of the representatives' orbits closed under all that was used.
        require_all_translations(cusp, matrices)
    for name, matrix in zip(symmetries, matrices, strict=True):
        require(
            name in words.members
            or {_null_line(lattice, apply(matrix, v)) for v in vectors} <= settled,
            f"no move settles the image of a representative under `{name}`",
        )

    at_rho = Representative(cusp.rho, identity(lattice.rank)[:-2])
    first, *others = (_invariant(lattice, v, counted_norm) for v in (at_rho, *representatives))
    require(
        1 <= distinct <= len({first, *others}),
        f"the invariants do not tell {distinct} representatives apart",
    )
    return Cusps(group, distinct, tuple(vectors), first not in others)


def _null_line(lattice: Lattice, vector: Vector) -> Vector:
    """The multiple whose last nonzero entry is 1."""
    require(
        lattice.contains(vector) and any(vector) and lattice.norm(vector) == 0,
        "a vector is not a nonzero null vector of the lattice",
    )
    return times(vector, next(x for x in reversed(vector) if x).inverse())


def _require_all_reached(
    descent: Descent, cusp: Cusp, settled: set[Vector], symmetries: Sequence[Matrix]
) -> None:
    lines = NullLines(cusp)
    reached = {lines.class_of(vector) for vector in settled}
    pending, rotations = list(reached), [m for m in symmetries if not cusp.as_translation(m)]
    for line in pending:
        vector = lines.representative(line)
        images = {lines.class_of(apply(matrix, vector)) for matrix in rotations}
        pending += images - reached
        reached |= images
    for line in lines.remaining(descent):
        if line not in reached:
            vector_text = bracketed(cusp.lattice.ring.spell_all(lines.representative(line)))
            raise Rejection(f"null lines remain over tight points, such as that of {vector_text}")


def _invariant(lattice: Lattice, representative: Representative, counted_norm: int) -> Hashable:
    """What Aut L preserves: the index of <v|L> in R, and the numbers of short vectors of v⊥/v."""
    ring, vector = lattice.ring, representative.vector
    whole = Span(map(ring.coordinates, ring.basis))
    require(is_primitive(ring, vector), "a representative is not primitive")
    products = [ring.coordinates(lattice.product(vector, x)) for x in lattice.real_basis]
    ideal = Span(products).index_in(whole)
    if counted_norm <= 0:
        return ideal
    basis, steps = representative.quotient or (), list(map(lattice.coordinates, lattice.real_basis))
    require(
        lattice.real_span([vector, *basis]) == solutions(steps, products, [0] * whole.rank),
        "a representative and its `quotient` do not span its orthogonal complement",
    )
    # A longer list than a basis would have a singular Gram matrix.
    quotient = Lattice(ring, lattice.gram_of(transpose(basis)) if basis else ())
    counts = Counter(norm for _, norm in quotient.short_vectors(counted_norm))
    return ideal, frozenset(counts.items())

"""The rule `cusps`: the number of a group's orbits on null lines."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import Rejection, about, require
from certcheck.algebra.invariants import is_primitive, real_span, vectors_up_to
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.linear import Point, Span, solutions
from certcheck.algebra.matrices import Matrix, Vector, apply, identity, times, transpose
from certcheck.algebra.numerals import vector_text
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.descent import Descent
from certcheck.kernel.groups import Group
from certcheck.kernel.translations import translation_spans
from certcheck.kernel.transport import Isometry, Portable
from certcheck.kernel.words import Words
from certcheck.rules.cusps.null_lines import LineClass, NullLines
from certcheck.rules.holes.torus import Torus, actions, all_images
from certcheck.rules.holes.values import holes


@dataclass(frozen=True)
class Cusps(Portable):
    """The group has at least `at_least` orbits on null lines, and each orbit holds the line of one
    of `representatives`. With `fills_group`, Aut L = W·P."""

    group: Group
    at_least: int
    representatives: tuple[Vector, ...]
    fills_group: bool

    def moved(self, isometry: Isometry) -> "Cusps":
        group, vectors = isometry.group(self.group), isometry.vectors(self.representatives)
        return Cusps(group, self.at_least, vectors, fills_group=len(vectors) == 1)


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
    points: tuple[Vector, ...] | None = None,
) -> Cusps:
    """ρ is always a representative. `symmetries` fix its line, and carry the vectors of the moves
    to all the lines that descent leaves. `distinct` of the representatives differ in <v|L>, or in
    the numbers of vectors of v⊥/v up to `counted_norm`. If the symmetries carry `points` to all
    the holes, only the lines over those count."""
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
    lines, rotations = NullLines(cusp), [x for x in matrices if not cusp.as_translation(x)]
    remaining = lines.remaining(descent, _holes_that_count(descent, lines, rotations, points))
    _require_all_reached(lines, remaining, settled - {cusp.rho}, rotations)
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


def require_all_translations(cusp: Cusp, matrices: Iterable[Matrix]) -> None:
    found = [t for matrix in matrices if (t := cusp.as_translation(matrix))]
    require(
        translation_spans(cusp, found) == (cusp.period, cusp.central_translations),
        "the listed translations do not generate all those of the lattice",
    )


def _null_line(lattice: Lattice, vector: Vector) -> Vector:
    """The multiple whose last nonzero entry is 1."""
    require(
        lattice.contains(vector) and any(vector) and lattice.norm(vector) == 0,
        "a vector is not a nonzero null vector of the lattice",
    )
    return times(vector, next(x for x in reversed(vector) if x).inverse())


def _holes_that_count(
    descent: Descent, lines: NullLines, rotations: list[Matrix], points: tuple[Vector, ...] | None
) -> list[Point]:
    cover, found = descent.covering.cover, [hole.point for hole in holes(descent)]
    period = cover.system.period
    require(
        not found or Span(period) == lines.cusp.period,
        "the covering's period is not the lattice of translations",
    )
    if points is None:
        return all_images(cover, found)
    listed = list(map(lines.cusp.definite.coordinates, points))
    torus = Torus(period, [*found, *listed])
    every = torus.orbits(found, actions(cover))
    require(every.issuperset(map(torus.class_of, listed)), "one of the points is no hole")
    require(
        every <= torus.orbits(listed, (lines.action(x, torus, period) for x in rotations)),
        "the symmetries do not carry the points to all the holes",
    )
    return listed


def _require_all_reached(
    lines: NullLines, remaining: Iterable[LineClass], settled: set[Vector], rotations: list[Matrix]
) -> None:
    def rotated(line: LineClass) -> list[LineClass]:
        vector = lines.representative(line)
        return [lines.class_of(apply(matrix, vector)) for matrix in rotations]

    further, reached = closure(map(lines.class_of, settled), rotated), set[LineClass]()
    for line in remaining:
        while line not in reached and (found := next(further, None)) is not None:
            reached.add(found)
        if line not in reached:
            text = vector_text(lines.cusp.lattice.ring, lines.representative(line))
            raise Rejection(f"null lines remain over tight points, such as that of {text}")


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
        real_span(lattice, [vector, *basis]) == solutions(steps, products, [0] * whole.rank),
        "a representative and its `quotient` do not span its orthogonal complement",
    )
    # A longer list than a basis would have a singular Gram matrix.
    quotient = Lattice(ring, lattice.gram_of(transpose(basis)) if basis else ())
    counts = Counter(norm for _, norm in vectors_up_to(quotient, counted_norm))
    return ideal, frozenset(counts.items())

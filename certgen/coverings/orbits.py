"""One simplex for each orbit, with what is known of its stabiliser and its neighbours."""

from collections.abc import Iterator
from dataclasses import dataclass

from certgen.algebra.closure import closure
from certgen.coverings.arrays import Array, integers, product
from certgen.coverings.matching import Matching, Permutation, Shape
from certgen.coverings.subdivision import Piece

Position = tuple[int, ...]


@dataclass(frozen=True)
class Gluing:
    """What lies across a facet: the image of the simplex numbered `target`.

    Its corner k goes to corner `order[k]` of this simplex, with `apex` in place of the corner
    opposite the facet.
    """

    target: int
    apex: Position
    order: Permutation


class Representative:
    """A listed simplex."""

    def __init__(self, number: int, piece: Piece, shape: Shape) -> None:
        self.number, self.piece, self.shape = number, piece, shape
        self.gluings: dict[int, Gluing] = {}
        self.stabiliser: list[Matching] = []
        # For each corner, the first corner of its orbit and a permutation that sends it here.
        self._transversal: dict[int, tuple[int, Permutation]] = {}
        for corner in range(len(piece.faces)):
            if corner not in self._transversal:
                self._find_orbit(corner)

    def _find_orbit(self, first: int) -> None:
        size = len(self.piece.faces)
        self._transversal[first] = (first, tuple(range(size)))
        self._close_orbit(first)
        for corner in range(first + 1, size):
            if corner in self._transversal:
                continue
            matching = self.shape.match(self.shape, (first, corner))
            if matching is not None:
                self.stabiliser.append(matching)
                self._close_orbit(first)

    def _close_orbit(self, first: int) -> None:
        def images(move: Permutation) -> Iterator[Permutation]:
            return (compose(matching.order, move) for matching in self.stabiliser)

        known = [self._transversal[corner][1] for corner in self.orbit(first)]
        for move in closure(known, images, key=lambda move: move[first]):
            self._transversal[move[first]] = (first, move)

    def orbit(self, corner: int) -> list[int]:
        """The corners that the stabiliser can send this one to."""
        first = self._transversal[corner][0]
        return sorted(k for k, (start, _) in self._transversal.items() if start == first)

    def moving(self, corner: int, image: int) -> Permutation:
        """A permutation in the stabiliser that sends one corner to another of its orbit."""
        return compose(self._transversal[image][1], invert(self._transversal[corner][1]))

    def glue(self, facet: int, target: int, weights: Array, scale: int, order: Permutation) -> None:
        """Record a neighbour with apex Σ weights·corners / scale, and its images."""
        positions = self.piece.simplex.positions
        for image in self.orbit(facet):
            move = self.moving(facet, image)
            numerators = product(weights, positions[list(move)]).tolist()
            apex = tuple(x // scale for x in numerators)
            self.gluings.setdefault(image, Gluing(target, apex, compose(move, order)))


def join(
    source: Representative, facet: int, apex: Array, target: Representative, order: Permutation
) -> None:
    """Record on both simplices that an image of `target` lies across a facet of `source`."""
    simplex = source.piece.simplex
    weights = product(apex, simplex.sides)
    source.glue(facet, target.number, weights, simplex.denominator, order)
    # The same linear relation, solved for the source's corner and read in the target's order.
    terms = weights.tolist()
    reverse = integers([-simplex.denominator if k == facet else terms[k] for k in order])
    target.glue(order.index(facet), source.number, reverse, -terms[facet], invert(order))


def compose(outer: Permutation, inner: Permutation) -> Permutation:
    return tuple(outer[k] for k in inner)


def invert(permutation: Permutation) -> Permutation:
    return tuple(sorted(range(len(permutation)), key=permutation.__getitem__))

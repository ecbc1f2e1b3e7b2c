"""Isometries between lattices, by backtracking on the images of a basis."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from certgen.algebra import enumeration
from certgen.algebra.rationals import Matrix, clear_denominators
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reduction import reduce_basis
from certgen.runs.budget import Cap, spend

Vectors = NDArray[np.int64]
"""One vector in each row."""

_IMAGES = Cap("candidates for the image of a basis vector", 500_000)


def find_isometry(source: Lattice, target: Lattice) -> fmpz_mat | None:
    """For definite integral lattices in any bases: a map from the coordinates of `source` to
    those of `target`, or None if they are not isometric."""
    if source.ring is not target.ring or source.rank != target.rank:
        return None
    if source.rank == 0:
        return source.identity()
    if _determinant(source) != _determinant(target):
        return None
    (source, to_source), (target, to_target) = _in_fair_basis(source), _in_fair_basis(target)
    candidates, left = shells(source, target), own_candidates(source)
    if list(map(len, candidates)) != list(map(len, left[0])):
        return None
    for images in ImageSearch.between(source, target, left).extensions(candidates):
        return to_target * target.map_from_images(images) * source.inverse(to_source)
    return None


def real_isometry(source: Matrix, target: Matrix) -> Vectors | None:
    """For reduced definite forms over Z of one determinant: the images of the source's basis."""
    size = len(source)
    rows, _ = clear_denominators([*source, *target])
    own, other = np.array(rows[:size]), np.array(rows[size:])

    def candidates(form: Vectors) -> list[Vectors]:
        vectors = enumeration.short_vectors(form.tolist(), int(own.diagonal().max()), limit=_IMAGES)
        norms = (vectors @ form * vectors).sum(axis=1)
        shell = {norm: vectors[norms == norm] for norm in set(own.diagonal())}
        return [shell[norm] for norm in own.diagonal()]

    gram, basis = own[:, :, None].tolist(), map(tuple, np.eye(size, dtype=int).tolist())
    left = ImageSearch(gram, own[None]).along(basis, candidates(own))
    if list(map(len, wanted := candidates(other))) != list(map(len, left[0])):
        return None
    images = next(ImageSearch(gram, other[None], left).extensions(wanted), None)
    return None if images is None else np.array(images)


def isometries_among(
    source: Lattice, target: Lattice, vectors: Sequence[Vector]
) -> Iterator[fmpz_mat]:
    """For integral forms of any signature: each map that keeps the form and sends the basis to
    some of `vectors`, in their order. It is onto if the determinants agree."""
    rows = np.array(vectors, dtype=object).reshape(-1, target.dimension)
    search = ImageSearch.between(source, target)
    return map(target.map_from_images, search.extensions(_by_norm(source, target, rows)))


class ImageSearch:
    """Chooses an image for each basis vector in turn. `gram` has the coordinates of their products,
    and `forms` give those of the images.

    An isometry leaves as many candidates at each level as the identity does. So if those are given
    as `left`, other counts end a branch.
    """

    def __init__(
        self,
        gram: Sequence[Sequence[Vector]],
        forms: Vectors,
        left: Sequence[Sequence[Vectors]] = (),
    ) -> None:
        self._gram, self._forms = gram, forms
        self._counts = [list(map(len, candidates)) for candidates in left]

    @classmethod
    def between(
        cls, source: Lattice, target: Lattice, left: Sequence[Sequence[Vectors]] = ()
    ) -> "ImageSearch":
        gram = [[entry.coordinates for entry in row] for row in source.gram]
        return cls(gram, coordinate_forms(target), left)

    def narrow(self, image: Vector, later: Sequence[Vectors]) -> list[Vectors]:
        """Of the candidates for the last basis vectors, those that suit the image before them."""
        spend(10 + sum(10 + vectors.size // 100 for vectors in later))
        level, kind = len(self._gram) - len(later) - 1, self._forms.dtype
        covectors = (np.array(image, dtype=kind) @ self._forms).T
        # Basis vectors that have had the same products share an array.
        lists = {id(vectors): vectors for vectors in later}
        products = {name: vectors @ covectors for name, vectors in lists.items()}
        wanted = list(zip(map(id, later), map(tuple, self._gram[level][level + 1 :]), strict=True))
        kept = {
            (name, value): lists[name][(products[name] == np.array(value, kind)).all(axis=1)]
            for name, value in set(wanted)
        }
        return [kept[each] for each in wanted]

    def along(self, basis: Iterable[Vector], candidates: list[Vectors]) -> list[list[Vectors]]:
        """For each k, the candidates for the later vectors when the first k have these images."""
        left = [candidates]
        for image in basis:
            left.append(self.narrow(image, left[-1][1:]))
        return left

    def extensions(self, candidates: Sequence[Vectors]) -> Iterator[list[Vector]]:
        """Each choice of images for the last basis vectors, one from each list of candidates."""
        if not candidates:
            yield []
            return
        for image in (tuple(row.tolist()) for row in candidates[0]):
            later = self.narrow(image, candidates[1:])
            if not self._counts or list(map(len, later)) == self._counts[-len(candidates)]:
                for rest in self.extensions(later):
                    yield [image, *rest]


def own_candidates(lattice: Lattice) -> list[list[Vectors]]:
    """For each k, the candidates for the later vectors when the first k go to themselves."""
    basis = map(lattice.basis_vector, range(lattice.rank))
    return ImageSearch.between(lattice, lattice).along(basis, shells(lattice, lattice))


def shells(source: Lattice, target: Lattice) -> list[Vectors]:
    """For each basis vector of `source`, the vectors of the definite `target` with its norm."""
    vectors = enumeration.short_vectors(target.real_gram, max(_norms(source)), limit=_IMAGES)
    if np.abs(vectors).max(initial=0) >= 2**14:
        raise OutOfReach("the basis is too far from reduced to search for automorphisms")
    return _by_norm(source, target, vectors)


@lru_cache(maxsize=4)
def coordinate_forms(lattice: Lattice) -> Vectors:
    """Matrices F_c for which x·F_c·y is coordinate c of <x|y>."""
    basis = lattice.ring.basis
    blocks = {
        entry: [[(x.conjugate() * entry * y).coordinates for y in basis] for x in basis]
        for entry in {entry for row in lattice.gram for entry in row}
    }
    products = np.array([[blocks[entry] for entry in row] for row in lattice.gram], dtype=object)
    forms = products.transpose(4, 0, 2, 1, 3).reshape(-1, lattice.dimension, lattice.dimension)
    return forms.astype(np.int64) if np.abs(forms).max() < 2**16 else forms


def _by_norm(source: Lattice, target: Lattice, vectors: Vectors) -> list[Vectors]:
    # A norm is real, so it is its own first coordinate.
    found = (vectors @ coordinate_forms(target)[0] * vectors).sum(axis=1)
    shell = {norm: vectors[found == norm] for norm in set(_norms(source))}
    return [shell[norm] for norm in _norms(source)]


def _in_fair_basis(lattice: Lattice) -> tuple[Lattice, fmpz_mat]:
    """The lattice, reduced unless it nearly is, and the map back to its own coordinates."""
    reduced, basis = reduce_basis(lattice)
    if max(_norms(lattice)) <= max(_norms(reduced)) + 1:
        return lattice, lattice.identity()
    return reduced, lattice.map_from_images(basis)


def _norms(lattice: Lattice) -> list[int]:
    return [int(row[k].real) for k, row in enumerate(lattice.gram)]


def _determinant(lattice: Lattice) -> int:
    return int(fmpz_mat([[int(2 * x) for x in row] for row in lattice.real_gram]).det())

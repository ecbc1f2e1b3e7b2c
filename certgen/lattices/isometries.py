"""An isometry between two small lattices, by backtracking over the images of a basis."""

from collections.abc import Iterator, Sequence

from flint import fmpz_mat

from certgen.algebra.spans import size
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector


def find_isometry(source: Lattice, target: Lattice, candidates: Sequence[Vector]) -> fmpz_mat:
    """It sends the basis to some of `candidates`, and is onto if the source is selfdual."""
    ordered = sorted(candidates, key=lambda vector: (size(vector), vector))

    def extensions(images: list[Vector]) -> Iterator[list[Vector]]:
        if len(images) == source.rank:
            yield images
            return
        products = source.gram[len(images)]
        for vector in ordered:
            longer = [*images, vector]
            if all(target.product(vector, v) == products[k] for k, v in enumerate(longer)):
                yield from extensions(longer)

    for images in extensions([]):
        return target.map_from_images(images)
    raise OutOfReach("no isometry was found")

"""How a claim words a lattice: from its ring and Gram matrix alone."""

from functools import cache
from hashlib import sha256
from importlib import import_module

from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix, direct_sum, identity
from certcheck.algebra.numbers import ONE
from certcheck.algebra.numerals import matrix_text, number
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, Ring
from certcheck.kernel.cusp import EVEN_PLANE

_NAMED = (
    (GAUSSIAN, "√2·G", "2"),
    (GAUSSIAN, "D4", "2 1-i; 1+i 2"),
    (GAUSSIAN, "D6", "2 1-i 0; 1+i 2 -1; 0 -1 2"),
    (GAUSSIAN, "E8", "2 1+i 0 1; 1-i 2 -1 0; 0 -1 2 0; 1 0 0 2"),
    (EISENSTEIN, "D3(θ)", "2 -w 1+w; 1+w 2 -1; -w -1 2"),
    (EISENSTEIN, "E8", "3 1+2w 0 0; -1-2w 3 1+2w 0; 0 -1-2w 3 1+2w; 0 0 -1-2w 3"),
    (HURWITZ, "√2·H", "2"),
    (HURWITZ, "E8", "2 1-i; 1+i 2"),
    (HURWITZ, "Barnes-Wall", "2 1+i 0 1; 1-i 2 -1 0; 0 -1 2 0; 1 0 0 2"),
)  # fmt: skip
_LARGE_RANK = 6


def lattice_name(lattice: Lattice) -> str:
    gram, ring = lattice.gram, lattice.ring
    text = " ⊕ ".join(_summands(lattice, gram))
    if len(text) > 72:
        # Long enough that no search can give two lattices one name.
        mark = sha256(matrix_text(lattice, gram).encode()).hexdigest()[:40]
        return f"the {ring.title} lattice #{mark} of rank {lattice.rank}"
    return (
        f"the {ring.title} {text}" if ring.title.isalpha() else f"the {ring.title} lattice {text}"
    )


def _summands(lattice: Lattice, gram: Matrix) -> list[str]:
    """Split off the last orthogonal block, until what is left has a name or no such block."""
    if known := _known_name(lattice.ring, gram):
        return [known]
    for cut in range(len(gram) - 1, 0, -1):
        upper, lower = tuple(r[:cut] for r in gram[:cut]), tuple(r[cut:] for r in gram[cut:])
        if gram == direct_sum(upper, lower):
            return _summands(lattice, upper) + _summands(lattice, lower)
    return [matrix_text(lattice, gram)]


def _known_name(ring: Ring, gram: Matrix) -> str | None:
    size = len(gram)
    if size and gram == identity(size):
        return ring.initial + (f"^{size}" if size > 1 else "")
    if size and gram == direct_sum(identity(size - 1), ((-ONE,),)):
        return f"I({size - 1},1)"
    named = import_module(f"{__package__}.large_names").NAMED if size >= _LARGE_RANK else _NAMED
    alike = (name for own, name, text in named if own == ring and _matrix(text) == gram)
    return "II(1,1)" if gram == EVEN_PLANE else next(alike, None)


@cache
def _matrix(text: str) -> Matrix:
    return tuple(tuple(map(number, row.split())) for row in text.split(";"))

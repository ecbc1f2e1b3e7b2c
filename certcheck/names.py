"""How a claim words a lattice: from its ring and Gram matrix alone."""

from hashlib import sha256

from .expectations import ledger
from .kernel.cusp import EVEN_PLANE
from .kernel.facts import matrix_text
from .kernel.lattices import Lattice
from .kernel.matrices import Matrix, direct_sum
from .kernel.numbers import ONE


def lattice_name(lattice: Lattice) -> str:
    gram, ring = lattice.gram, lattice.ring
    text = " ⊕ ".join(_summands(lattice, gram))
    if len(text) > 72:
        # Long enough that no search can give two lattices one name.
        mark = sha256(matrix_text(lattice, gram).encode()).hexdigest()[:40]
        text = f"lattice #{mark} of rank {lattice.rank}"
    return f"the {ring.title} {text}"


def _summands(lattice: Lattice, gram: Matrix) -> list[str]:
    """Split off the last orthogonal block, until what is left has a name or no such block."""
    if known := _known_name(lattice, gram):
        return [known]
    for cut in range(len(gram) - 1, 0, -1):
        upper, lower = tuple(r[:cut] for r in gram[:cut]), tuple(r[cut:] for r in gram[cut:])
        if gram == direct_sum(upper, lower):
            return _summands(lattice, upper) + _summands(lattice, lower)
    return [matrix_text(lattice, gram)]


def _known_name(lattice: Lattice, gram: Matrix) -> str | None:
    for name, known in ledger().lattices.items():
        if (known.ring, known.gram) == (lattice.ring, gram):
            return name.partition("/")[0]
    size = len(gram)
    if gram == EVEN_PLANE:
        return "II(1,1)"
    if size and all(not x for i, row in enumerate(gram) for j, x in enumerate(row) if i != j):
        diagonal = [row[k] for k, row in enumerate(gram)]
        if diagonal == [ONE] * size:
            return lattice.ring.title[0] + (f"^{size}" if size > 1 else "")
        if diagonal == [ONE] * (size - 1) + [-ONE]:
            return f"I({size - 1},1)"
    return None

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
    upper, lower = tuple(r[:-2] for r in gram[:-2]), tuple(r[-2:] for r in gram[-2:])
    is_split = len(gram) > 2 and gram == direct_sum(upper, lower) and not lower[1][1]
    parts = [_short_name(lattice, part) for part in ((upper, lower) if is_split else (gram,))]
    text = " ⊕ ".join(parts)
    if len(text) > 72:
        mark = sha256(matrix_text(lattice, gram).encode()).hexdigest()[:16]
        text = f"lattice #{mark} of rank {lattice.rank}"
    return f"the {ring.title} {text}"


def _short_name(lattice: Lattice, gram: Matrix) -> str:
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
    return matrix_text(lattice, gram)

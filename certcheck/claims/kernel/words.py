"""The wording of the facts of `kernel/words.py`."""

from certcheck.algebra.conditions import Rejection
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.matrices import Matrix
from certcheck.algebra.numerals import bracketed, matrix_text, spell_matrix
from certcheck.claims.kernel.groups import group_keys, group_name
from certcheck.claims.wording import Claim, claims
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.words import Words


@claims.register
def _words(fact: Words) -> list[Claim]:
    lattice = fact.group.lattice
    return [
        Claim(
            "member",
            f"{group_name(fact.group)} holds {_describe(lattice, matrix)}",
            group_keys(fact.group, matrix=spell_matrix(lattice, matrix)),
        )
        for matrix in fact.shown
    ]


def _describe(lattice: Lattice, matrix: Matrix) -> str:
    try:
        translation = Cusp(lattice).as_translation(matrix)
    except Rejection:
        translation = None
    if translation is None:
        return f"the matrix {matrix_text(lattice, matrix)}"
    x = bracketed(lattice.ring.spell_all(translation.x)) if any(translation.x) else "0"
    return f"the translation T({x}, {lattice.ring.spell(translation.z)})"

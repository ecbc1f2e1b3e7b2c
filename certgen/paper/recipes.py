"""The recipe of each statement, the slowest first."""

from collections.abc import Callable

from certgen.certificate import Certificate
from certgen.paper import heights, reflective

RECIPES: dict[str, Callable[[], list[Certificate]]] = {
    "corollary-6.3": reflective.corollary_6_3,
    "table-5.1": heights.table_5_1,
    "section-4": heights.section_4,
    "lemma-5.1": heights.lemma_5_1,
    "lemma-5.2": heights.lemma_5_2,
    "lemma-5.3": heights.lemma_5_3,
    "theorem-6.1": reflective.theorem_6_1,
    "theorem-6.2": reflective.theorem_6_2,
}

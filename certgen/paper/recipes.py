"""The recipe of each statement, the slowest first."""

from collections.abc import Callable

from certgen.paper import (
    comparison,
    coverings,
    definite,
    heights,
    lorentzian,
    rank_two,
    reflective,
    selfdual,
)
from certgen.steps.certificate import Certificate

RECIPES: dict[str, Callable[[], list[Certificate]]] = {
    "lemma-6.12": coverings.lemma_6_12,
    "lemma-6.10": coverings.lemma_6_10,
    "section-3": definite.section_3,
    "theorem-3.1": definite.theorem_3_1,
    "theorem-6.14": lorentzian.theorem_6_14,
    "theorem-6.8": lorentzian.theorem_6_8,
    "lemma-6.7": lorentzian.lemma_6_7,
    "theorem-6.11": lorentzian.theorem_6_11,
    "theorem-6.6": lorentzian.theorem_6_6,
    "theorem-8.4": comparison.theorem_8_4,
    "theorem-7.1": selfdual.theorem_7_1,
    "lemma-6.4": lorentzian.lemma_6_4,
    "rank-2": rank_two.rank_2,
    "lemma-6.5": lorentzian.lemma_6_5,
    "lemma-6.9": lorentzian.lemma_6_9,
    "lemma-8.1": lorentzian.lemma_8_1,
    "corollary-6.3": reflective.corollary_6_3,
    "table-5.1": heights.table_5_1,
    "section-4": heights.section_4,
    "lemma-5.1": heights.lemma_5_1,
    "lemma-5.2": heights.lemma_5_2,
    "lemma-5.3": heights.lemma_5_3,
    "theorem-6.1": reflective.theorem_6_1,
    "theorem-6.2": reflective.theorem_6_2,
    "lemma-6.13": coverings.lemma_6_13,
    "theorem-7.2": selfdual.theorem_7_2,
    "lemma-8.2": comparison.lemma_8_2,
    "proposition-8.3": comparison.proposition_8_3,
}

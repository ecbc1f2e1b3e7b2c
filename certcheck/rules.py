"""Every rule, by the name that a step calls it. Nothing else makes a fact."""

from collections.abc import Callable

from .kernel import covering, definite, descent, heights, identity, orbits, translations, words
from .kernel.facts import Fact

RULES: dict[str, Callable[..., Fact]] = {
    "identity": identity.identity,
    "word": words.word,
    "translations": translations.translations,
    "covering": covering.covering,
    "covering-radius": covering.covering_radius,
    "height-reduction": heights.height_reduction,
    "descent": descent.descent,
    "reflective": descent.reflective,
    "finite-covolume": descent.finite_covolume,
    "cusps": orbits.cusps,
    "spanning-roots": definite.spanning_roots,
}

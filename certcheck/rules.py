"""Every rule, by the name that a step calls it. Nothing else makes a fact."""

from collections.abc import Callable

from .kernel import (
    classes,
    contacts,
    covering,
    definite,
    descent,
    finite_groups,
    heights,
    identity,
    images,
    index,
    orbits,
    reflections,
    short_roots,
    short_vectors,
    stabiliser,
    translations,
    transport,
    words,
)
from .kernel.facts import Fact
from .paper import coordinates, deep_holes, every_rank, leech, monomial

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
    "short-roots": short_roots.short_roots,
    "stabiliser": stabiliser.stabiliser,
    "cosets": stabiliser.cosets,
    "reflections": reflections.reflections,
    "index": index.index,
    "null-vectors": index.null_vectors,
    "isometry": transport.isometry,
    "transport": transport.transport,
    "image": images.image,
    "every-rank": every_rank.every_rank,
    "spanning-roots": definite.spanning_roots,
    "finite-group": finite_groups.finite_group,
    "short-vectors": short_vectors.short_vectors,
    "classes": classes.classes,
    "contacts": contacts.contacts,
    "coordinates": coordinates.coordinates,
    "deep-holes": deep_holes.deep_holes,
    "leech-holes": leech.leech_holes,
    "monomial": monomial.monomial,
}

"""Every rule, by the name that a step calls it. Nothing else makes a fact."""

from collections.abc import Callable
from importlib import import_module

from certcheck.algebra.conditions import require, work_limit
from certcheck.algebra.rings import Ring
from certcheck.kernel.facts import Fact

# The rings are written out, so that a new ring inherits no rule.
TWO = ("gaussian", "eisenstein")
THREE = (*TWO, "hurwitz")
TEN = (*THREE, "sqrt-2", "sqrt-7", "sqrt-11", "sqrt-19", "sqrt-43", "sqrt-67", "sqrt-163")

RULES: dict[str, tuple[str, tuple[str, ...]]] = {
    "word": ("kernel.words", TEN),
    "translations": ("kernel.translations", TEN),
    "covering": ("kernel.covering", TEN),
    "height-reduction": ("kernel.heights", TEN),
    "descent": ("kernel.descent", TEN),
    "reflective": ("kernel.reflective", TEN),
    "isometry": ("kernel.transport", TEN),
    "transport": ("kernel.transport", TEN),
    "covering-radius": ("rules.definite.covering_radius", TEN),
    "spanning-roots": ("rules.definite.spanning_roots", TEN),
    "short-vectors": ("rules.definite.short_vectors", TEN),
    "finite-group": ("rules.definite.finite_groups", TEN),
    "classes": ("rules.definite.classes", TEN),
    "contacts": ("rules.definite.contacts", TEN),
    "cusps": ("rules.cusps.orbits", TEN),
    "short-roots": ("rules.cusps.short_roots", TEN),
    "image": ("rules.cusps.images", TEN),
    "stabiliser": ("rules.index.stabiliser", TEN),
    "cosets": ("rules.index.stabiliser", TEN),
    "reflections": ("rules.index.reflections", TEN),
    "index": ("rules.index.index", TEN),
    "null-vectors": ("rules.index.index", TEN),
    "normaliser": ("rules.generation.normaliser", TEN),
    "generates": ("rules.generation.generation", TEN),
    "products": ("rules.horoballs.products", TEN),
    "horoballs": ("rules.horoballs.covering", TEN),
    "aut-cusp-count": ("rules.horoballs.automorphisms", TEN),
    "aut-generators": ("rules.horoballs.automorphisms", TEN),
    "coset-table": ("rules.horoballs.tables", TEN),
    "table-index": ("rules.horoballs.tables", TEN),
    "finite-index": ("rules.horoballs.tables", TEN),
    "table-cusps": ("rules.horoballs.tables", TEN),
    "table-generates": ("rules.horoballs.tables", TEN),
    "finite-covolume": ("paper.covolume", TEN),
    "identity": ("paper.identity", ()),
    "braid": ("paper.braids", ("eisenstein",)),
    "every-rank": ("paper.every_rank", THREE),
    "coordinates": ("paper.coordinates", THREE),
    "deep-holes": ("paper.deep_holes", THREE),
    "leech-holes": ("paper.leech", ("hurwitz",)),
    "monomial": ("paper.monomial", THREE),
    "null-orbits": ("paper.selfdual", THREE),
    "aut-cusps": ("paper.selfdual", THREE),
    "classification": ("paper.selfdual", THREE),
    "projective-reflections": ("paper.projective", TWO),
    "cone-angles": ("paper.deligne_mostow", ()),
    "deligne-mostow": ("paper.deligne_mostow", ()),
    "all-tuples": ("paper.deligne_mostow", ()),
    "not-deligne-mostow": ("paper.deligne_mostow", TWO),
    "fuchsian": ("paper.fuchsian", TWO),
    "modular": ("paper.fuchsian", ("gaussian",)),
    "coxeter": ("paper.coxeter", ("hurwitz",)),
}
"""The module of each rule, and the rings that it is proved for."""


def rule_function(name: str) -> Callable[..., Fact]:
    """A module is imported when a step first names one of its rules."""
    with work_limit(None):  # a module's constants are no certificate's work
        module = import_module(f"certcheck.{RULES[name][0]}")
    function: Callable[..., Fact] = getattr(module, name.replace("-", "_"))
    return function


def require_proved(name: str, rings: frozenset[Ring]) -> None:
    for ring in sorted(ring.name for ring in rings):
        require(ring in RULES[name][1], f"the rule is not proved for the ring {ring}")

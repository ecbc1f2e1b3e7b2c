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

_MODULES = (
    ("kernel.words", "word", TEN),
    ("kernel.translations", "translations", TEN),
    ("kernel.covering", "covering", TEN),
    ("kernel.heights", "height-reduction", TEN),
    ("kernel.descent", "descent", TEN),
    ("kernel.reflective", "reflective", TEN),
    ("kernel.transport", "isometry transport", TEN),
    ("rules.similarity.coverings", "similar-covering", TEN),
    ("rules.definite.covering_radius", "covering-radius", TEN),
    ("rules.definite.spanning_roots", "spanning-roots", TEN),
    ("rules.definite.short_vectors", "short-vectors", TEN),
    ("rules.definite.finite_groups", "finite-group", TEN),
    ("rules.definite.classes", "classes", TEN),
    ("rules.definite.contacts", "contacts", TEN),
    ("rules.cusps.orbits", "cusps", TEN),
    ("rules.cusps.short_roots", "short-roots", TEN),
    ("rules.cusps.forced_roots", "forced-roots", TEN),
    ("rules.cusps.images", "image", TEN),
    ("rules.index.stabiliser", "stabiliser cosets", TEN),
    ("rules.index.reflections", "reflections", TEN),
    ("rules.index.index", "index null-vectors", TEN),
    ("rules.generation.normaliser", "normaliser", TEN),
    ("rules.generation.generation", "generates", TEN),
    ("rules.horoballs.products", "products", TEN),
    ("rules.horoballs.covering", "horoballs", TEN),
    ("rules.horoballs.automorphisms", "aut-cusp-count aut-generators", TEN),
    (
        "rules.horoballs.tables",
        "coset-table table-index finite-index table-cusps table-generates",
        TEN,
    ),
    ("rules.presentation.presentation", "presentation", TEN),
    ("rules.presentation.tietze", "tietze", TEN),
    ("rules.presentation.actions", "action", TEN),
    ("rules.presentation.bounds", "lower-bound both-bounds not-reflective", TEN),
    ("rules.isometry.invariants", "distinct-invariants", TEN),
    ("rules.isometry.definite", "distinct-definite", TEN),
    ("rules.isometry.cusps", "distinct-cusps", TEN),
    ("rules.subgroups.outside", "outside-modulo outside-determinant", TEN),
    ("rules.subgroups.generated", "generated-table generated-member", TEN),
    ("rules.subgroups.points", "listed-bound generated-bound outside-action", TEN),
    ("rules.subgroups.orbits", "finite-orbit", TEN),
    ("rules.subgroups.generation", "not-generates index-generates", TEN),
    ("paper.covolume", "finite-covolume", TEN),
    ("paper.identity", "identity", ()),
    ("paper.braids", "braid", ("eisenstein",)),
    ("paper.every_rank", "every-rank", THREE),
    ("paper.coordinates", "coordinates", THREE),
    ("paper.deep_holes", "deep-holes", THREE),
    ("paper.leech", "leech-holes", ("hurwitz",)),
    ("paper.monomial", "monomial", THREE),
    ("paper.selfdual", "null-orbits aut-cusps classification", THREE),
    ("paper.projective", "projective-reflections", TWO),
    ("paper.deligne_mostow", "cone-angles deligne-mostow all-tuples", ()),
    ("paper.deligne_mostow", "not-deligne-mostow", TWO),
    ("paper.fuchsian", "fuchsian", TWO),
    ("paper.fuchsian", "modular", ("gaussian",)),
    ("paper.coxeter", "coxeter", ("hurwitz",)),
)
RULES = {name: (module, rings) for module, names, rings in _MODULES for name in names.split()}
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

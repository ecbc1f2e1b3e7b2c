"""Every rule, by the name that a step calls it. Nothing else makes a fact."""

from collections.abc import Callable, Iterable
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
)
Rules = dict[str, tuple[str, tuple[str, ...]]]
"""The module of each rule, and the rings that it is proved for."""


def by_name(modules: Iterable[tuple[str, str, tuple[str, ...]]]) -> Rules:
    return {name: (module, rings) for module, names, rings in modules for name in names.split()}


KERNEL = by_name(_MODULES)


def rules_with(name: object) -> Rules:
    """Those of the kernel if this is one of them, and otherwise all."""
    is_kernel = isinstance(name, str) and name in KERNEL
    return KERNEL if is_kernel else import_module("certcheck.files.families").RULES


def rule_function(name: str) -> Callable[..., Fact]:
    """A module is imported when a step first names one of its rules."""
    with work_limit(None):  # a module's constants are no certificate's work
        module = import_module(f"certcheck.{rules_with(name)[name][0]}")
    function: Callable[..., Fact] = getattr(module, name.replace("-", "_"))
    return function


def require_proved(name: str, rings: frozenset[Ring]) -> None:
    for ring in sorted(ring.name for ring in rings):
        require(ring in rules_with(name)[name][1], f"the rule is not proved for the ring {ring}")

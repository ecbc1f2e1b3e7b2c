"""Searches for certificates. Nothing here has to be trusted.

`__all__` is the Python interface, which docs/python.md describes. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from certgen.errors import CertgenError, InputError, OutOfReach

if TYPE_CHECKING:
    from certcheck import check
    from certgen.api.censuses import CensusRow, census
    from certgen.api.groups import Group, group
    from certgen.api.isometries import Comparison, isometric
    from certgen.api.lattices import Invariants, Lattice, invariants, lattice
    from certgen.api.proofs import Bounds, Proof, prove
    from certgen.api.roots import Reflection, diagram, reflection
    from certgen.api.words import Word, reduce, word

__all__ = [
    "Bounds",
    "CensusRow",
    "CertgenError",
    "Comparison",
    "Group",
    "InputError",
    "Invariants",
    "Lattice",
    "OutOfReach",
    "Proof",
    "Reflection",
    "Word",
    "census",
    "check",
    "diagram",
    "group",
    "invariants",
    "isometric",
    "lattice",
    "prove",
    "reduce",
    "reflection",
    "word",
]

# Imported on first use, so that the command line does not wait for sympy.
_NAMES_BY_MODULE = {
    "certcheck": ("check",),
    "certgen.api.censuses": ("CensusRow", "census"),
    "certgen.api.groups": ("Group", "group"),
    "certgen.api.isometries": ("Comparison", "isometric"),
    "certgen.api.lattices": ("Invariants", "Lattice", "invariants", "lattice"),
    "certgen.api.proofs": ("Bounds", "Proof", "prove"),
    "certgen.api.roots": ("Reflection", "diagram", "reflection"),
    "certgen.api.words": ("Word", "reduce", "word"),
}

if not TYPE_CHECKING:  # A type checker should still catch a misspelt name.

    def __getattr__(name: str) -> object:
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                return getattr(import_module(module), name)
        raise AttributeError(f"module 'certgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)

"""The paper's equations, as steps of the rule `identity`."""

from certgen.identities.steps import add_identities

__all__ = ["add_identities"]

"""Whether two lattices are isometric."""

from dataclasses import dataclass

from sympy import ImmutableMatrix

from certgen.api import numbers
from certgen.api.certified import Certified
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.options import checked_timeout
from certgen.output.claims import checked_claims
from certgen.questions import isometry
from certgen.runs.limits import SEARCH_SECONDS


@dataclass(frozen=True, repr=False, eq=False)
class Comparison(Certified):
    """The `answer` of `isometric` is "yes" or "no", as the checker has verified, or "unknown".

    With a yes, `matrix` is an M with M* G₂ M = G₁. If it is unknown, `reason` says why.
    """

    first: Lattice
    second: Lattice
    answer: str
    matrix: ImmutableMatrix | None
    reason: str | None

    def __bool__(self) -> bool:
        """So that `if isometric(a, b)` does not take a no for a yes."""
        return self.answer == "yes"

    def __repr__(self) -> str:
        verdicts = {"yes": "isometric", "no": "not isometric"}
        verdict = verdicts.get(self.answer, f"unknown; {self.reason}")
        return f"<Comparison of {self.first.name} and {self.second.name}: {verdict}>"


def isometric(first: Lattice, second: Lattice, *, timeout: float = SEARCH_SECONDS) -> Comparison:
    """A definite lattice stands for itself, with no plane. A failed search raises nothing."""
    pair = isometry.Pair.of(unwrapped(first), unwrapped(second))
    found = isometry.isometric(pair, checked_timeout(timeout))
    return Comparison(
        "isometric",
        found.files,
        checked_claims(found.files),
        first,
        second,
        found.answer,
        matrix=None if found.matrix is None else numbers.to_matrix(found.matrix),
        reason=str(found.reason) if found.reason else None,
    )

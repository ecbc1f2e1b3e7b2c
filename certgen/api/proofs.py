"""Is a lattice reflective, and what are its cusps and index?"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sympy import ImmutableMatrix

from certgen.api import numbers
from certgen.api.certified import Certified, checked_claims, edition
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.options import checked_group, checked_timeout
from certgen.api.roots import RootLike, checked_roots
from certgen.errors import CertgenError
from certgen.questions import answers
from certgen.questions.outcomes import Gap, Reason


@dataclass(frozen=True, repr=False)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ."""

    at_least: int
    at_most: int | None
    reason: str | None

    @property
    def exact(self) -> int | None:
        return self.at_least if self.at_least == self.at_most else None

    def __str__(self) -> str:
        if self.at_most is None:
            return "unknown"
        return str(self.exact or f"from {self.at_least} to {self.at_most}")

    def __repr__(self) -> str:
        return f"<Bounds: {self}{f'; {self.reason}' if self.reason else ''}>"


@dataclass(frozen=True, repr=False, eq=False)
class Proof(Certified):
    """The answer of `prove`. What it affirms is read from the checker's claims.

    `reflective` and `generates` are True or None: the method can refute neither.
    `uncovered` is the Gram matrix of a cusp's definite lattice, and a point that no ball covers.
    """

    lattice: Lattice
    group: str
    reason: str | None
    reflective: Literal[True] | None
    cusps: Bounds
    index: Bounds
    generates: Literal[True] | None
    uncovered: tuple[ImmutableMatrix, ImmutableMatrix] | None

    @property
    def verdict(self) -> Literal["reflective", "inconclusive"]:
        return "inconclusive" if self.reason else "reflective"

    def __repr__(self) -> str:
        parts = []
        if self.reflective:
            parts.append(f"reflective; {self.group} has cusps: {self.cusps}, index: {self.index}")
        if self.generates:
            parts.append("the listed reflections generate it")
        if self.reason:
            parts.append(f"inconclusive: {self.reason}")
        return f"<Proof for {self.lattice.name}: {'; '.join(parts)}>"


def prove(
    lattice: Lattice,
    *,
    group: Literal["Reflec", "Reflec_0"] = "Reflec",
    roots: Iterable[RootLike] = (),
    timeout: float = 600,
) -> Proof:
    """Try to prove `lattice.lorentzian` reflective, and that reflections in `roots` generate.

    A search that fails, or takes more than `timeout` seconds, gives an inconclusive Proof.
    """
    given = unwrapped(lattice)
    space, seconds = given.lorentzian, checked_timeout(timeout)
    listed = checked_roots(space, roots)
    answer = answers.prove(space, given.label, checked_group(group), listed, seconds)
    found, claims = answer.findings, checked_claims(answer.files)
    gram = [list(map(str, row)) for row in space.gram]

    def derived(kind: str) -> list[Mapping[str, Any]]:
        about = (x for x in claims if x["kind"] == kind and x.get("group", group) == group)
        return [claim for claim in about if list(map(list, claim["gram"])) == gram]

    reflective, generates = bool(derived("reflective")), bool(derived("generates"))
    if not answer.reason and not (reflective and generates == bool(listed)):
        raise CertgenError("a fault in certgen: the checker does not derive what the search found")
    return Proof(
        edition("prove", answer.files),
        claims,
        lattice,
        group,
        answer.reason,
        reflective=True if reflective else None,
        cusps=_bounds(derived("cusps"), found.cusps.reason),
        index=_bounds(derived("index"), found.index.reason),
        generates=True if generates else None,
        uncovered=_uncovered(found.gap) if found.gap else None,
    )


def _bounds(claims: Sequence[Mapping[str, Any]], reason: Reason | None) -> Bounds:
    at_least = max((claim["at_least"] or 1 for claim in claims), default=1)
    at_most = min((claim["at_most"] for claim in claims if claim["at_most"]), default=None)
    return Bounds(at_least, at_most, str(reason) if reason and at_least != at_most else None)


def _uncovered(gap: Gap) -> tuple[ImmutableMatrix, ImmutableMatrix]:
    return numbers.to_matrix(gap.gram), numbers.to_column(gap.point)

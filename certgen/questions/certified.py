"""The answer to `prove`'s question that the checker's claims give, whatever search made them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from certgen.algebra.closure import closure
from certgen.algebra.rings import Ring, Scalar
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.output.claims import Claim
from certgen.questions.findings import Roots
from certgen.words.mirrors import root_multipliers

_REFUTING = {"not-reflective": "reflective", "infinite-index": "finite-index"}
_ANSWERING_KINDS = ("reflective", "cusps", "index", "generates", *_REFUTING)


@dataclass(frozen=True)
class CertifiedAnswer:
    """The claims that answer one question. Claims of any other kind play no part."""

    claims: Sequence[Claim]

    @classmethod
    def of(
        cls, claims: Iterable[Claim], lattice: Lattice, group: str, roots: Roots
    ) -> "CertifiedAnswer":
        return cls(
            [
                claim
                for claim in claims_about(lattice, claims)
                if claim["kind"] in _ANSWERING_KINDS
                and claim.get("group", group) == group
                and (claim["kind"] != "generates" or _lists(claim, lattice, roots))
            ]
        )

    def has(self, kind: str) -> bool:
        return any(claim["kind"] == kind for claim in self.claims)

    @property
    def refuted(self) -> tuple[str, ...]:
        return tuple(name for kind, name in _REFUTING.items() if self.has(kind))

    def bounds(self, kind: str) -> tuple[int, int | None]:
        """The tightest bounds on the `cusps` or the `index`."""
        claims = [claim for claim in self.claims if claim["kind"] == kind]
        at_least = max((claim["at_least"] or 1 for claim in claims), default=1)
        at_most = min((claim["at_most"] for claim in claims if claim["at_most"]), default=None)
        return at_least, at_most

    def representatives(self, ring: Ring) -> list[tuple[Scalar, ...]]:
        """The shortest list of null vectors that meets every cusp, or an empty one."""
        lists = [claim["representatives"] for claim in self.claims if claim["kind"] == "cusps"]
        shortest = min(lists, key=len, default=())
        return [tuple(parse_scalar(x, ring) for x in vector) for vector in shortest]

    @property
    def assumes(self) -> set[str]:
        return {name for claim in self.claims for name in claim["assumes"]}

    def assuming_only(self, theorems: Collection[str]) -> "CertifiedAnswer":
        return CertifiedAnswer([x for x in self.claims if set(x["assumes"]) <= set(theorems)])


def claims_about(lattice: Lattice, claims: Iterable[Claim]) -> list[Claim]:
    """Those about this lattice in this basis, which may be the target of an isometry."""
    gram = [list(map(str, row)) for row in lattice.gram]
    return [
        claim
        for claim in claims
        if claim.get("ring") == lattice.ring.name
        and any(list(map(list, claim.get(key, ()))) == gram for key in ("gram", "target"))
    ]


def _lists(claim: Claim, lattice: Lattice, roots: Roots) -> bool:
    """Whether the claim's reflections are those of `roots`, however they are written."""
    ring = lattice.ring
    listed = [
        (
            lattice.vector(parse_scalar(x, ring) for x in each["root"]),
            parse_scalar(each["unit"], ring),
        )
        for each in claim["reflections"]
    ]
    return _units_by_root(lattice, listed) == _units_by_root(lattice, roots)


def _units_by_root(lattice: Lattice, roots: Roots) -> dict[Vector, set[Scalar]]:
    """For each root up to units, the group of the multipliers of its listed reflections."""
    generators: dict[Vector, list[Scalar]] = {}
    for root, unit in roots:
        for each in [unit] if unit else root_multipliers(lattice, root):
            reflection = Reflection.of(lattice, root, each)
            generators.setdefault(reflection.root, []).append(reflection.unit)
    return {root: _generated(units) for root, units in generators.items()}


def _generated(units: Sequence[Scalar]) -> set[Scalar]:
    return set(closure(units, lambda x: (x * unit for unit in units)))

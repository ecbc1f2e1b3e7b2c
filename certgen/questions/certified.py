"""The answer to `prove`'s question that the checker's claims give, whatever search made them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from certgen.algebra.closure import closure
from certgen.algebra.rings import Ring, Scalar
from certgen.input.scalars import parse_scalar
from certgen.lattices.hermitian import Lattice, Rows, Vector
from certgen.lattices.reflections import Reflection
from certgen.output.claims import Claim
from certgen.questions.findings import INFINITE, Bounds, Roots
from certgen.words.mirrors import root_multipliers

_REFUTING = {"not-reflective": "reflective", "infinite-index": "finite-index"}
_ANSWERING_KINDS = ("reflective", "cusps", "index", "generates", "not-generates", *_REFUTING)
_SUBGROUP_KINDS = ("index", "generated-index", "infinite-index", "non-member")


@dataclass(frozen=True)
class CertifiedAnswer:
    """The claims that answer one question. Claims of any other kind play no part."""

    claims: Sequence[Claim]
    of_subgroup: Sequence[Claim] = ()
    """Those about the group of the question's roots or matrices."""
    has_roots: bool = False

    @classmethod
    def of(
        cls,
        claims: Iterable[Claim],
        lattice: Lattice,
        group: str,
        roots: Roots,
        generators: Sequence[Rows] = (),
    ) -> "CertifiedAnswer":
        def is_subgroup(claim: Claim) -> bool:
            if claim["group"] == "generated":
                spelled = {tuple(tuple(map(str, row)) for row in g) for g in generators}
                return bool(spelled) and spelled == {
                    tuple(map(tuple, g)) for g in claim["generators"]
                }
            return claim["group"] == "listed" and bool(roots) and _lists(claim, lattice, roots)

        about = claims_about(lattice, claims)
        answering = [
            claim
            for claim in about
            if claim["kind"] in _ANSWERING_KINDS
            and claim.get("group", group) == group
            and ("reflections" not in claim or (roots and _lists(claim, lattice, roots)))
        ]
        of_subgroup = [x for x in about if x["kind"] in _SUBGROUP_KINDS and is_subgroup(x)]
        return cls(answering, of_subgroup, bool(roots))

    def has(self, kind: str) -> bool:
        return any(claim["kind"] == kind for claim in self.claims)

    @property
    def refuted(self) -> tuple[str, ...]:
        names = [name for kind, name in _REFUTING.items() if self.has(kind)]
        names += ["finite-index"] * self.subgroup_index.is_infinite
        return tuple(dict.fromkeys(names + ["generates"] * self.has("not-generates")))

    @property
    def subgroup_index(self) -> Bounds:
        """Listed reflections lie in the group, so its index divides theirs. It has no reason."""
        kinds = {claim["kind"] for claim in self.of_subgroup}
        at_least, at_most = _tightest([x for x in self.of_subgroup if "at_least" in x])
        own = Bounds(max(at_least, 1 + ("non-member" in kinds)), at_most, None)
        own = INFINITE if "infinite-index" in kinds else own
        if not self.has_roots:
            return own
        whole = INFINITE if self.has("infinite-index") else Bounds(*self.bounds("index"))
        is_equal, is_proper = self.has("generates"), self.has("not-generates")
        return replace(own.inside(whole, is_equal=is_equal, is_proper=is_proper), reason=None)

    def bounds(self, kind: str) -> tuple[int, int | None]:
        """The tightest bounds on the `cusps` or the `index`."""
        return _tightest([claim for claim in self.claims if claim["kind"] == kind])

    def representatives(self, ring: Ring) -> list[tuple[Scalar, ...]]:
        """The shortest list of null vectors that meets every cusp, or an empty one."""
        lists = [claim["representatives"] for claim in self.claims if claim["kind"] == "cusps"]
        shortest = min(lists, key=len, default=())
        return [tuple(parse_scalar(x, ring) for x in vector) for vector in shortest]

    @property
    def assumes(self) -> set[str]:
        return {name for claim in (*self.claims, *self.of_subgroup) for name in claim["assumes"]}

    def assuming_only(self, theorems: Collection[str]) -> "CertifiedAnswer":
        def kept(claims: Sequence[Claim]) -> list[Claim]:
            return [claim for claim in claims if set(claim["assumes"]) <= set(theorems)]

        return replace(self, claims=kept(self.claims), of_subgroup=kept(self.of_subgroup))


def _tightest(claims: Sequence[Claim]) -> tuple[int, int | None]:
    at_least = max((claim["at_least"] or 1 for claim in claims), default=1)
    return at_least, min((claim["at_most"] for claim in claims if claim["at_most"]), default=None)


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

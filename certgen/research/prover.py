"""Proving a lattice reflective, and then as much as can be found about its group."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from flint import fmpz_mat

from certgen import progress
from certgen.certificate import Certificate
from certgen.errors import OutOfReach
from certgen.groups.mirrors import root_multipliers
from certgen.groups.words import Reflection
from certgen.hyperbolic.cusp import Cusp
from certgen.hyperbolic.descent import REFLEC, Descent, Uncovered
from certgen.hyperbolic.lowering import forced_rank
from certgen.hyperbolic.splitting import diagonalise
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.spans import invert
from certgen.lattices.vectors import short_vectors
from certgen.proofs.generation import add_generation
from certgen.proofs.index import IndexProof
from certgen.proofs.lorentzian import LorentzianProof, covering_file
from certgen.research.setting import NoCuspWorks, Setting, find_setting, first_setting
from certgen.rings import GAUSSIAN, Scalar

_LARGE_COVERING = 250
_LABEL = "Lambda"

Roots = Sequence[tuple[Vector, Scalar | None]]
"""Each with the unit to reflect by, or None for all the reflections that it has."""


@dataclass(frozen=True)
class Bounds:
    """`at_most` is None where no bound is known. `reason` says why the two differ."""

    at_least: int = 1
    at_most: int | None = None
    reason: str | None = "the search did not get this far"


@dataclass(frozen=True)
class Findings:
    """What the certificates prove so far. `reason` is why the question is not yet answered."""

    reason: str | None
    is_reflective: bool = False
    cusps: Bounds = Bounds()
    index: Bounds = Bounds()
    generates: bool = False
    gap: Mapping[str, object] | None = None
    certificates: Sequence[Certificate] = field(default_factory=tuple)


class Prover:
    """Adds steps to one statement about `lattice`, in the basis that it was given in."""

    def __init__(self, stem: str, title: str, lattice: Lattice) -> None:
        self.certificate = Certificate(stem, title)
        self._lattice = lattice
        self._parts: list[Certificate] = []
        self._findings = Findings("no cusp had been found yet")

    def _now(self, **changes: object) -> Findings:
        files = (self.certificate, *self._parts) if self.certificate.conclusions else ()
        self._findings = replace(self._findings, certificates=files, **changes)  # type: ignore[arg-type]
        return self._findings

    def stages(
        self, group: str = REFLEC, roots: Roots = (), outside: Sequence[fmpz_mat] = ()
    ) -> Iterator[Findings]:
        """The findings after each stage, so that a time limit loses only the last one."""
        start = None
        try:
            start = first_setting(self._lattice)
            yield self._now(reason="no covering by balls had been found yet")
            self.setting, descent = find_setting(start, group)
            self.base = self._begin(descent, group)
            self._conclude_reflective()
        except OutOfReach as failure:
            yield self._give_up(start, group, failure)
            return
        unanswered = "the listed reflections had not been shown to generate" if roots else None
        yield self._now(reason=unanswered, is_reflective=True)
        moved = [invert(self.setting.matrix) * g * self.setting.matrix for g in outside]
        proof = IndexProof(self.base, outside=moved)
        yield from self.measure(proof)
        if roots:
            try:
                self._conclude(add_generation(proof, self._reflections(roots)))
                yield self._now(reason=None, generates=True)
            except OutOfReach as failure:
                yield self._now(reason=str(failure))

    def _begin(self, descent: Descent, group: str) -> LorentzianProof:
        base = LorentzianProof(self.certificate, _LABEL, descent.cusp, group, given=descent)
        simplices = descent.covering.witness().get("simplices", ())
        if isinstance(simplices, Sequence) and len(simplices) > _LARGE_COVERING:
            reference = f"{self.certificate.stem}.covering/balls-cover"
            self._parts.append(covering_file(reference, descent))
            return replace(base, covering_step=reference)
        return base

    def _isometry(self, setting: Setting) -> str:
        certificate, cusp = self.certificate, setting.cusp
        if not certificate.has("change-of-basis"):
            certificate.step(
                "change-of-basis",
                "isometry",
                source=certificate.lattice(f"{_LABEL}.L", cusp.definite, cusp.plane),
                target=certificate.lattice("given", self._lattice),
                matrix=self._lattice.matrix_entries(setting.matrix),
            )
        return "change-of-basis"

    def _conclude(self, step: str) -> None:
        """The step's fact, said of the lattice in the given basis."""
        if not self.setting.is_as_given:
            premises = [self._isometry(self.setting), step]
            step = self.certificate.step(step.replace(_LABEL, "given", 1), "transport", premises)
        self.certificate.conclude(step)

    def _conclude_reflective(self) -> None:
        base = self.base
        _ = base.descent
        if not self.setting.is_as_given:
            self.certificate.conclude(self._isometry(self.setting))
        try:
            step = base.reflective if base.cusp.definite.rank else None
        except OutOfReach:
            step = None
        self._conclude(step or IndexProof(base).reflective)

    def _give_up(self, start: Setting | None, group: str, failure: OutOfReach) -> Findings:
        """Keep what holds without the step that failed."""
        gap = None
        if self.certificate.steps:
            self.certificate.conclude(self.base.descent)
        elif start:
            if not start.is_as_given:
                self.certificate.conclude(self._isometry(start))
            with suppress(OutOfReach):
                if start.cusp.definite.rank:
                    base = LorentzianProof(self.certificate, _LABEL, start.cusp, group)
                    self.certificate.conclude(base.translations)
        if start and isinstance(failure, NoCuspWorks) and isinstance(failure.first, Uncovered):
            gram = [list(map(str, row)) for row in start.cusp.definite.gram]
            gap = {"gram": gram, "point": list(map(str, failure.first.point))}
        return self._now(reason=str(failure), gap=gap)

    def measure(self, proof: IndexProof) -> Iterator[Findings]:
        """The cusps and the index of a group whose descent is known."""
        descent = proof.base.found_descent
        definite = descent.cusp.definite
        forces = descent.has_holes and forced_rank(descent) > 0 and not short_vectors(definite, 1)
        # With no short roots to start from, a selfdual lattice has too many holes to list.
        failure = "the null lines that descent leaves are too many to list"
        if not (forces and definite.is_selfdual):
            try:
                progress.report("counting cusps")
                self._conclude(proof.cusps)
                why = "some representatives were neither joined by a word nor told apart"
                yield self._now(cusps=_bounds(proof.cusp_bounds, why))
                forces = forces and not proof.fills_group
                failure = "" if proof.fills_group else f"{why}, so Aut L = W·P is not shown"
            except OutOfReach as error:
                failure = str(error)
                yield self._now(cusps=Bounds(reason=failure))
        if forces:
            proof = replace(proof, transitive=proof.base.short_roots)
        elif failure:
            yield self._now(index=Bounds(reason=failure))
            return
        try:
            self._conclude(proof.index)
        except OutOfReach as error:
            yield self._now(index=Bounds(reason=str(error)))
            return
        why = "no homomorphism that the checker knows tells the remaining cosets apart"
        yield self._now(index=_bounds(proof.index_bounds, why))
        if forces and definite.is_selfdual:
            yield self._now(cusps=self._selfdual_cusps(proof) or Bounds(reason=failure))

    def _selfdual_cusps(self, proof: IndexProof) -> Bounds | None:
        """If the group is all of Aut L, v⊥/v tells its cusps: they are those of Λ and of R^n."""
        base, certificate = proof.base, self.certificate
        cusp, rank = base.cusp, base.cusp.definite.rank
        is_standard = cusp.ring is not GAUSSIAN and cusp == Cusp.standard(cusp.definite)
        if (
            not is_standard
            or proof.index_bounds[1] > 1
            or forced_rank(base.found_descent) < rank - 2
        ):
            return None
        cubic = Cusp.standard(diagonal(cusp.ring, [1] * rank))
        if not certificate.has("other-cusp"):
            matrix = diagonalise(cusp) * invert(diagonalise(cubic))
            source = certificate.lattice("standard", cubic.definite, cubic.plane)
            entries = cusp.lattice.matrix_entries(matrix)
            certificate.step(
                "other-cusp", "isometry", source=source, target=base.name, matrix=entries
            )
        orbits = certificate.step(
            base.id("null-orbits"), "null-orbits", [base.short_roots, "other-cusp"]
        )
        self._conclude(certificate.step(base.id("cusps"), "aut-cusps", [orbits, proof.index]))
        return Bounds(2, 2, None)

    def _reflections(self, roots: Roots) -> list[Reflection]:
        """In the cusp's basis. A root with no unit gives generators of all its reflections."""
        lattice, back = self.base.cusp.lattice, invert(self.setting.matrix)
        found = []
        for given, unit in roots:
            root, reached = apply(back, given), {lattice.ring.one}
            for each in [unit] if unit else root_multipliers(lattice, root):
                if each not in reached:
                    found.append(Reflection(lattice, root, each))
                    units = [r.unit for r in found if r.root == root]
                    while more := {x * u for x in reached for u in units} - reached:
                        reached |= more
        return found


def _bounds(bounds: tuple[int, int], why: str) -> Bounds:
    return Bounds(*bounds, None if bounds[0] == bounds[1] else why)

"""Proving a lattice reflective, and then as much as can be found about its group."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from flint import fmpz_mat

from certgen.algebra.rings import GAUSSIAN, Scalar
from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import forced_rank
from certgen.descent.search import REFLEC, SHORT_ROOTS, Descent
from certgen.descent.splitting import diagonalise
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Vector, apply, diagonal
from certgen.lattices.reflections import Reflection
from certgen.lattices.vectors import short_vectors
from certgen.questions.findings import Bounds, Findings
from certgen.questions.outcomes import (
    CosetsUndecided,
    CuspsUndecided,
    Proved,
    Reason,
    TooManyHoles,
    Unknown,
    reason_for,
)
from certgen.questions.setting import Setting, find_setting, first_setting
from certgen.runs import progress
from certgen.steps.certificate import Certificate
from certgen.steps.generation import add_generation
from certgen.steps.index import IndexProof
from certgen.steps.lorentzian import LorentzianProof, covering_file
from certgen.words.mirrors import root_multipliers

_LARGE_COVERING = 250
_LABEL = "Lambda"
_CHANGE_OF_BASIS = "change-of-basis"

Roots = Sequence[tuple[Vector, Scalar | None]]
"""Each with the unit to reflect by, or None for all the reflections that it has."""


def stages(
    stem: str,
    title: str,
    lattice: Lattice,
    group: str = REFLEC,
    roots: Roots = (),
    outside: Sequence[fmpz_mat] = (),
    *,
    also_short_roots: bool = False,
) -> Iterator[Findings]:
    """The findings after each stage, so that a time limit loses only the last one.

    The index also claims that the group lacks the automorphisms `outside`. `also_short_roots` adds
    the same for Reflec_0, where the descent needs no other roots.
    """
    early = Findings()
    try:
        start = first_setting(lattice)
        yield (early := _Prover(stem, title, start).groundwork(group))
        setting, descent = find_setting(start, group)
    except OutOfReach as failure:
        yield early.stopped(reason_for(failure))
        return
    prover = _Prover(stem, title, setting)
    base = prover.begin(descent, group)
    yield (found := prover.reflective(base, has_roots=bool(roots)))
    if not found.is_reflective:
        return
    proof = IndexProof(base, outside=[invert(setting.matrix) * g * setting.matrix for g in outside])
    yield from prover.measure(proof)
    if roots:
        yield prover.generation(proof, roots)
    if also_short_roots:
        yield from prover.measure(IndexProof(replace(base, group=SHORT_ROOTS)))


class _Prover:
    """Works at one cusp, and concludes about the lattice in the basis that it was given in."""

    def __init__(self, stem: str, title: str, setting: Setting) -> None:
        self.certificate, self.setting = Certificate(stem, title), setting
        self._parts: list[Certificate] = []
        self._findings = Findings()

    def _now(self, **changes: Any) -> Findings:
        files = (self.certificate, *self._parts) if self.certificate.conclusions else ()
        self._findings = replace(self._findings, certificates=files, **changes)
        return self._findings

    def _conclude_change_of_basis(self) -> None:
        certificate, cusp, given = self.certificate, self.setting.cusp, self.setting.lattice
        if not self.setting.is_as_given:
            step = certificate.step(
                _CHANGE_OF_BASIS,
                "isometry",
                source=certificate.lattice(f"{_LABEL}.L", cusp.definite, cusp.plane),
                target=certificate.lattice("given", given),
                matrix=given.matrix_entries(self.setting.matrix),
            )
            certificate.conclude(step)

    def _conclude(self, step: str) -> None:
        """The step's fact, said of the lattice in the given basis."""
        if not self.setting.is_as_given:
            id = step.replace(_LABEL, "given", 1)
            step = self.certificate.step(id, "transport", [_CHANGE_OF_BASIS, step])
        self.certificate.conclude(step)

    def groundwork(self, group: str) -> Findings:
        """What holds without a covering."""
        self._conclude_change_of_basis()
        if self.setting.cusp.definite.rank:
            base = LorentzianProof(self.certificate, _LABEL, self.setting.cusp, group)
            with suppress(OutOfReach):
                self.certificate.conclude(base.translations)
        return self._now()

    def begin(self, descent: Descent, group: str) -> LorentzianProof:
        base = LorentzianProof(self.certificate, _LABEL, descent.cusp, group, given=descent)
        simplices = descent.covering.witness().get("simplices", ())
        if isinstance(simplices, Sequence) and len(simplices) > _LARGE_COVERING:
            reference = f"{self.certificate.stem}.covering/balls-cover"
            self._parts.append(covering_file(reference, descent))
            return replace(base, covering_step=reference)
        return base

    def reflective(self, base: LorentzianProof, *, has_roots: bool) -> Findings:
        """By Lemma 5.1's translations if they are enough, and otherwise by loops."""
        descent, step = base.descent, None
        self._conclude_change_of_basis()
        with suppress(OutOfReach):
            step = base.reflective if base.cusp.definite.rank else None
        try:
            self._conclude(step or IndexProof(base).reflective)
        except OutOfReach as failure:
            self.certificate.conclude(descent)
            return self._now(outcome=Unknown(reason_for(failure)))
        return self._now(outcome=Unknown() if has_roots else Proved(), is_reflective=True)

    def generation(self, proof: IndexProof, roots: Roots) -> Findings:
        try:
            self._conclude(add_generation(proof, self._reflections(roots)))
        except OutOfReach as failure:
            return self._now(outcome=Unknown(reason_for(failure)))
        return self._now(outcome=Proved(), generates=True)

    def measure(self, proof: IndexProof) -> Iterator[Findings]:
        """The cusps and the index of a group whose descent is known."""
        descent = proof.base.found_descent
        definite = descent.cusp.definite
        forces = descent.has_holes and forced_rank(descent) > 0 and not short_vectors(definite, 1)
        # With no short roots to start from, a selfdual lattice has too many holes to list.
        failure: Reason | None = TooManyHoles()
        if not (forces and definite.is_selfdual):
            try:
                progress.report("counting cusps")
                self._conclude(proof.cusps)
                yield self._now(cusps=Bounds.between(*proof.cusp_bounds, CuspsUndecided()))
                forces = forces and not proof.fills_group
                failure = None if proof.fills_group else CuspsUndecided(blocks_index=True)
            except OutOfReach as error:
                failure = reason_for(error)
                yield self._now(cusps=Bounds(reason=failure))
        if forces:
            proof = replace(proof, transitive=proof.base.short_roots)
        elif failure:
            yield self._now(index=Bounds(reason=failure))
            return
        try:
            self._conclude(proof.index)
        except OutOfReach as error:
            yield self._now(index=Bounds(reason=reason_for(error)))
            return
        yield self._now(index=Bounds.between(*proof.index_bounds, CosetsUndecided()))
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
        lattice, back = self.setting.cusp.lattice, invert(self.setting.matrix)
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

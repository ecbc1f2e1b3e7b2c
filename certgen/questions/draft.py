"""A proof that is worked out at one cusp, and concludes about the lattice as it was given."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from certgen.algebra.rings import Scalar
from certgen.coverings.similarity import Image
from certgen.descent.search import Descent
from certgen.lattices.hermitian import Vector, apply
from certgen.questions.findings import Findings
from certgen.questions.setting import Setting
from certgen.steps.certificate import Certificate
from certgen.steps.lorentzian import covering_file
from certgen.steps.scope import Scope

_LARGE_COVERING = 250
_LABEL = "Lambda"
_CHANGE_OF_BASIS = "change-of-basis"


class Draft:
    """The certificates so far, and what they prove."""

    def __init__(self, stem: str, title: str, setting: Setting) -> None:
        self.certificate, self.setting = Certificate(stem, title), setting
        self._parts: list[Certificate] = []
        self._findings = Findings()

    def add_change_of_basis(self) -> None:
        """It must come before any other conclusion."""
        setting = self.setting
        if not setting.is_as_given:
            cusp, given = setting.cusp, setting.lattice
            step = self.certificate.step(
                _CHANGE_OF_BASIS,
                "isometry",
                source=self.certificate.lattice(f"{_LABEL}.L", cusp.definite, cusp.plane),
                target=self.certificate.lattice("given", given),
                matrix=given.matrix_entries(setting.matrix),
            )
            self.certificate.conclude(step)

    def scope(self, group: str) -> Scope:
        return Scope(self.certificate, _LABEL, self.setting.cusp, group)

    def add_covering_file(self, descent: Descent) -> str | None:
        """A large covering gets a file of its own. Returns its step, if it did."""
        if isinstance(descent.covering, Image):
            return None
        simplices = descent.covering.witness().get("simplices", ())
        if not isinstance(simplices, Sequence) or len(simplices) <= _LARGE_COVERING:
            return None
        reference = f"{self.certificate.stem}.covering/balls-cover"
        self._parts.append(covering_file(reference, descent))
        return reference

    def conclude(self, step: str) -> None:
        """The step's fact, said of the lattice in the given basis."""
        if not self.setting.is_as_given:
            id = step.replace(_LABEL, "given", 1)
            step = self.certificate.step(id, "transport", [_CHANGE_OF_BASIS, step])
        self.certificate.conclude(step)

    def as_given(self, vectors: Iterable[Vector]) -> list[tuple[Scalar, ...]]:
        setting = self.setting
        return [setting.lattice.entries(apply(setting.matrix, vector)) for vector in vectors]

    def record(self, **changes: Any) -> Findings:
        """The findings so far, with these changes."""
        files = (self.certificate, *self._parts) if self.certificate.conclusions else ()
        self._findings = replace(self._findings, certificates=files, **changes)
        return self._findings

"""Where the steps about one group of reflections go, and what they are called."""

from collections.abc import Iterable
from dataclasses import dataclass

from certgen.descent.cusp import Cusp
from certgen.descent.search import REFLEC
from certgen.steps.certificate import Certificate
from certgen.steps.wordbook import Wordbook


@dataclass(frozen=True)
class Scope:
    """A group of L = Λ ⊕ plane in a certificate, in which `label` names Λ.

    Rows come from the neighbour `rows_file`, and the covering from the step `covering_step`.
    Without them, each is written out.
    """

    certificate: Certificate
    label: str
    cusp: Cusp
    group: str = REFLEC
    rows_file: str | None = None
    covering_step: str | None = None

    def id(self, topic: str) -> str:
        return f"{self.label}.{topic}" + ("" if self.group == REFLEC else "-0")

    def add_lattice(self) -> str:
        """The name of L. A second call adds nothing."""
        return self.certificate.lattice(f"{self.label}.L", self.cusp.definite, self.cusp.plane)

    def add(self, topic: str, rule: str, premises: Iterable[str] = (), /, **witness: object) -> str:
        return self.certificate.step(self.id(topic), rule, premises, None, **witness)

    def add_words(self, topic: str, book: Wordbook, comment: str | None = None) -> str:
        return book.write(self.certificate, self.id(topic), self.add_lattice(), self.group, comment)

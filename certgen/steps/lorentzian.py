"""Steps about a group of reflections of L = Λ ⊕ plane."""

from dataclasses import dataclass
from functools import cached_property

from certgen.descent.cusp import Cusp
from certgen.descent.search import REFLEC, Descent, find_descent
from certgen.steps.certificate import Certificate
from certgen.steps.rows import add_row, row_id
from certgen.steps.wordbook import Wordbook
from certgen.words.mirrors import find_translations


def add_covering(certificate: Certificate, id: str, label: str, descent: Descent) -> str:
    definite = descent.cusp.definite
    period = descent.cusp.period_span
    is_whole_lattice = period.volume == 1 and all(
        x.denominator == 1 for v in period.basis for x in v
    )
    families = [
        {"height": row.kind.height, "radius_squared": family.radius_squared}
        | ({"residue": family.residue, "modulus": family.modulus} if family.modulus > 1 else {})
        for row, family in zip(descent.rows, descent.system.families, strict=True)
    ]
    return certificate.step(
        id,
        "covering",
        lattice=certificate.lattice(label, definite),
        period=None if is_whole_lattice else [definite.entries(x) for x in descent.cusp.period],
        families=families,
        tiling=descent.covering.witness() or {"simplices": []},
    )


def covering_file(reference: str, descent: Descent) -> Certificate:
    """A file that holds only the covering, as the step `STEM/id`. It refers to no other."""
    stem, _, id = reference.partition("/")
    certificate = Certificate(stem, "A covering by balls", is_statement=False)
    add_covering(certificate, id, "Lambda", descent)
    return certificate


@dataclass(frozen=True)
class LorentzianProof:
    """Each property adds its steps on first use, and is the id of the last one.

    `label` names Λ. Rows come from the neighbour `rows_file`, or else are written out here.
    A descent is searched for unless one is `given`, whose covering may be at `covering_step`.
    """

    certificate: Certificate
    label: str
    cusp: Cusp
    group: str = REFLEC
    rows_file: str | None = None
    given: Descent | None = None
    covering_step: str | None = None

    @property
    def name(self) -> str:
        return self.certificate.lattice(f"{self.label}.L", self.cusp.definite, self.cusp.plane)

    def id(self, topic: str) -> str:
        return f"{self.label}.{topic}" + ("" if self.group == REFLEC else "-0")

    @cached_property
    def found_descent(self) -> Descent:
        return self.given or find_descent(self.cusp, self.group)

    @cached_property
    def descent(self) -> str:
        found, certificate = self.found_descent, self.certificate
        rows = [
            f"{self.rows_file}/{row_id(row.kind)}" if self.rows_file else add_row(certificate, row)
            for row in found.rows
        ]
        covering = self.covering_step or add_covering(
            certificate, self.id("balls-cover"), self.label, found
        )
        premises = [covering, *rows]
        id = self.id("descent")
        return certificate.step(id, "descent", premises, lattice=self.name, group=self.group)

    @cached_property
    def translation_words(self) -> str:
        book = Wordbook(self.cusp.lattice)
        for number, word in enumerate(find_translations(self.cusp, self.group), 1):
            book.word(f"t{number}", word)
        comment = "Reflections in two parallel mirrors make a translation."
        return book.write(
            self.certificate, self.id("parallel-mirrors"), self.name, self.group, comment
        )

    @cached_property
    def translations(self) -> str:
        premises = [self.translation_words]
        return self.certificate.step(self.id("translations"), "translations", premises)

    @cached_property
    def reflective(self) -> str:
        premises = [self.descent, self.translations]
        return self.certificate.step(self.id("reflective"), "reflective", premises)

    @cached_property
    def short_roots(self) -> str:
        return self.certificate.step(self.id("short-roots"), "short-roots", [self.descent])

    @cached_property
    def cusps(self) -> str:
        """For a descent with no holes."""
        return self.certificate.step(self.id("cusps"), "cusps", [self.descent])

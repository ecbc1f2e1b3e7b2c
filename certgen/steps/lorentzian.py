"""Steps about a group of reflections of L = Λ ⊕ plane."""

from collections.abc import Sequence

from flint import fmpz_mat

from certgen.coverings.similarity import Image
from certgen.descent.cusp import Cusp
from certgen.descent.search import Descent
from certgen.steps.certificate import Certificate
from certgen.steps.definite import add_image
from certgen.steps.rows import add_row, row_id
from certgen.steps.scope import Scope
from certgen.steps.wordbook import Wordbook
from certgen.words.words import Word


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
    if isinstance(descent.covering, Image):
        return add_image(certificate, id, label, definite, descent.covering, families)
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


def add_descent(scope: Scope, descent: Descent) -> str:
    certificate, rows_file = scope.certificate, scope.rows_file
    rows = [
        f"{rows_file}/{row_id(row.kind)}" if rows_file else add_row(certificate, row)
        for row in descent.rows
    ]
    covering = scope.covering_step or add_covering(
        certificate, scope.id("balls-cover"), scope.label, descent
    )
    premises = [covering, *rows]
    return scope.add("descent", "descent", premises, lattice=scope.add_lattice(), group=scope.group)


def add_parallel_translations(scope: Scope, translations: Sequence[Word]) -> str:
    """Those of Lemma 5.1."""
    comment = "Reflections in two parallel mirrors make a translation."
    return _add_translations(scope, "parallel-mirrors", translations, comment)


def add_loop_translations(scope: Scope, translations: Sequence[Word]) -> str:
    """Those that the search for the stabiliser found, which Lemma 5.1 alone may not give."""
    return _add_translations(scope, "loops", translations)


def _add_translations(
    scope: Scope, topic: str, translations: Sequence[Word], comment: str | None = None
) -> str:
    book = Wordbook(scope.cusp.lattice)
    book.fill({f"t{number}": word for number, word in enumerate(translations, 1)})
    return scope.add("translations", "translations", [scope.add_words(topic, book, comment)])


def add_reflective(scope: Scope, descent: str, translations: str) -> str:
    return scope.add("reflective", "reflective", [descent, translations])


def add_short_roots(scope: Scope, descent: str) -> str:
    return scope.add("short-roots", "short-roots", [descent])


def add_forced_roots(scope: Scope, descent: str, norm: int) -> str:
    return scope.add("forced-roots", "forced-roots", [descent], norm=norm)


def add_selfdual_cusps(
    scope: Scope, short_roots: str, index: str, other: Cusp, isometry: fmpz_mat
) -> str:
    """The cusps of a group that is all of Aut L. `isometry` goes from the `other` cusp's basis."""
    certificate, id = scope.certificate, "other-cusp"
    if not certificate.has(id):
        certificate.step(
            id,
            "isometry",
            source=certificate.lattice("standard", other.definite, other.plane),
            target=scope.add_lattice(),
            matrix=scope.cusp.lattice.matrix_entries(isometry),
        )
    orbits = scope.add("null-orbits", "null-orbits", [short_roots, id])
    return scope.add("cusps", "aut-cusps", [orbits, index])

"""Steps about Aut L from its atlas, and about a group of reflections from a table of cosets."""

import textwrap
from collections.abc import Sequence

from flint import fmpz_mat

from certgen.descent.search import REFLEC
from certgen.horoballs.alphabet import Alphabet, Powers, merged
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.generators import Generators
from certgen.horoballs.nerve import Presentation
from certgen.horoballs.representatives import Representative
from certgen.steps.certificate import Certificate
from certgen.steps.wordbook import TraceBook
from certgen.words.homomorphisms import Homomorphism
from certgen.words.walking import Walker

LABEL = "framed"
_LINE = 86


def spelled(alphabet: Alphabet, word: Powers) -> list[str]:
    return [alphabet.names[x] + (f"^{n}" if n != 1 else "") for x, n in merged(word)]


def _named_words(alphabet: Alphabet, definitions: dict[int, Powers]) -> dict[str, list[str]]:
    return {alphabet.names[x]: spelled(alphabet, word) for x, word in definitions.items()}


def cusp_name(atlas: Atlas, number: int) -> str:
    """The checker sorts the names as text."""
    return f"s{number + 1:0{len(str(len(atlas.cusps)))}}"


def _horosphere(atlas: Atlas, number: int, inside: Presentation | None) -> dict[str, object]:
    cusp, alphabet = atlas.cusps[number], (inside or atlas).alphabet
    covering = inside.coverings[number] if inside else cusp.covering
    leaves = " ".join(f"{letters}{ball}" for letters, ball in covering.tree.leaves())
    return {
        "frame": list(map(atlas.lattice.entries, cusp.chart.frame.basis)),
        "weight": cusp.chart.weight,
        "translations": [alphabet.names[symbol] for symbol in cusp.stabiliser.translations],
        "balls": [
            [*spelled(alphabet, ball.word), cusp_name(atlas, ball.move.source)]
            for ball in (inside.balls[number] if inside else cusp.balls)
        ],
        "tree": textwrap.wrap(leaves, _LINE, break_long_words=False),
    }


def add_horoballs(
    certificate: Certificate,
    atlas: Atlas,
    generators: Generators,
    inside: Presentation | None = None,
) -> str:
    """The step that lists a frame in every cusp of Aut L.

    With a presentation, the covering is its own, of hyperbolic space and not only its boundary.
    """
    lattice, alphabet = atlas.lattice, (inside or atlas).alphabet
    own = generators.alphabet
    words = _named_words(own, generators.definitions)
    words |= _named_words(alphabet, inside.definitions if inside else {})
    products = certificate.step(
        "automorphisms",
        "products",
        lattice=certificate.lattice(LABEL, lattice),
        generators={own.names[x]: lattice.matrix_entries(own.matrices[x]) for x in generators.few},
        words=words,
    )
    names = [cusp_name(atlas, number) for number in range(len(atlas.cusps))]
    return certificate.step(
        "horoballs",
        "horoballs",
        [products],
        size=inside.size if inside else None,
        cusps={name: _horosphere(atlas, number, inside) for number, name in enumerate(names)},
    )


def add_automorphisms(
    certificate: Certificate,
    atlas: Atlas,
    generators: Generators,
    cusps: Sequence[Representative],
    inside: Presentation | None = None,
) -> tuple[str, str]:
    """The steps of the cusps of Aut L, which `cusps` represent, and of its generators."""
    lattice, alphabet = atlas.lattice, (inside or atlas).alphabet
    covering = add_horoballs(certificate, atlas, generators, inside)
    named = {cusp_name(atlas, number): cusp for number, cusp in enumerate(atlas.cusps)}
    moves = {
        cusp_name(atlas, each.cusp): lattice.matrix_entries(each.matrix)
        for each in cusps
        if each.matrix != alphabet.one
    }
    count = certificate.step("aut-cusp-count", "aut-cusp-count", [covering], moves=moves)
    stabilisers = {
        name: [alphabet.names[symbol] for symbol in cusp.stabiliser.generators]
        for name, cusp in named.items()
    }
    return count, certificate.step(
        "aut-generators", "aut-generators", [count], stabilisers=stabilisers
    )


def add_table(
    certificate: Certificate,
    whole: str,
    generators: Generators,
    walker: Walker,
    cusps: Sequence[Representative],
    book: TraceBook,
) -> tuple[str, list[list[str]]]:
    """The step of the table, and each of `cusps` as a word, a coset and a null vector."""
    quotient, atlas = walker.quotient, walker.quotient.atlas
    cosets = [
        book.automorphism(f"c{k + 1}", quotient.representative(k)) for k in range(quotient.index)
    ]

    def entry(word: Powers, coset: int) -> list[str]:
        end, member = walker.walk(word, coset)
        return [book.name(member), cosets[end]]

    # The orbits of the stabilisers on the cosets are the cusps.
    fixing = [x for cusp in atlas.cusps for x in cusp.stabiliser.generators if len(cosets) > 1]
    rows = {x: generators.in_atlas.get(x, ((x, 1),)) for x in sorted({*generators.few, *fixing})}
    table = {
        generators.alphabet.names[symbol]: [entry(word, k) for k in range(len(cosets))]
        for symbol, word in rows.items()
    }
    shown = [[*entry(each.word, 0), cusp_name(atlas, each.cusp)] for each in cusps]
    suffix = "" if quotient.group == REFLEC else "-0"
    words = book.write(certificate, f"coset-words{suffix}", LABEL, quotient.group)
    step = certificate.step(
        f"coset-table{suffix}", "coset-table", [whole, words], representatives=cosets, table=table
    )
    return step, shown


def add_table_index(
    certificate: Certificate,
    table: str,
    atlas: Atlas,
    lower: tuple[Sequence[Homomorphism], int],
    outside: Sequence[fmpz_mat] = (),
) -> str:
    """`lower` has the homomorphisms, and the number of cosets that they tell apart."""
    homomorphisms, at_least = lower
    return certificate.step(
        table.replace("coset-table", "table-index"),
        "table-index",
        [table],
        at_least=at_least,
        homomorphisms=[each.witness for each in homomorphisms] or None,
        outside=list(map(atlas.lattice.matrix_entries, outside)) or None,
    )

"""Steps about a group that the user gives by its generators."""

from collections.abc import Mapping, Sequence

from flint import fmpz_mat

from certgen.horoballs.alphabet import Powers
from certgen.horoballs.generators import Generators
from certgen.lattices.hermitian import Lattice, Vector
from certgen.lattices.reflections import Reflection
from certgen.steps.certificate import Certificate
from certgen.steps.generation import LISTED
from certgen.steps.horoballs import LABEL, spelled
from certgen.words.given import Given
from certgen.words.given_cosets import CosetSearch, GivenTable
from certgen.words.obstructions import Obstruction


def symbol_name(given: Given, symbol: int) -> str:
    """The checker sorts names as text, and its claims list the generators in that order."""
    count = len(given.matrices)
    return f"s{symbol:0{len(str(count))}}" if symbol <= count else f"w{symbol - count}"


def add_given(
    certificate: Certificate,
    id: str,
    label: str,
    given: Given,
    program: Mapping[int, Powers] | None = None,
    **more: object,
) -> str:
    """A `word` step for reflections, which may have `more` keys, and otherwise `products`."""
    lattice = given.lattice
    words = {
        symbol_name(given, symbol): [symbol_name(given, x) + f"^{n}" * (n != 1) for x, n in word]
        for symbol, word in (program or {}).items()
    }
    label = certificate.lattice(label, lattice)
    if given.reflections:
        reflections = {
            symbol_name(given, k): _reflection(each) for k, each in enumerate(given.reflections, 1)
        }
        keys = {"group": LISTED, "reflections": reflections, "words": words, **more}
        return certificate.step(id, "word", (), None, lattice=label, **keys)
    generators = {
        symbol_name(given, k): lattice.matrix_entries(g) for k, g in enumerate(given.matrices, 1)
    }
    return certificate.step(id, "products", lattice=label, generators=generators, words=words)


def _reflection(reflection: Reflection) -> dict[str, object]:
    return {"root": reflection.lattice.entries(reflection.root), "unit": reflection.unit}


def add_outside(
    certificate: Certificate, id: str, step: str, given: Given, matrix: fmpz_mat, why: Obstruction
) -> str:
    """`step` is that of `given`."""
    lattice = given.lattice
    return certificate.step(
        id,
        "outside-modulo" if why.modulus else "outside-determinant",
        [step],
        matrix=lattice.matrix_entries(matrix),
        modulus=why.modulus,
        vectors=list(map(lattice.entries, why.vectors)) or None,
    )


def add_finite_orbit(
    certificate: Certificate, step: str, lattice: Lattice, orbit: Sequence[Vector], null: Vector
) -> str:
    keys = {"vector": lattice.entries(orbit[0]), "size": len(orbit), "null": lattice.entries(null)}
    return certificate.step("subgroup.orbit", "finite-orbit", [step], None, **keys)


def add_not_generates(
    certificate: Certificate, outside: str, group: str, reflection: Reflection
) -> str:
    keys = {"group": group, "reflection": _reflection(reflection)}
    return certificate.step(f"{outside}.not-generates", "not-generates", [outside], None, **keys)


def add_given_table(
    certificate: Certificate, whole: str, generators: Generators, table: GivenTable
) -> tuple[str, str]:
    """The steps of the given group and of its table. `whole` is that of the generators of Aut L."""
    search, lattice = table.search, table.search.atlas.lattice
    words, given = search.words, search.words.given
    names = [f"c{k + 1:0{len(str(table.size))}}" for k in range(table.size)]
    cosets = {name: lattice.matrix_entries(table.representative(k)) for k, name in enumerate(names)}
    symbols: dict[Powers, int] = {}
    rows: dict[str, list[list[str]]] = {}
    for symbol in generators.few:
        word = search.atlas.spell(generators.alphabet.matrices[symbol])
        row = rows[generators.alphabet.names[symbol]] = []
        for end, member in (table.walk(coset, word) for coset in range(table.size)):
            if member not in symbols:
                symbols[member] = words.define(member)
            row.append([symbol_name(given, symbols[member]), names[end]])
    program = words.program(symbols.values())
    step = add_given(certificate, "subgroup.words", LABEL, given, program, automorphisms=cosets)
    rule, listed = ("coset-table", names) if given.reflections else ("generated-table", cosets)
    return step, certificate.step(
        "subgroup.table", rule, [whole, step], representatives=listed, table=rows
    )


def spellings(search: CosetSearch) -> dict[str, list[str]]:
    """Each given generator in those of the search."""
    given, alphabet = search.words.given, search.atlas.alphabet
    return {symbol_name(given, k): spelled(alphabet, w) for k, w in enumerate(search.spellings, 1)}

"""The rule `coset-table`, and what follows from one: an index, cusps and generators."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from certcheck.algebra.closure import closure
from certcheck.algebra.conditions import Rejection, about, require, spend
from certcheck.algebra.matrices import Matrix, apply, identity, multiply
from certcheck.kernel.facts import Fact
from certcheck.kernel.reflective import Reflective
from certcheck.kernel.words import Matrices, Words, member
from certcheck.rules.cusps.orbits import Cusps
from certcheck.rules.generation.generation import Generation
from certcheck.rules.horoballs.automorphisms import AutGenerators
from certcheck.rules.horoballs.covering import Horoballs
from certcheck.rules.index.homomorphisms import Homomorphism
from certcheck.rules.index.index import Index, require_apart

Rows = Mapping[str, tuple[tuple[str, str], ...]]


@dataclass(frozen=True)
class CosetTable(Fact):
    """Aut L is the union of the W·c, for c in `representatives`, where W is the group of `words`.
    For each named member g of Aut L, c·g = w·actions[g][c] with w a member of `words`."""

    words: Words
    horoballs: Horoballs
    stabilisers: Mapping[str, tuple[str, ...]]
    representatives: Matrices
    actions: Mapping[str, Mapping[str, str]]


def coset_table(
    whole: AutGenerators, words: Words, representatives: tuple[str, ...], table: Rows
) -> CosetTable:
    """W need not be normal."""
    require(words.group.lattice == whole.lattice, "the words are about another lattice")
    matrices = {name: words.element(name) for name in representatives}
    horoballs = require_table(whole, matrices, table, words.member)
    actions = {
        name: {coset: image for coset, (_, image) in zip(matrices, row, strict=True)}
        for name, row in table.items()
    }
    return CosetTable(words, horoballs, whole.stabilisers, matrices, actions)


def require_table(
    whole: AutGenerators, matrices: Matrices, table: Rows, value: Callable[[str], Matrix]
) -> Horoballs:
    """table[g] has, for each representative c in turn, a word w and a representative c' with
    c·g = w·c'. Returns the covering, whose products name each g."""
    if whole.horoballs is None:
        raise Rejection("the generators were transported, and have lost their names")
    products = whole.horoballs.products
    spend(len(matrices) * whole.lattice.rank**2)
    require(identity(whole.lattice.rank) in matrices.values(), "no representative is the identity")
    require(products.generators.keys() <= table.keys(), "a generator of Aut L has no row")
    for name, row in table.items():
        with about(f"row `{name}`"):
            element = member(products.members, name)
            require(len(row) == len(matrices), "it has not one entry for each representative")
            for (coset, matrix), (word, image) in zip(matrices.items(), row, strict=True):
                require(image in matrices, f"`{image}` is not a representative")
                require(
                    multiply(matrix, element) == multiply(value(word), matrices[image]),
                    f"`{coset}` times it is not `{word}` times `{image}`",
                )
    return whole.horoballs


def table_index(
    table: CosetTable,
    at_least: int = 1,
    homomorphisms: tuple[Homomorphism, ...] = (),
    outside: tuple[Matrix, ...] = (),
) -> Index:
    """The cosets that the homomorphisms tell apart are distinct."""
    group, matrices = table.words.group, table.representatives.values()
    require_apart(group, homomorphisms, matrices, at_least, outside)
    return Index(group, at_least, len(matrices), outside)


def finite_index(index: Index) -> Reflective:
    """Each group that has an `Index` lies in Reflec L."""
    return Reflective(index.group.lattice)


def _is_exact(table: CosetTable, index: Index) -> bool:
    spend(len(index.group.listed) * index.group.lattice.dimension)
    require(index.group == table.words.group, "the index is that of another group")
    return index.at_least >= len(table.representatives)


def table_cusps(
    table: CosetTable, index: Index, representatives: tuple[tuple[str, str, str], ...]
) -> Cusps:
    """A representative [w, c, σ] is the vector w·c·σ. The cusps of W that hold images of σ are the
    orbits of its stabiliser on the cosets."""
    frames, cosets = table.horoballs.frames, table.representatives
    reached: dict[str, set[str]] = {name: set() for name in frames}
    vectors = []
    for word, coset, cusp in representatives:
        require(coset in cosets and cusp in frames, f"`{coset}` is no coset, or `{cusp}` no cusp")
        require(coset not in reached[cusp], f"the cusp of `{coset}` and `{cusp}` is listed twice")
        reached[cusp] |= _orbit(table, coset, cusp)
        vectors.append(apply(table.words.member(word), apply(cosets[coset], frames[cusp].null)))
    require(all(len(each) == len(cosets) for each in reached.values()), "a cusp is left out")
    at_least = len(vectors) if _is_exact(table, index) else len(frames)
    return Cusps(index.group, at_least, tuple(vectors), fills_group=False)


def _orbit(table: CosetTable, coset: str, cusp: str) -> set[str]:
    names = table.stabilisers[cusp] if len(table.representatives) > 1 else ()
    require(table.actions.keys() >= set(names), f"a generator that fixes `{cusp}` has no row")

    def images(each: str) -> list[str]:
        spend(1 + len(names))
        return [table.actions[name][each] for name in names]

    return set(closure([coset], images))


def table_generates(table: CosetTable, index: Index, listed: Words) -> Generation:
    """A normal subgroup that holds the table's reflections holds its words, so its index is no
    greater than that of W."""
    group, lattice = index.group, index.group.lattice
    require(_is_exact(table, index), "the index may be less than the number of representatives")
    require(listed.group.name == "listed", "the words are not about a group of listed reflections")
    require(
        group.name != "listed" and group.includes(listed.group),
        "the listed group is not inside Reflec or Reflec_0, whichever the table is about",
    )
    generators = table.horoballs.products.generators
    spend((len(listed.members) + len(table.words.reflections) + len(generators)) * lattice.rank**2)
    members = set(listed.members.values())
    require(
        all(table.words.member(name) in members for name in table.words.reflections),
        "a reflection of the table has no word in the listed ones",
    )
    matrices = tuple(map(listed.member, listed.reflections))
    for name, g in generators.items():
        sides = [] if g in members else [(g, lattice.invert(g)), (lattice.invert(g), g)]
        require(
            all(multiply(a, multiply(s, b)) in members for a, b in sides for s in matrices),
            f"a conjugate of a listed reflection by `{name}` or its inverse has no word",
        )
    return Generation(group, listed.group.listed, matrices, tuple(generators.values()))

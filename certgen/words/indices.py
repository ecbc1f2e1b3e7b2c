"""The true index of Reflec or Reflec_0, from a presentation of Aut L: a table, or a map onto Z."""

from collections.abc import Sequence
from dataclasses import replace

from certgen.descent.search import SHORT_ROOTS
from certgen.horoballs.alphabet import Powers
from certgen.horoballs.atlas import Atlas
from certgen.horoballs.nerve import Presentation
from certgen.lattices.hermitian import Lattice
from certgen.lattices.reflections import as_reflection
from certgen.words.labels import SUBGROUPS, Action, find_infinite_action
from certgen.words.quotients import COSETS, Quotient, quotient_by
from certgen.words.rewriting import Relator, simplify
from certgen.words.todd_coxeter import enumerate_cosets
from certgen.words.traces import leaf, letters_of

_FEW_COSETS = 1000


def reflection_relators(lattice: Lattice, presentation: Presentation, group: str) -> list[Relator]:
    found = ((as_reflection(lattice, m), word) for m, word in presentation.reflections)
    return [
        (letters_of(word), leaf(reflection))
        for reflection, word in found
        if reflection and (group != SHORT_ROOTS or lattice.norm(reflection.root) == 1)
    ]


def find_action(lattice: Lattice, presentation: Presentation, group: str) -> Action:
    """On the cosets of the group, or else one with a loop. Its letters are the presentation's."""
    words = [word for word, _ in reflection_relators(lattice, presentation, group)]
    words += map(letters_of, presentation.relations)
    simple = simplify(presentation.generators, [(word, None) for word in words])
    relators = [word for word, _ in simple.relators]
    for most in (_FEW_COSETS, COSETS.size):
        if table := enumerate_cosets(simple.generators, simple.relators, most):
            moves = {x: [(row[x][0], 0) for row in table.rows] for x in simple.generators}
            action: Action | None = Action.of(len(table.rows), moves)
        else:
            patiently = most > _FEW_COSETS
            action = find_infinite_action(simple.generators, relators, patiently=patiently)
        if action:
            rewrite = simple.rewriter.rewrite
            return action.of_words({x: rewrite((x,))[0] for x in presentation.generators})
    raise SUBGROUPS.hit(
        f"{group} has more than {COSETS.size:,} cosets or is hard to enumerate, "
        "and no subgroup of the quotient was found that maps onto Z"
    )


def exact_quotient(
    atlas: Atlas, relations: Sequence[Powers], presentation: Presentation, group: str
) -> Quotient:
    """With traces, for when the samples gave no table or too large a one."""
    defining = (((x, -1), *word) for x, word in presentation.definitions.items())
    words = (*relations, *defining, *presentation.relations)
    relators: list[Relator] = [(letters_of(word), None) for word in words]
    relators += reflection_relators(atlas.lattice, presentation, group)
    found = quotient_by(
        replace(atlas, alphabet=presentation.alphabet), group, relators, COSETS.size
    )
    if found is None:
        raise COSETS.hit(f"no table of the cosets of {group} was found")
    return found

"""Words that lower null vectors."""

import random

from certgen.algebra.randomness import pick
from certgen.descent.lowering import lowerings
from certgen.descent.search import Descent
from certgen.lattices.hermitian import Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.words.words import Word, product


def descend(
    descent: Descent, null: Vector, chooser: random.Random | None = None
) -> tuple[Word, Vector]:
    """A word, and the image of `null`: a multiple of ρ, or a vector that no row lowers.

    With a chooser the way down is a random one, and not the steepest.
    """
    cusp, steps = descent.cusp, []
    while cusp.height(null) and (options := lowerings(descent, null, chooser)):
        chosen = pick(chooser, options) if chooser else options[0]
        steps.append(Reflection.of(cusp.lattice, chosen.root, chosen.unit))
        null = apply(steps[-1].matrix, null)
    return product(cusp.lattice, steps[::-1]), null

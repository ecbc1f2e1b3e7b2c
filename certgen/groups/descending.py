"""Words that lower null vectors."""

import random

from certgen.groups.words import Reflection, Word, product
from certgen.hyperbolic.descent import Descent
from certgen.hyperbolic.lowering import lowerings
from certgen.lattices.hermitian import Vector, apply
from certgen.randomness import pick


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

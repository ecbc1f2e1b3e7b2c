"""Words that lower null vectors, and random ones that raise them."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from certgen.algebra.randomness import pick
from certgen.descent.cusp import Cusp
from certgen.descent.lowering import lowerings
from certgen.descent.search import Descent
from certgen.lattices.hermitian import Vector, apply
from certgen.lattices.reflections import Reflection
from certgen.runs.budget import spend
from certgen.words.roots import small_reflections
from certgen.words.words import Word, product


@dataclass(frozen=True)
class ReflectionGroup:
    """Reflec or Reflec_0, by its `name`: `descent` leads down, and the `supplies` lead up."""

    name: str
    descent: Descent
    supplies: Sequence[Sequence[Reflection]]

    @property
    def cusp(self) -> Cusp:
        return self.descent.cusp

    def random_word(self, chooser: random.Random, length: int, in_plane: bool = False) -> Word:
        cusp, supplies = self.cusp, self.supplies
        if in_plane:
            supplies = [
                [r for r in supply if not any(cusp.parts(r.root)[0])] for supply in supplies
            ]
        spend(30 * length * cusp.lattice.dimension + 10 * in_plane * sum(map(len, self.supplies)))
        supplies = [supply for supply in supplies if supply]
        chosen = [pick(chooser, pick(chooser, supplies)) for _ in range(length if supplies else 0)]
        return product(cusp.lattice, [Reflection.of(r.lattice, r.root, r.unit) for r in chosen])


def reflection_group(descent: Descent, name: str) -> ReflectionGroup:
    return ReflectionGroup(name, descent, small_reflections(descent.cusp, name))


def descend(
    descent: Descent, null: Vector, chooser: random.Random | None = None
) -> tuple[Word, Vector]:
    """A word, and the image of `null`: a multiple of ρ, or a vector that no row lowers.

    With a chooser the way down is a random one, and not the steepest.
    """
    cusp, steps = descent.cusp, []
    while cusp.height(null) and (options := lowerings(descent, null, chooser)):
        spend(100 * cusp.lattice.dimension)
        chosen = pick(chooser, options) if chooser else options[0]
        steps.append(Reflection.of(cusp.lattice, chosen.root, chosen.unit))
        null = apply(steps[-1].matrix, null)
    return product(cusp.lattice, steps[::-1]), null

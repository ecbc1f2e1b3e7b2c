"""The finite group that all possible reflections generate under some actions, and its cosets."""

import itertools
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from flint import fmpz_mat

from certgen.algebra.closure import closure
from certgen.words.actions import Action, Charge, Residues
from certgen.words.root_classes import Roots


@dataclass(frozen=True)
class Image:
    """Each of the `members` is start·m for a map m, with a diagonal block for each action."""

    actions: Sequence[Action]
    members: Residues

    def coset(self, matrix: fmpz_mat) -> Hashable:
        image = _blocks([each.image(matrix) for each in self.actions])
        return min(map(np.ndarray.tobytes, self.members @ image % _moduli(self.actions)))

    def cost(self, count: int) -> int:
        """To the checker, of naming the cosets of this many matrices."""
        return count * (len(self.members) + 20) * _product_cost(self.actions)


def generated_image(actions: Sequence[Action], kinds: Iterable[Roots], charge: Charge) -> Image:
    start, moduli = _blocks([each.start for each in actions]), _moduli(actions)
    members, generators, cost = {start.tobytes(): start}, list[Residues](), _product_cost(actions)

    def neighbours(member: Residues) -> Residues:
        charge(cost * len(generators))
        products: Residues = member @ np.array(generators) % moduli
        return products

    for roots in kinds:
        for blocks in itertools.product(*(_distinct(each, roots, charge) for each in actions)):
            charge(cost)
            candidate = _blocks(blocks)
            if (start @ candidate % moduli).tobytes() not in members:
                generators.append(candidate)
                members = {x.tobytes(): x for x in closure([start], neighbours, np.ndarray.tobytes)}
    return Image(actions, np.array(list(members.values())))


def _distinct(action: Action, roots: Roots, charge: Charge) -> Iterable[Residues]:
    candidates = action.candidates(roots, charge)
    return {(action.start @ x % action.modulus).tobytes(): x for x in candidates}.values()


def _blocks(blocks: Sequence[Residues]) -> Residues:
    size, place = sum(map(len, blocks)), 0
    matrix = np.zeros((size, size), np.int64)
    for block in blocks:
        matrix[place : place + len(block), place : place + len(block)] = block
        place += len(block)
    return matrix


def _moduli(actions: Sequence[Action]) -> Residues:
    return np.array([each.modulus for each in actions for _ in each.start], np.int64)


def _product_cost(actions: Sequence[Action]) -> int:
    return sum(len(each.start) ** 2 + len(each.start) ** 3 // 64 + 10 for each in actions)

"""Certificates by horoballs that demand far more time or memory than their size suggests."""

import json
from pathlib import Path

from tests.horoball_examples import PICARD, PLANE, TWO_CUSPS, Example, merged
from tests.soundness.committed import steps_of

LONG = 10**1999
WORK = "the limit on work"
DIGITS = "limit of 2000 digits"


def text(example, last, repeats=1, **changes):
    """The steps as far as `last`, which is then repeated, with some keys changed."""
    steps, lattices = [], {}
    for name, step in merged(example.steps, changes).items():
        named = {key: f"{name}.{key}" for key in step.keys() & {"lattice", "source", "target"}}
        lattices |= {label: step[key] for key, label in named.items()}
        steps.append(step | named)
        if name == last:
            break
    steps += [steps[-1] | {"id": f"again{k}"} for k in range(1, repeats)]
    document = {"format": 1, "statement": "bomb", "lattices": lattices, "steps": steps}
    return json.dumps(document | {"conclusions": ["horoballs"]})


def at_the_cusp(example, **keys):
    return text(example, "horoballs", horoballs={"cusps": {"s": keys}})


def scaled(scale):
    """The form of the Picard lattice times `scale`, which has the same group and the same balls."""
    return {"lattice": {"gram": [[scale, 0, 0], [0, 0, scale], [0, scale, 0]]}}


def long_frame():
    """Λ has the basis (1, 0), (N, 1), so the search for its isometries starts from a vast ball."""
    gram = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]
    return gram


def many_cusps(count):
    cusps = PLANE.steps["horoballs"]["cusps"]
    return text(PLANE, "horoballs", horoballs={"cusps": {f"s{k}": cusps["s"] for k in range(count)}})


def many_balls(part):
    return at_the_cusp(PICARD, balls=[["swap", "s"]] * (500_000 // part))


def long_letters(part):
    """The exponents differ, so no value is met twice."""
    balls = [["swap", "s"]] + [[f"x^{10**100 + k}", "swap", "s"] for k in range(5000 // part)]
    return at_the_cusp(PICARD, balls=balls)


def long_tree(part):
    """Each leaf is compared with a bound of 2,000 digits."""
    tree = "0"
    while len(tree) < 1_000_000 // part:
        tree = f"{'abc'[len(tree) % 3]}{tree} {tree}"
    return text(PICARD, "horoballs", horoballs={"size": LONG, "cusps": {"s": {"tree": [tree]}}})


def many_matchings(part):
    gram = [[LONG, f"{LONG}+{2 * LONG}i"], [f"{LONG}-{2 * LONG}i", 0]]
    return text(TWO_CUSPS, "count", 20_000 // part, products={"lattice": {"gram": gram}})


def many_stabilisers(part):
    return text(PICARD, "generators", 10_000 // part, products=scaled(10))

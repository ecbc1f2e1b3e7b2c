"""Certificates by horoballs that demand far more time or memory than their size suggests."""

import json

from tests.horoball_examples import PICARD, PLANE, TWO_CUSPS, merged
from tests.presentation_examples import MODULAR
from tests.robustness.bombs import DIGITS, LONG, WORK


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


def hyperbolic_power():
    """A product of two translations about different cusps grows exponentially."""
    words = {"words": {"h": ["z^3", "swap", "z^-3", "swap"]}}
    cusps = {"s": {"balls": [[f"h^{10**9}", "s"]]}}
    return text(PICARD, "horoballs", products=words, horoballs={"cusps": cusps})


def coprime_size_and_weight():
    keys = {"size": LONG + 1, "cusps": {"s": {"weight": LONG + 3}}}
    return text(PICARD, "horoballs", horoballs=keys)


def many_cusps():
    """The frames are tested before the balls. Each is a basis of I(15,1) that is soon written."""
    rank = 16
    gram = [[int(j == k) for j in range(rank)] for k in range(rank)]
    frame = [list(row) for row in gram]
    gram[-1][-1], frame[-1][-2] = -1, 1
    cusp = {"frame": frame, "weight": 1, "translations": [], "balls": [], "tree": []}
    lattice = {"ring": "hurwitz", "gram": gram}
    products = {"lattice": lattice, "generators": {"a": "drop", "b": "drop", "z": "drop"}}
    cusps = {f"c{k}": cusp for k in range(500)}
    return text(
        PLANE, "horoballs", products=products | {"words": "drop"}, horoballs={"cusps": cusps}
    )


def many_powers(part):
    """The exponents differ, so no value is met twice."""
    balls = [[f"x^{10**100 + k}", "swap", "s"] for k in range(2000 // part)]
    return at_the_cusp(PICARD, balls=balls)


def long_tree(part):
    """Each leaf is compared with a bound of thousands of digits."""
    tree = "0"
    while len(tree) < 500_000 // part:
        tree = f"{'abc'[len(tree) % 3]}{tree} {tree}"
    return text(PICARD, "horoballs", horoballs={"size": LONG, "cusps": {"s": {"tree": [tree]}}})


def large_g(part):
    """A multiple of a form has the same balls. Its frames are then compared again and again."""
    scale = 10**900
    gram = [[scale, f"{scale}+{2 * scale}i"], [f"{scale}-{2 * scale}i", 0]]
    return text(TWO_CUSPS, "count", 20_000 // part, products={"lattice": {"gram": gram}})


def many_cosets(part):
    """The identity has many names, and each step counts them again."""
    names, table = [f"d{k}" for k in range(max(10_000 // part, 1000))], PLANE.steps["table"]
    rows = {g: row + row[:1] * len(names) for g, row in table["table"].items()}
    changes = {
        "words": {"words": dict.fromkeys(names, ())},
        "table": {"representatives": table["representatives"] + names, "table": rows},
        "index": {"at_least": 1, "homomorphisms": "drop"},
    }
    return text(PLANE, "index", 25_000 // part, **changes)


def long_labels(part):
    """With short labels the loop would be affordable."""
    changes = {
        "action": {"labels": {"t1": [0, LONG, 0, -LONG, 0, 0]}},
        "lower-bound": {"loop": [f"t1^{100_000_000 // part}"]},
    }
    return text(MODULAR, "lower-bound", **changes)


AT_ONCE = {
    "many cusps": (many_cusps, WORK),
    "hyperbolic power": (hyperbolic_power, DIGITS),
    "coprime size and weight": (coprime_size_and_weight, DIGITS),
    "deep halving": (lambda: at_the_cusp(PICARD, tree=["abc" * 10**5 + "0"]), "limit on halvings"),
}
GRADUAL = {
    "long power of a translation": lambda part: at_the_cusp(PICARD, balls=[[f"x^{LONG}", "s"]]),
    "long ball": lambda part: at_the_cusp(PICARD, balls=[["x^99999", "swap"] * 3000 + ["s"]]),
    "many powers": many_powers,
    "long tree": long_tree,
    "large g": large_g,
    "many cosets": many_cosets,
    "long labels": long_labels,
}

"""Small certificates with a presentation. The first line of each file says what it is."""

from itertools import permutations, product
from pathlib import Path

from tests.horoball_examples import Example

FOLDER = Path(__file__).parent / "certcheck/rules/presentation"
EXAMPLES = {
    path.stem: Example.read(path.read_text("utf-8")) for path in sorted(FOLDER.glob("*.yaml"))
}
MODULAR, PICARD = EXAMPLES["modular"], EXAMPLES["picard"]
SPLIT_PRIME, TWO_WEIGHTS = EXAMPLES["split-prime"], EXAMPLES["two-weights"]


def edges_of(example):
    return example.steps["presentation"]["edges"]


def with_edges(example, edges):
    return example.but(f"presentation: {{edges: {edges}}}")


def random_relations(random, names):
    """A few short words, as powers of the names."""
    return tuple(
        tuple(
            (random.choice(names), random.choice([1, -1, 2])) for _ in range(random.randint(1, 5))
        )
        for _ in range(random.randint(2, 4))
    )


def maps_to_s3(names, relations):
    """The number of homomorphisms from the presented group, which no Tietze move changes."""
    elements = list(permutations(range(3)))
    powers = {p: [(0, 1, 2)] for p in elements}
    for p, found in powers.items():
        for _ in range(5):
            found.append(tuple(p[k] for k in found[-1]))

    def holds(images, word):
        points = (0, 1, 2)
        for name, exponent in word:
            points = tuple(map(powers[images[name]][exponent % 6].__getitem__, points))
        return points == (0, 1, 2)

    choices = (dict(zip(names, x, strict=True)) for x in product(elements, repeat=len(names)))
    return sum(all(holds(images, word) for word in relations) for images in choices)

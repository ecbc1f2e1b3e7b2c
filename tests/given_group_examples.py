"""Small certificates about groups that are given by their generators."""

from pathlib import Path

from tests.horoball_examples import Example
from tests.soundness.committed import derive

TEXT = (Path(__file__).parent / "certcheck/rules/subgroups/modular.yaml").read_text("utf-8")
MODULAR = Example.read(TEXT)
PLANE = {"ring": "gaussian", "gram": [["0", "1"], ["1", "0"]]}
TARGET = {"ring": "gaussian", "gram": [["0", "1"], ["1", "2"]]}
DOUBLED = "{lattice: {gram: [[0, 2], [2, 0]]}}"
THETA = {
    "group": "generated",
    "generators": [[["0", "1"], ["1", "0"]], [["1", "0"], ["2i", "1"]], [["i", "0"], ["0", "i"]]],
}
ONE_MIRROR = {"group": "listed", "reflections": [{"root": ["1", "1"], "unit": "-1"}]}


def generated(ring, gram, *matrices, words="{}"):
    """The generators are named g0, g1 and so on."""
    named = ", ".join(f"g{k}: {matrix}" for k, matrix in enumerate(matrices))
    lattice = f"{{ring: {ring}, gram: {gram}}}"
    return derive(f"rule: products, lattice: {lattice}, generators: {{{named}}}, words: {words}")


def moved(name):
    """The step `moved` says the same in another basis, and `again` tries that once more."""
    return MODULAR.but(
        f"moved: {{rule: transport, from: [basis, {name}]}}, "
        "again: {rule: transport, from: [basis, moved]}"
    )

"""Small certificates with a presentation. The first line of each file says what it is."""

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

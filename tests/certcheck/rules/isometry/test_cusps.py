import json

import pytest

from tests.horoball_examples import PICARD, PLANE, THREE_CUSPS, TWO_CUSPS
from tests.soundness.committed import data

BASIS = "[[1, 0], [0, 1]]"


def against(example, ring, gram, frame=BASIS):
    keys = f"from: [horoballs], target: {{ring: {ring}, gram: {gram}}}, frame: {frame}"
    return example.but(f"apart: {{rule: distinct-cusps, {keys}}}")


@pytest.mark.parametrize(
    ("example", "gram", "frame"),
    [
        (PICARD, "[[1, 0, 0], [0, 0, 1+i], [0, 1-i, 0]]", "[[1, 0, 0], [0, 1, 0], [0, 0, 1]]"),
        (PICARD, "[[3, 0, 0], [0, 0, 1], [0, 1, 0]]", "[[1, 0, 0], [0, 1, 0], [0, 0, 1]]"),
        (PICARD, "[[0, 2], [2, 0]]", BASIS),
        (TWO_CUSPS, "[[0, 1+2i], [1-2i, 0]]", BASIS),
    ],
    ids=["another g", "another definite part", "another rank", "another c"],
)
def test_a_cusp_like_no_other_tells_lattices_apart(example, gram, frame):
    claim = against(example, "gaussian", gram, frame).claim("apart")
    own = example.steps["products"]["lattice"]
    assert claim == {"kind": "not-isometric", **own, "target": data(gram)}


@pytest.mark.parametrize(
    ("example", "name"),
    [
        (example, name)
        for example in (PICARD, THREE_CUSPS)
        for name in example.steps["horoballs"]["cusps"]
    ],
)
def test_rejects_each_cusp_of_the_lattice_itself(example, name):
    gram = json.dumps(example.steps["products"]["lattice"]["gram"])
    frame = json.dumps(example.steps["horoballs"]["cusps"][name]["frame"])
    message = against(example, "gaussian", gram, frame).refusal("apart")
    assert message == f"the frame matches that of `{name}`"


@pytest.mark.parametrize("gram", ["[[1, 1+2i], [1-2i, 0]]", "[[3, 1-2i], [1+2i, 0]]"])
def test_rejects_an_isometric_lattice_in_another_frame(gram):
    assert "the frame matches" in against(TWO_CUSPS, "gaussian", gram).refusal("apart")


def test_rejects_the_frame_of_a_sublattice():
    changed = against(PLANE, "eisenstein", "[[0, 1], [1, 0]]", "[[2, 0], [0, 1]]")
    assert changed.refusal("apart") == "the frame: the matrix is not onto"


def test_rejects_lattices_over_two_rings():
    message = against(PLANE, "gaussian", "[[0, 2], [2, 0]]").refusal("apart")
    assert message == "the lattices are over different rings"

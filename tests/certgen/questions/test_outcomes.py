import pickle

import pytest

from certgen.algebra.rings import GAUSSIAN
from certgen.errors import OutOfReach
from certgen.questions import outcomes
from certgen.questions.findings import Bounds, Findings
from certgen.questions.outcomes import (
    CapReached,
    Gap,
    GaveUp,
    NoCuspWorks,
    Obstacle,
    Proved,
    TimeRanOut,
    Unknown,
    reason_for,
    why_not,
)
from certgen.runs.budget import Cap

GAP = Gap(((GAUSSIAN.scalar(50),),), (GAUSSIAN.basis[1] / 2,))
TIME = TimeRanOut(2, "counting cusps")


@pytest.mark.parametrize(
    ("outcome", "words"),
    [
        (Proved(), None),
        (Unknown(TIME), "the time limit of 2 seconds ran out while counting cusps"),
        (
            Unknown(NoCuspWorks(GAP, 1)),
            "no ball covers the point (i/2); 1 more kind of cusp failed too",
        ),
        (
            outcomes.Refuted(outcomes.OutsideGroup("Reflec", "determinant")),
            "the matrix is not in Reflec, as is shown by its determinant",
        ),
    ],
)
def test_an_outcome_and_its_words_survive_pickling(outcome, words):
    copy = pickle.loads(pickle.dumps(outcome))
    assert (copy, why_not(copy)) == (outcome, words)


@pytest.mark.parametrize(
    ("failure", "reason"),
    [
        (Cap("cosets", 9).hit("no table"), CapReached("cosets", 9, "no table")),
        (GaveUp(GAP), GAP),
        (OutOfReach("too hard"), Obstacle("too hard")),
    ],
)
def test_a_failure_keeps_its_reason_between_processes(failure, reason):
    assert reason_for(pickle.loads(pickle.dumps(failure))) == reason
    assert str(failure) == str(reason)


def test_a_stop_explains_only_what_was_not_reached():
    assert Findings().stopped(TIME).outcome == Unknown(TIME)
    found = Findings(Proved(), is_reflective=True, cusps=Bounds(reason=GAP)).stopped(TIME)
    assert (found.outcome, found.cusps.reason, found.index.reason) == (Proved(), GAP, TIME)

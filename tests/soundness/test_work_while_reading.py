"""A file's lattices can use up its work, so the limit may be met while a step is still read."""

from certcheck.files import engine
from tests.certcheck.samples import check_text


def test_the_limit_on_work_inside_a_number_is_a_refusal(tmp_path, monkeypatch):
    monkeypatch.setattr(engine, "WORK_PER_FILE", 0)
    monkeypatch.setattr(engine, "WORK_PER_CHARACTER", 0)
    text = "format: 1\nsteps: [{id: a, rule: cone-angles, weights: [17/1231], orders: []}]\n"
    (error,) = check_text(tmp_path, text).errors
    assert (error.line, error.step) == (2, "a")
    assert "the limit on work" in error.message

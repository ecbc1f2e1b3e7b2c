import numpy as np
import pytest

from certgen.algebra.rings import HURWITZ
from certgen.horoballs import bisection
from certgen.horoballs.balls import Balls, Geometry
from certgen.horoballs.bisection import Tree, bisect
from certgen.horoballs.charts import column, entries_of, weight_of
from certgen.horoballs.covering import find_covering
from certgen.horoballs.neighbours import shells
from certgen.lattices.frames import ideal_norm
from certgen.runs.budget import Cap, CapHit
from tests.chart_examples import FRAMED, atlas_of, last_chart, with_plane


def first_balls(chart, count, size=1):
    """Those of the lowest shells, with their bounds multiplied by `size`."""
    geometry, parts = Geometry(chart), []
    for _, shell in zip(range(count), shells(chart), strict=False):
        bounds = np.full(len(shell.vectors), size / shell.height_norm)
        parts.append(geometry.near_box(chart.all_coordinates(shell.vectors), bounds, 0))
    return geometry, Balls.joined(parts)


@pytest.mark.parametrize(
    "make_chart",
    [
        lambda: last_chart(with_plane(HURWITZ, 1)),
        lambda: last_chart(FRAMED["sqrt-7"]),
        lambda: atlas_of("not-split").cusps[1].chart,
        lambda: atlas_of("sqrt-7-I_3_1").cusps[0].chart,
    ],
    ids=["hurwitz", "sqrt-7", "not-split", "rank-4"],
)
def test_the_ball_of_a_leaf_lowers_the_weighted_height_of_the_lines_in_it(make_chart):
    chart = make_chart()
    lattice, covering = chart.lattice, find_covering(chart)
    shell = next(shell for shell in shells(chart) if len(shell.vectors) >= 30)
    for vector in shell.vectors[:30]:
        exponents, point = chart.into_box(column(vector))
        null = entries_of(chart.translation(exponents) * column(vector))
        centre = entries_of(covering.nulls[covering.tree.ball_at(chart.coordinates(point))])
        after = lattice.product(centre, null).norm / weight_of(ideal_norm(lattice, centre))
        assert after < shell.height_norm / chart.weight


def test_the_leaves_fill_the_box_and_each_corner_is_in_its_ball():
    geometry, balls = first_balls(last_chart(FRAMED["sqrt-7"]), 4)
    signs = 2 * np.indices([2] * 3).reshape(3, -1) - 1
    stack = [(np.zeros(3), np.full(3, 0.5))]
    for letters, ball in bisect(geometry, balls).leaves():
        middle, reach = stack.pop()
        for letter in letters:
            step = reach * np.eye(3)["abc".index(letter)] / 2
            stack.append((middle + step, reach - step))
            middle, reach = middle - step, reach - step
        corners = middle[:, None] + reach[:, None] * signs
        assert not geometry.bare(balls.select(np.array([ball])), corners, 1).size
    assert not stack


def test_balls_that_leave_a_gap_give_points_that_none_holds_well():
    geometry, balls = first_balls(last_chart(FRAMED["sqrt-7"]), 1, size=0.5)
    points = bisect(geometry, balls)
    assert not isinstance(points, Tree)
    assert points.size and np.array_equal(geometry.bare(balls, points, bisection.SHALLOW), points)


def test_a_box_that_was_handed_no_useful_ball_gets_them_all_again(monkeypatch):
    geometry, balls = first_balls(last_chart(FRAMED["sqrt-7"]), 4)
    expected, survey = list(bisect(geometry, balls).leaves()), bisection._survey

    def forgetful(*arguments):
        holder, best, meets = survey(*arguments)
        return holder, best, meets[:0]

    monkeypatch.setattr(bisection, "_survey", forgetful)
    assert list(bisect(geometry, balls).leaves()) == expected


def test_names_the_cap_on_boxes(monkeypatch):
    monkeypatch.setattr(bisection, "LEAVES", Cap("boxes", 5))
    with pytest.raises(CapHit, match="the cap of 5 boxes"):
        find_covering(last_chart(FRAMED["sqrt-7"]))

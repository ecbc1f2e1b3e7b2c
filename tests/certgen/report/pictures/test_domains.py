import cmath
import math

import pytest

from certgen.report.pictures.domains import draw_domain
from tests.report_examples import concluded, folder_of, styled


def test_each_cone_point_has_the_angle_that_the_checker_claims(tmp_path):
    found = concluded(folder_of(tmp_path, "rank-2"), "fuchsian")
    assert len(found) == 6
    for step, claim in found:
        picture = draw_domain(step, claim["text"])
        (horizon,) = styled(picture, "horizon")
        cusps, cones = (
            [(dot.centre - horizon.centre) / horizon.radius for dot in styled(picture, style)]
            for style in ("cusp", "cone")
        )
        orders = [int(label.text) for label in styled(picture, "order")]
        assert sorted(orders) == list(claim["orders"])
        assert list(map(abs, cusps)) == pytest.approx([1] * len(orders))
        for k, (cone, order) in enumerate(zip(cones, orders, strict=True)):
            ends = cusps[k], cusps[(k + 1) % len(cusps)]
            # With the cone point moved to the middle, its two sides are radii.
            u, v = ((z - cone) / (1 - cone.conjugate() * z) for z in ends)
            assert abs(cmath.phase(u / v)) == pytest.approx(2 * math.pi / order)
        tiles = [tile.path for tile in styled(picture, "tile")]
        assert len(set(tiles)) == len(tiles) > 20

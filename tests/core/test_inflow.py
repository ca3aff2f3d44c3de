import numpy as np
import pytest

from keringtoets.core.structures.flooding import inflow


@pytest.mark.parametrize(
    ("h", "crest", "hs", "angle", "q"),
    [
        (2.8, 2.18, 0.38, 77.5, 1.020),
        (2.8, 2.28, 0.38, 77.5, 0.806),
        (2.8, 2.85, 0.4, 55, 0.0652),
        (2.61, 2.85, 0.7, 55, 0.0679),
    ],
)
def test_overtopping_of_the_whaa_lock(h, crest, hs, angle, q):
    assert inflow.wall_discharge(h, crest, hs, angle, 1.1, 0.13) == pytest.approx(q, rel=1e-3)
    assert inflow.wall_level(q, crest, hs, angle, 1.1, 0.13) == pytest.approx(h, abs=1e-3)


def test_drowned_flow_of_the_whaa_lock():
    """Section 11.4.5.4 of the 2018 guide rounds this head to 0.60 m."""
    assert inflow.sill_level(8.84, -3.0, -0.4, 1.1, 1.0) == pytest.approx(-0.4 + 3.4**2 / 19.62)


def test_each_level_is_the_lowest_with_that_discharge():
    levels = np.linspace(-3, 30, 33_001)
    for q, sill, inner, m in np.random.default_rng(1).uniform([0.01, -3, -2, 0.7], [20, 2, 3, 1.4], (200, 4)):
        lowest = levels[np.argmax(inflow.sill_discharge(levels, sill, inner, 1.1, m) > q)]
        assert inflow.sill_level(q, sill, inner, 1.1, m) == pytest.approx(lowest, abs=1.1e-3)
        lowest = levels[np.argmax(inflow.culvert_discharge(levels, inner, 2, m) > q)]
        assert inflow.culvert_level(q, inner, 2, m) == pytest.approx(lowest, abs=1.1e-3)

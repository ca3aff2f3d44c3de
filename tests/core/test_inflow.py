"""The inflow formulas. The guide is Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), and the closure report is
Toetsspoorrapport Betrouwbaarheid Sluiting (2015). Unless a test says otherwise, its values are worked out by hand.
"""

import numpy as np
import pytest

from keringtoets.core.loads.storms import Waves
from keringtoets.core.structures.flooding import inflow
from keringtoets.core.structures.flooding.inlets import wave_grid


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


@pytest.mark.parametrize(
    ("angle", "height", "factor"),
    [
        (0, 2, 1),
        (20, 2, 1),
        (50, 2, 0.86603),
        (65, 2, 0.70711),
        (80, 2, 0.7),
        (95, 1, 0.7),
        (110, 0, 0.7),
        (180, 0, 0.7),
    ],
)
def test_oblique_waves_of_two_metres(angle, height, factor):
    """The guide, equations 5.8, 5.9 and 5.12."""
    assert inflow.effective_wave_height(2, angle) == pytest.approx(height)
    assert inflow.obliqueness_factor(angle) == pytest.approx(factor, abs=1e-5)


@pytest.mark.parametrize(("freeboard", "factor"), [(0, 1), (0.5, 1), (0.75, 0.85), (1, 0.7), (3, 0.7)])
def test_a_nose(freeboard, factor):
    """The closure report, equation 6-3."""
    assert inflow.nose_factor(freeboard) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("litres", "with_wind"), [(0.5, 1.5), (1, 3), (5.5, 11), (7.25, 11.6806), (10, 11.6806), (20, 20)]
)
def test_wind_over_the_crest(litres, with_wind):
    """The closure report, equation 6-4: a factor from 3 at 1 l/s/m to 1 at 10. The product peaks at 7.25 l/s/m."""
    assert 1000 * inflow.with_wind(litres / 1000) == pytest.approx(with_wind, abs=1e-4)


@pytest.mark.parametrize(("freeboard", "q"), [(-1, 0.47838), (0, 0.47838), (1, 0.16267), (4, 6.914e-4)])
def test_eurotop_for_waves_of_two_metres(freeboard, q):
    """The guide, 11.3.9: q = 0.054 sqrt(g H^3) exp(-(2.12 R / H)^1.3), with sqrt(g H^3) = 8.8589."""
    assert inflow.eurotop_overtopping(freeboard, 2, 0) == pytest.approx(q, rel=1e-3)


@pytest.mark.parametrize(("h", "q"), [(0.9, 0), (1.5, 6.2642), (1.99, 8.8145), (2.01, 9.8956), (3, 15.1593)])
def test_flow_over_a_sill_becomes_free_at_one_and_a_half_times_the_inside_depth(h, q):
    """The guide, equations 4.9 and 4.10: 2 sqrt(2 g (h - 1)) while drowned, and 1.1 x 0.55 sqrt(g (h + 1)^3) after."""
    assert inflow.sill_discharge(h, -1, 1, 1.1, 1) == pytest.approx(q, rel=1e-4)


def test_a_drowned_culvert():
    """The guide, equation 4.11: 0.8 x 3 x sqrt(2 g x 2)."""
    assert inflow.culvert_discharge(2.5, 0.5, 3, 0.8) == pytest.approx(15.034, abs=1e-3)


def test_a_wave_grid_interpolates_the_effective_height_and_the_obliqueness_exactly():
    waves = Waves(np.linspace(0.1, 3, 40), np.full(40, np.nan), np.linspace(120, 0, 40))
    nodes, weights = wave_grid(waves)
    at_nodes = inflow.effective_wave_height(nodes.height, nodes.angle), inflow.obliqueness_factor(nodes.angle)
    assert at_nodes[0] @ weights == pytest.approx(inflow.effective_wave_height(waves.height, waves.angle))
    assert at_nodes[1] @ weights == pytest.approx(inflow.obliqueness_factor(waves.angle))

"""How often floods come, against closed forms."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.special import log_ndtr, ndtr

from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.floods import JOINT, Floods, attack_angle
from keringtoets.core.loads.level_search import level_at_capacity, level_by_secant, level_of_zero, level_under_its_waves
from keringtoets.core.loads.site import Site, StormStates
from keringtoets.core.loads.yearly import yearly_probability
from keringtoets.core.structures.strength.state_loads import StateLoads
from keringtoets.core.structures.wall_loads.wall_load import ALLOWED

STATES = StormStates(np.arange(1.0, 5), np.ones(4), np.ones(4), np.zeros(4), np.array([0.09, 0.02, 0.39, 0.5]))
# A critical level, the summed frequency of the states above it, and whether that is nine tenths of all.
ABOVE = [(1.5, 0.91, True), (2.5, 0.89, False), (3.5, 0.5, False)]


def test_a_gumbel_curve_is_ten_times_as_rare_for_each_decimation_height():
    assert Curve.gumbel(3.0, 1000, 0.5).frequency([2.5, 3, 4]) == pytest.approx([1e-2, 1e-3, 1e-5])


@pytest.mark.parametrize(
    ("direction", "orientation", "angle"), [(10, 10, 0), (350, 20, 30), (20, 350, 30), (90, 270, 180), (np.nan, 90, 0)]
)
def test_the_angle_of_attack(direction, orientation, angle):
    assert attack_angle(direction, orientation) == pytest.approx(angle)


def test_a_normal_strength_under_normal_yearly_maxima():
    """The margin has mean 4 and deviation sqrt(1 + 0.75^2) = 1.25, so beta is 3.2."""
    levels = np.linspace(-5, 8, 1301)
    curve = Curve(levels, np.log(-log_ndtr(levels)))
    found = yearly_probability(lambda level: ndtr((level - 4) / 0.75), curve)
    assert found.pf == pytest.approx(ndtr(-3.2), rel=1e-3)


def test_what_always_fails_has_probability_one():
    assert yearly_probability(np.ones_like, Curve.gumbel(3.0, 1000, 0.5)).pf == pytest.approx(1)


@pytest.mark.parametrize("waves", [False, True])
@pytest.mark.parametrize(("critical", "frequency", "nearly_all"), ABOVE)
def test_a_joint_table_sums_the_failing_states_and_tells_when_nine_tenths_fail(waves, critical, frequency, nearly_all):
    floods = Floods([Site("", {}, states=STATES)], np.zeros(1), JOINT, waves)
    found = floods.exceedance(np.array([0]), {"level": np.array([[critical]])}, lambda x, waves: x["level"])
    assert (np.exp(found.log_frequency[0, 0]), found.beyond[0, 0]) == (pytest.approx(frequency), nearly_all)


@pytest.mark.parametrize(("critical", "frequency", "nearly_all"), ABOVE)
def test_a_wall_whose_load_is_the_level_fails_in_the_same_states(critical, frequency, nearly_all):
    model, wall = SimpleNamespace(from_outside=lambda x, h, waves: h - x["sill_level"]), {"sill_level": np.zeros(1)}
    _, log_frequency, beyond = StateLoads(STATES, 0, model, wall).failing(
        {**wall, ALLOWED: np.array([critical])}, False
    )
    assert (np.exp(log_frequency[0]), beyond[0]) == (pytest.approx(frequency), nearly_all)


@pytest.mark.parametrize(
    "load",
    [
        lambda depth: np.sqrt(np.maximum(depth + 1, 0)),
        lambda depth: np.exp(np.minimum(8 * depth, 500)),
        lambda depth: np.where(depth > 0, 1e30, 0),
    ],
    ids=["root", "exponential", "jump"],
)
def test_the_level_at_which_a_load_reaches_its_capacity(load):
    x = {"critical": np.array([[-500, -3, 0.4, 2, 45, 500]])}
    expected = np.array([[-np.inf, -3, 0.4, 2, 45, np.inf]])
    rough = level_at_capacity(lambda x, h: load(h - x["critical"] - 0.1) - 1, x, np.zeros(1))
    for start in (np.zeros(1), rough):
        found = level_at_capacity(lambda x, h: load(h - x["critical"]) - 1, x, start)
        assert found.level == pytest.approx(expected, abs=2e-3)


def test_the_searches_for_a_level_find_the_root_of_two():
    start = np.array([[0.5, 1.0, 6.0]])
    assert level_of_zero(lambda h: h * np.abs(h) - 2, start) == pytest.approx(2**0.5, abs=1e-4)
    assert level_by_secant(lambda h: h * np.abs(h) - 2, start) == pytest.approx(2**0.5, abs=1e-4)
    found = level_under_its_waves(lambda rows, x, h: 2 / h, np.array([0]), {}, np.array([[3.0]]))
    assert found == pytest.approx(2**0.5, abs=1e-4)

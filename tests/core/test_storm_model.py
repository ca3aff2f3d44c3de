"""Storm states that persist, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm

from keringtoets.core.errors import InputError
from keringtoets.core.formats.hrd.climate import discharges_in
from keringtoets.core.formats.hrd.condensing import Classes, FineStates, SlowVariable, WaveUncertainty, condensed
from keringtoets.core.loads.curve import Curve
from keringtoets.core.loads.packing import pack, unpack
from keringtoets.core.loads.state_groups import StateGroups, alike
from keringtoets.core.loads.storm_model import Factor, StormModel

CURVES = {"h": Curve.gumbel(3, 100, 0.3), "hs": Curve.gumbel(1, 100, 0.2), "tm10": Curve.gumbel(4, 100, 0.5)}


def two_classes():
    """A flood of 0.01 a year stands high for 10 blocks, each of which has a storm with a chance of 0.2."""
    states = np.array([1, 0.8, 0.2]), np.array([0, 1, 1]), np.array([0, 0, 270.0]), np.full(3, 0.01), np.zeros(3)
    return StormModel(*states, np.array([6, 0.01]), np.array([[60.0, 0], [50, 10]]), 0.1, 0)


@pytest.mark.parametrize("critical, expected", [(4.5, 0), (3.5, 0.01 * (1 - 0.8**10)), (2, 0.01), (0, 6.01)])
def test_a_flood_counts_once_however_many_of_its_blocks_fail(critical, expected):
    h = np.array([1, 3, 4.0])
    assert two_classes().passing(h[None] - critical) == pytest.approx([expected], rel=1e-6, abs=1e-30)
    groups = StateGroups(two_classes(), h, np.array([0, 1, 1]), h - [1, 3, 3], np.full(3, 0.01))
    _, log_frequency = groups.failing(np.array([[1, 3]]) - critical, smooth=False)
    assert np.exp(log_frequency) == pytest.approx([expected], rel=1e-6, abs=1e-30)


def test_the_period_follows_the_height_as_far_as_they_are_correlated():
    model = replace(two_classes(), height_factor=Factor(1, 0.2), period_factor=Factor(0.9, 0.1), correlation=0.6)
    assert model.wave_factors({"model_hs": np.array(2), "model_tm10": np.array(1)}) == pytest.approx((1.4, 1.1))


@pytest.fixture(scope="module")
def coast():
    """Level and wave height are normal, with a correlation of 0.6."""
    u, v = (part.ravel() for part in np.meshgrid(*[np.linspace(-7, 7, 701)] * 2))
    chance, hs = norm.pdf(u) * norm.pdf(v) * 0.02**2, 4 + 0.4 * (0.6 * u + 0.8 * v)
    fine = FineStates(1 + 0.6 * u, hs, 3 + 0 * u, 270 + 0 * u, chance, np.zeros(len(u), int), u > 8, 270, 0)
    return condensed([[fine]], Classes([], np.array(360.0)), WaveUncertainty(Factor(), Factor(), 0), CURVES)


@pytest.mark.parametrize("weight", [0, 1, 2])
@pytest.mark.parametrize("index", [4, 5, 6])
def test_merged_states_give_the_frequencies_of_the_fine_ones(coast, weight, index):
    states = unpack(pack(*coast, CURVES), CURVES)
    sd = np.hypot(0.6 + weight * 0.4 * 0.6, weight * 0.4 * 0.8)
    margins = states.h + weight * states.hs - (1 + 4 * weight + index * sd)
    assert norm.isf(states.model.passing(margins[None]) / 360) == pytest.approx([index], abs=0.02)
    assert len(states.h) < 5000


@pytest.mark.parametrize("index", [2, 4, 6])
def test_groups_of_like_states_give_the_frequency_of_a_normal_load(coast, index):
    states, model = coast
    group, middles = alike(states.hs[None], np.ones(len(states.h)), 6, np.zeros(len(states.h), dtype=int))
    load = states.h + states.hs
    groups = StateGroups(model, states.h, group, load - load[middles][group], model.width)
    # The waves count a fifth more than they did when the states were grouped.
    sd = np.hypot(0.6 + 1.2 * 0.4 * 0.6, 1.2 * 0.4 * 0.8)
    margins = (load + 0.2 * states.hs)[middles] - (1 + 4 * 1.2 + index * sd)
    _, log_frequency = groups.failing(margins[None], smooth=False)
    assert norm.isf(np.exp(log_frequency) / 360) == pytest.approx([index], abs=0.02)


def test_two_slow_variables_spend_their_blocks_together():
    def variable(waves):
        return SlowVariable(np.array([0.0, 1]), np.array([1, 1e-2]), np.array(waves, dtype=float))

    first, second = variable([[0, 0], [0, 1], [0, 1], [0, 0]]), variable([[0, 1], [0, 1], [0, 0], [0, 0]])
    classes = Classes([first, second], np.array([[5, 0.1], [0.2, 0.01]]))
    assert classes.peaks.tolist() == [5, 0.1, 0.2, 0.01]
    assert classes.blocks.tolist() == [[3, 0, 0, 0], [1, 2, 0, 0], [1, 0, 2, 0], [0, 1, 1, 1]]


@pytest.mark.parametrize("change", [lambda text: text[:254], lambda text: text[:-40], lambda text: "ja", str.upper])
def test_damaged_statistics_are_refused(coast, change):
    with pytest.raises(InputError, match="damaged"):
        unpack(change(pack(*coast, CURVES)), CURVES)


def test_a_peak_discharge_is_linear_in_the_year():
    peaks = {2023: [1.0, 10, 15], 2050: [1.0, 12, 18], 2100: [1.0, 14, 19]}
    tables = {year: (np.array(values), np.array([1, 1e-2, 1e-4])) for year, values in peaks.items()}
    assert discharges_in(2032, tables)[0] == pytest.approx([1, 10 + 2 / 3, 16])
    assert discharges_in(2075, tables)[0] == pytest.approx([1, 13, 18.5])

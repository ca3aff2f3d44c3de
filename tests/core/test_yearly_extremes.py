"""Distributions fitted to yearly extremes."""

import math

import numpy as np
import pytest
from scipy import stats

from keringtoets.core.errors import InputError
from keringtoets.core.loads.fitting import Fit, fit_extremes
from keringtoets.core.loads.measured import read_series
from keringtoets.core.tables.table import Table

GUMBEL = stats.gumbel_r(2.0, 0.3)


def evenly(law, years):
    return law.ppf((np.arange(years) + 0.5) / years)


def gumbel_on(levels):
    return Fit("gumbel", levels, False, GUMBEL, False, 2.0, 0.3)


def test_the_levels_of_a_gumbel_distribution():
    """A level that is passed f times a year lies at position - scale ln f."""
    fit = gumbel_on(evenly(GUMBEL, 40))
    levels, frequencies = fit.points()
    assert levels == pytest.approx(2.0 - 0.3 * np.log(frequencies))
    assert fit.decimation == pytest.approx(0.3 * math.log(10))


def test_the_plotting_positions_of_gringorten():
    """Gringorten (1963): (i - 0.44) / (n + 0.12)."""
    levels, frequencies = gumbel_on(np.arange(10.0)).observed()
    assert levels[[0, -1]].tolist() == [9, 0]
    assert -np.expm1(-frequencies[[0, -1]]) == pytest.approx([0.055336, 0.944664], abs=1e-6)


@pytest.mark.parametrize(("gap", "poor"), [(0.087, False), (0.088, True)])
def test_a_fit_is_poor_past_the_five_percent_point(gap, poor):
    """Chandra, Singpurwalla and Stephens (1981): the largest gap, times the root of 100 years, may reach 0.874."""
    levels = GUMBEL.ppf(np.maximum(np.arange(1, 101) / 100 - gap, 1e-9))
    assert bool(gumbel_on(levels).remarks()) == poor


@pytest.mark.parametrize("shape", [-0.2, 0.47])
def test_a_gev_finds_the_shape_of_its_own_quantiles(shape):
    fit = fit_extremes(evenly(stats.genextreme(-shape, 2.0, 0.3), 400), "gev")
    assert (fit.position, fit.scale, fit.shape) == pytest.approx((2.0, 0.3, shape), abs=0.01)


def test_a_gev_without_a_variance_is_refused():
    with pytest.raises(InputError, match="does not settle"):
        fit_extremes(evenly(stats.genextreme(-0.53, 2.0, 0.3), 400), "gev")


def test_a_fit_needs_ten_years_and_warns_below_thirty():
    with pytest.raises(InputError, match="9 years"):
        fit_extremes(evenly(GUMBEL, 9), "gumbel")
    assert [len(fit_extremes(evenly(GUMBEL, years), "gumbel").remarks()) for years in (10, 29, 30)] == [1, 1, 0]


def test_a_series_in_centimetres_is_read_as_metres():
    (series,) = read_series(Table.of([{"value": 215}, {"value": 180}]), "cm", {}, pytest.fail)
    assert series.levels == pytest.approx([2.15, 1.80])

import pytest
from scipy import constants as si

from keringtoets.core import constants


def test_the_constants_are_those_of_the_si_as_engineers_round_them():
    assert round(si.g, 2) == constants.GRAVITY
    assert round(si.g, 2) == constants.FRESH_WATER  # a cubic metre holds a tonne
    assert si.hour == constants.SECONDS_PER_HOUR
    assert si.day / si.hour == constants.HOURS_PER_DAY
    assert pytest.approx(si.year / si.hour) == constants.HOURS_PER_YEAR


def test_the_thesis_rounds_the_weight_of_water():
    assert constants.ROUNDED_WATER == 10


def test_the_peak_period_is_a_tenth_above_the_spectral_one():
    """Technisch Rapport Golfoploop en Golfoverslag bij Dijken (2002)."""
    assert constants.PEAK_PERIOD_RATIO == 1.1
